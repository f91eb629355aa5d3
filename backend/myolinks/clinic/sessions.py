"""The list of sessions and their shots."""

from collections.abc import Callable
from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import HTMLResponse

from myolinks.pages import render
from myolinks.store.database import Database
from myolinks.store.sessions import newest_sessions

_PER_PAGE = 20


def session_routes(database: Database, running_id: Callable[[], str | None] | None) -> APIRouter:
    """`running_id` names the session in play, and is None on a server with no station."""
    router = APIRouter()

    @router.get("/")
    def session_list(page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> HTMLResponse:
        with database.reading() as db:
            sessions = newest_sessions(db, _PER_PAGE + 1, (page - 1) * _PER_PAGE)
            return render(
                "sessions.html",
                sessions=sessions[:_PER_PAGE],
                page=page,
                has_older=len(sessions) > _PER_PAGE,
                can_play=running_id is not None,
                running_id=running_id and running_id(),
            )

    return router
