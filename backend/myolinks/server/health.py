"""The routes by which an operator's tools ask whether a server is alive and ready."""

from collections.abc import Callable

from fastapi import APIRouter, Response
from sqlalchemy import select

from myolinks.store.database import Database, StoreError
from myolinks.store.tables import PatientRow


def health_routes(database: Database, in_touch: Callable[[], bool]) -> APIRouter:
    router = APIRouter()

    @router.get("/healthz")
    def alive() -> dict[str, str]:
        """The server is running."""
        return {"status": "ok"}

    @router.get("/readyz")
    def ready(response: Response) -> dict[str, str]:
        """It can also reach its database, and the other workers. If not, the status is 503."""
        try:
            with database.reading() as db:
                db.execute(select(PatientRow.id).limit(1))
            status = "ok" if in_touch() else "out of touch with the other workers"
        except StoreError:
            status = "no database"
        response.status_code = 200 if status == "ok" else 503
        return {"status": status}

    return router
