"""The two web applications: a home station, and a clinic that may have sensors of its own."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from uuid import UUID

from fastapi import FastAPI
from fastapi.concurrency import run_in_threadpool
from fastapi.staticfiles import StaticFiles

from myolinks.assets import BUNDLE
from myolinks.clinic.accounts.gate import Gate
from myolinks.clinic.routes import ROUTERS
from myolinks.clinic.web import Clinic
from myolinks.relay.switchboard import Switchboard
from myolinks.server.guard import Guard
from myolinks.server.problems import explain_problems
from myolinks.server.ushers import ClinicUsher, HomeUsher
from myolinks.station.room import Room
from myolinks.station.routes import station_routes
from myolinks.station.session_list import session_routes
from myolinks.store.database import Database


def station_app(database: Database, room: Room, patient_id: UUID) -> FastAPI:
    station = room.seat(patient_id)
    app = _app(database, room)
    app.include_router(session_routes(database, station))
    app.include_router(station_routes(HomeUsher(station)))
    app.add_middleware(Guard, local_only=True)
    return app


def clinic_app(
    database: Database, switchboard: Switchboard, room: Room | None, *, demo: bool = False
) -> FastAPI:
    app = _app(database, room)
    app.state.clinic = Clinic(database, switchboard, room, demo)
    for router in (*ROUTERS, station_routes(ClinicUsher(room, database, demo))):
        app.include_router(router)
    app.add_middleware(Gate, clinic=app.state.clinic)
    app.add_middleware(Guard, local_only=room is not None)
    return app


def _app(database: Database, room: Room | None) -> FastAPI:
    """It closes the room and the database when it stops being served."""

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        yield
        if room:
            await run_in_threadpool(room.close)
        database.close()

    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(
        title="Myolinks",
        version=version("myolinks"),
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
    )
    app.mount("/static", StaticFiles(directory=BUNDLE))
    explain_problems(app)

    @app.get("/healthz")
    def health() -> dict[str, str]:
        return {"status": "ok"}

    return app
