"""The web application of a home station. It imports nothing of the clinic."""

from collections.abc import Mapping
from dataclasses import dataclass

from fastapi import FastAPI, Request
from starlette.requests import HTTPConnection

from myolinks.server.base_app import base_app
from myolinks.server.health import health_routes
from myolinks.server.security import SecurityMiddleware
from myolinks.server.settings import Settings
from myolinks.station.first_page import first_page_routes
from myolinks.station.host import StationHost
from myolinks.station.link.uplink import Uplink
from myolinks.station.patient_choice import open_for_someone
from myolinks.station.routes import station_routes
from myolinks.station.setup.routes import setup_routes
from myolinks.station.startup import StartupChoices
from myolinks.station.station import Station


@dataclass(frozen=True)
class HomePlayAccess:
    """At home, whoever is at the computer may play."""

    station_host: StationHost
    choices: StartupChoices

    def welcome(self, request: Request) -> Mapping[str, str]:
        # Only a page that is opening ends the set-up. A forgotten tab's socket does not.
        self.station_host.reclaim()
        self.station_for(request)
        return {"clinic": "/"}

    def station_for(self, connection: HTTPConnection) -> Station:
        return open_for_someone(self.station_host, self.choices)


def station_app(station_host: StationHost, settings: Settings, choices: StartupChoices) -> FastAPI:
    uplink, database = Uplink(station_host), station_host.database
    app = base_app(database, station_host, settings, {"The link to the clinic": uplink.run})
    app.include_router(health_routes(database, lambda: True))
    app.include_router(first_page_routes(station_host, uplink))
    app.include_router(setup_routes(station_host, choices))
    app.include_router(station_routes(HomePlayAccess(station_host, choices)))
    app.add_middleware(SecurityMiddleware, local_only=True, allow_http=False)
    return app
