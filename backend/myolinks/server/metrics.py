"""A clinic's metrics, for Prometheus. None of them names a patient."""

import os
import secrets
import time
from collections.abc import Callable
from datetime import timedelta

from fastapi import FastAPI, HTTPException, Request, Response
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    Gauge,
    Histogram,
    generate_latest,
)
from sqlalchemy import func, select
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from myolinks.clinic.request_context import Clinic, bearer_token
from myolinks.store.link_tables import StationRow
from myolinks.store.rows import now


def add_metrics(app: FastAPI, clinic: Clinic, token: str) -> None:
    """Serve /metrics. A request reaches one worker, so each labels the counts that are its own."""
    registry, worker = CollectorRegistry(), str(os.getpid())
    seconds = Histogram(
        "myolinks_request_seconds",
        "Time to answer",
        ["worker", "route", "status"],
        registry=registry,
    )
    stored = Gauge(
        "myolinks_rows_stored", "Rows from stations since the start", ["worker"], registry=registry
    )
    stored.labels(worker).set_function(lambda: clinic.upload_batcher.n_stored)
    stations = Gauge(
        "myolinks_stations", "Stations, by when last heard", ["heard"], registry=registry
    )
    app.add_middleware(
        _Timing, observe=lambda route, status, s: seconds.labels(worker, route, status).observe(s)
    )

    @app.get("/metrics", include_in_schema=False)
    def metrics(request: Request) -> Response:
        if not secrets.compare_digest(bearer_token(request).encode(), token.encode()):
            raise HTTPException(401, "The metrics need their token.")
        with clinic.database.reading() as db:
            for label, age in (
                ("5m", timedelta(minutes=5)),
                ("7d", timedelta(7)),
                ("ever", timedelta(36500)),
            ):
                recent = select(func.count()).where(StationRow.heard_at > now() - age)
                stations.labels(label).set(db.execute(recent).scalar_one())
        return Response(generate_latest(registry), media_type=CONTENT_TYPE_LATEST)


class _Timing:
    """Times requests by their route's pattern, since the address holds a patient's id."""

    def __init__(self, app: ASGIApp, observe: Callable[[str, int, float], None]) -> None:
        self._app = app
        self._observe = observe

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        began_s = time.perf_counter()

        async def send_and_time(message: Message) -> None:
            if message["type"] == "http.response.start":
                route = getattr(scope.get("route"), "path", "other")
                self._observe(route, message["status"], time.perf_counter() - began_s)
            await send(message)

        await self._app(scope, receive, send_and_time)
