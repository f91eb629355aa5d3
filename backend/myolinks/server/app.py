"""The web application, with or without a station."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import APIRouter, FastAPI, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, RedirectResponse
from fastapi.staticfiles import StaticFiles

from myolinks.assets import BUNDLE
from myolinks.clinic.sessions import session_routes
from myolinks.errors import MyolinksError
from myolinks.pages import render
from myolinks.server.guard import LocalOnly
from myolinks.station.routes import station_routes
from myolinks.station.station import Station
from myolinks.store.database import Database


def create_app(database: Database, station: Station | None, *, demo: bool = False) -> FastAPI:
    """The application runs the station while it is served, and closes the database after."""

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        if station:
            station.start()
        yield
        if station:
            await run_in_threadpool(station.stop)
        database.close()

    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(
        title="Myolinks",
        version=version("myolinks"),
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
    )
    app.add_middleware(LocalOnly)
    app.mount("/static", StaticFiles(directory=BUNDLE))

    @app.get("/healthz")
    def health() -> dict[str, str]:
        return {"status": "ok"}

    @app.exception_handler(MyolinksError)
    def explain(_request: Request, error: MyolinksError) -> HTMLResponse:
        return render("problem.html", 503, message=str(error))

    @app.exception_handler(404)
    def not_found(_request: Request, _error: Exception) -> HTMLResponse:
        return render("problem.html", 404, message="There is no page at this address.")

    running_id = (lambda: station.running_session_id) if station else None
    app.include_router(session_routes(database, running_id), include_in_schema=False)
    if station:
        app.include_router(station_routes(station), include_in_schema=False)
    if demo:
        app.include_router(_demo_routes(), include_in_schema=False)
    return app


def _demo_routes() -> APIRouter:
    router = APIRouter(prefix="/demo")

    @router.get("/patient")
    def as_patient() -> RedirectResponse:
        return RedirectResponse("/play")

    @router.get("/therapist")
    def as_therapist() -> RedirectResponse:
        return RedirectResponse("/")

    return router
