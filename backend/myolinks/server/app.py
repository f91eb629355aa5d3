"""The two web applications: a home station, and a clinic that may have sensors of its own."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Coroutine, Sequence
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from myolinks.assets import BUNDLE
from myolinks.clinic.accounts.auth_middleware import AuthMiddleware
from myolinks.clinic.request_context import Clinic
from myolinks.clinic.routes import ROUTERS
from myolinks.clinic.stations.upload_batcher import UploadBatcher
from myolinks.relay.hub import Hub
from myolinks.relay.postgres_notify import PostgresNotify
from myolinks.server.error_pages import add_error_pages
from myolinks.server.operations import add_metrics, health_routes
from myolinks.server.play_access import ClinicPlayAccess, HomePlayAccess
from myolinks.server.security import SecurityMiddleware
from myolinks.server.settings import Settings
from myolinks.station.first_page import first_page_routes
from myolinks.station.host import StationHost
from myolinks.station.link.uplink import Uplink
from myolinks.station.routes import station_routes
from myolinks.station.setup.routes import setup_routes
from myolinks.station.startup import StartupChoices
from myolinks.store.database import Database, StoreError
from myolinks.store.retention import drop_old_signal

_log = logging.getLogger(__name__)
_TIDY_EVERY_S = 3600

_Chore = Callable[[], Coroutine[None, None, None]]


def station_app(station_host: StationHost, settings: Settings, choices: StartupChoices) -> FastAPI:
    uplink = Uplink(station_host)
    app = _app(station_host.database, station_host, settings, [uplink.run])
    app.include_router(health_routes(station_host.database, lambda: True))
    app.include_router(first_page_routes(station_host, uplink))
    app.include_router(setup_routes(station_host, choices))
    app.include_router(station_routes(HomePlayAccess(station_host, choices)))
    app.add_middleware(SecurityMiddleware, local_only=True, allow_http=False)
    return app


def clinic_app(
    database: Database, hub: Hub, station_host: StationHost | None, settings: Settings
) -> FastAPI:
    others = PostgresNotify(database.postgres_url, hub) if database.postgres_url else None
    app = _app(database, station_host, settings, [others.run] if others else [])
    app.state.clinic = clinic = Clinic(
        database, hub, UploadBatcher(database), station_host, settings.demo
    )
    app.include_router(health_routes(database, others.listening.is_set if others else lambda: True))
    for router in (
        *ROUTERS,
        station_routes(ClinicPlayAccess(station_host, database, settings.demo)),
    ):
        app.include_router(router)
    app.add_middleware(AuthMiddleware, clinic=clinic)
    if settings.metrics_token:
        add_metrics(app, clinic, settings.metrics_token)
    app.add_middleware(
        SecurityMiddleware, local_only=station_host is not None, allow_http=settings.allow_http
    )
    return app


def _app(
    database: Database,
    station_host: StationHost | None,
    settings: Settings,
    chores: Sequence[_Chore],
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
        if station_host:
            await asyncio.to_thread(station_host.close)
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
    add_error_pages(app)
    return app
