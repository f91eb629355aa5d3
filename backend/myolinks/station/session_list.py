"""The list of sessions that a home station shows, of its own patient alone."""

from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import HTMLResponse

from myolinks.pages import render
from myolinks.station.station import Station
from myolinks.store.database import Database
from myolinks.store.sessions import newest_sessions
from myolinks.store.tables import PatientRow

_PER_PAGE = 20


def session_routes(database: Database, station: Station) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    @router.get("/")
    def session_list(page: Annotated[int, Query(ge=1, le=10**6)] = 1) -> HTMLResponse:
        with database.reading() as db:
            sessions = newest_sessions(
                db, _PER_PAGE + 1, (page - 1) * _PER_PAGE, station.patient_id
            )
            return render(
                "station/sessions.html",
                patient=db.get_one(PatientRow, station.patient_id),
                sessions=sessions[:_PER_PAGE],
                page=page,
                has_more=len(sessions) > _PER_PAGE,
                running_id=station.running_session_id,
            )

    return router
