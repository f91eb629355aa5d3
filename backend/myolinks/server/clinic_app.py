"""The web application of a clinic, which may have sensors of its own."""

from fastapi import FastAPI

from myolinks.clinic.accounts.auth_middleware import AuthMiddleware
from myolinks.clinic.request_context import Clinic
from myolinks.clinic.routes import ROUTERS
from myolinks.clinic.stations.upload_batcher import UploadBatcher
from myolinks.relay.hub import Hub
from myolinks.relay.postgres_notify import PostgresNotify
from myolinks.server.base_app import base_app
from myolinks.server.clinic_play_access import ClinicPlayAccess
from myolinks.server.health import health_routes
from myolinks.server.metrics import add_metrics
from myolinks.server.security import SecurityMiddleware
from myolinks.server.settings import Settings
from myolinks.station.host import StationHost
from myolinks.station.routes import station_routes
from myolinks.store.database import Database


def clinic_app(
    database: Database, hub: Hub, station_host: StationHost | None, settings: Settings
) -> FastAPI:
    others = PostgresNotify(database.postgres_url, hub) if database.postgres_url else None
    background = {"The relay between workers": others.run} if others else {}
    app = base_app(database, station_host, settings, background)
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
