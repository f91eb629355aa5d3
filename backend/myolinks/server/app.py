"""The two web applications: a home station, and a clinic that may have sensors of its own."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Coroutine, Sequence
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from myolinks.assets import BUNDLE
from myolinks.clinic.accounts.gate import Gate
from myolinks.clinic.routes import ROUTERS
from myolinks.clinic.stations.desk import Desk
from myolinks.clinic.web import Clinic
from myolinks.relay.notifications import Notifications
from myolinks.relay.switchboard import Switchboard
from myolinks.server.guard import Guard
from myolinks.server.operations import add_metrics, health_routes
from myolinks.server.problems import explain_problems
from myolinks.server.settings import Settings
from myolinks.server.ushers import ClinicUsher, HomeUsher
from myolinks.station.first_page import first_page_routes
from myolinks.station.link.uplink import Uplink
from myolinks.station.opening import Choices
from myolinks.station.room import Room
from myolinks.station.routes import station_routes
from myolinks.station.setup.routes import setup_routes
from myolinks.store.database import Database, StoreError
from myolinks.store.retention import drop_old_signal

_log = logging.getLogger(__name__)
_TIDY_EVERY_S = 3600

_Chore = Callable[[], Coroutine[None, None, None]]


def station_app(room: Room, settings: Settings, choices: Choices) -> FastAPI:
    uplink = Uplink(room)
    app = _app(room.database, room, settings, [uplink.run])
    app.include_router(health_routes(room.database, lambda: True))
    app.include_router(first_page_routes(room, uplink))
    app.include_router(setup_routes(room, choices))
    app.include_router(station_routes(HomeUsher(room, choices)))
    app.add_middleware(Guard, local_only=True, allow_http=False)
    return app


def clinic_app(
    database: Database, switchboard: Switchboard, room: Room | None, settings: Settings
) -> FastAPI:
    others = Notifications(database.postgres_url, switchboard) if database.postgres_url else None
    app = _app(database, room, settings, [others.run] if others else [])
    app.state.clinic = clinic = Clinic(database, switchboard, Desk(database), room, settings.demo)
    app.include_router(health_routes(database, others.listening.is_set if others else lambda: True))
    for router in (*ROUTERS, station_routes(ClinicUsher(room, database, settings.demo))):
        app.include_router(router)
    app.add_middleware(Gate, clinic=clinic)
    if settings.metrics_token:
        add_metrics(app, clinic, settings.metrics_token)
    app.add_middleware(Guard, local_only=room is not None, allow_http=settings.allow_http)
    return app


def _app(
    database: Database, room: Room | None, settings: Settings, chores: Sequence[_Chore]
) -> FastAPI:
    """The chores run while it is served. It then closes the room and the database."""

    async def tidy() -> None:
        while settings.keep_signal_days is not None:
            try:
                await asyncio.to_thread(drop_old_signal, database, settings.keep_signal_days)
            except StoreError as error:
                _log.warning("%s", error)
            await asyncio.sleep(_TIDY_EVERY_S)

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        tasks = [asyncio.create_task(chore()) for chore in (*chores, tidy)]
        yield
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)
        if room:
            await asyncio.to_thread(room.close)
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
    return app
