"""What the two web applications share: static files, error pages and background tasks."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles

from myolinks.assets import BUNDLE
from myolinks.bugs import restart_after_bugs
from myolinks.server.error_pages import add_error_pages
from myolinks.server.settings import Settings
from myolinks.station.host import StationHost
from myolinks.store.database import Database, StoreError
from myolinks.store.retention import drop_old_signal

_log = logging.getLogger(__name__)
_TIDY_EVERY_S = 3600


def base_app(
    database: Database,
    station_host: StationHost | None,
    settings: Settings,
    background: Mapping[str, Callable[[], Awaitable[None]]],
) -> FastAPI:
    """Make an application that runs the named tasks, and closes its sensors and database last."""

    async def tidy() -> None:
        while settings.keep_signal_days is not None:
            try:
                await asyncio.to_thread(drop_old_signal, database, settings.keep_signal_days)
            except StoreError as error:
                _log.warning("%s", error)
            await asyncio.sleep(_TIDY_EVERY_S)

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        named = {**background, "Dropping old signal": tidy}
        tasks = [asyncio.create_task(restart_after_bugs(*each)) for each in named.items()]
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
    # Only these are compressed: the size of a compressed page can give away a secret in it.
    app.mount("/static", GZipMiddleware(StaticFiles(directory=BUNDLE), compresslevel=6))
    add_error_pages(app)
    return app
