"""Refuses a request, before reading it, unless its user is signed in and may use the route.

A route is for staff only, unless it is listed here as public or as open to patients.
"""

import re
from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from myolinks.clinic.accounts.sign_ins import signed_in
from myolinks.clinic.request_context import Clinic, User, redirect
from myolinks.pages import render
from myolinks.relay.sockets import REFUSED
from myolinks.store.account_tables import Role
from myolinks.store.database import StoreError

_PUBLIC = re.compile(
    r"/(healthz|readyz|metrics|openapi\.json|sign-in|(static|welcome|demo|api/public)/.*)"
)
_FOR_PATIENTS = re.compile(r"/(play|play/socket|play/photos/[^/]+|progress|sign-out)")


class AuthMiddleware:
    def __init__(self, app: ASGIApp, clinic: Clinic) -> None:
        self._app = app
        self._clinic = clinic

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or _PUBLIC.fullmatch(scope["path"]):
            return await self._app(scope, receive, send)
        connection = HTTPConnection(scope)
        try:
            user = await run_in_threadpool(signed_in, self._clinic.database, connection)
        except StoreError as error:
            answer: Response = render("error.html", 503, message=str(error))
        else:
            if user and (user.role is not Role.PATIENT or _FOR_PATIENTS.fullmatch(scope["path"])):
                connection.state.user = user
                return await self._app(scope, receive, send)
            answer = self._refusal(scope, user)
        if scope["type"] == "websocket":
            return await send({"type": "websocket.close", "code": REFUSED})
        return await answer(scope, receive, send)

    def _refusal(self, scope: Scope, user: User | None) -> Response:
        path, demo = scope["path"], self._clinic.demo
        if path.startswith("/api/"):
            detail = "This is for therapists." if user else "Sign in first."
            return JSONResponse({"detail": detail}, 403 if user else 401)
        if user and path == "/" and not demo:
            return redirect("/play")
        if user:
            button = ("/demo/therapist", "Become the therapist") if demo else ("/play", "Play")
            return render("error.html", 403, message="This page is for therapists.", button=button)
        if demo and _FOR_PATIENTS.fullmatch(path):
            return redirect("/demo/patient")
        returns = scope.get("method") == "GET" and path != "/"
        return redirect(f"/sign-in?{urlencode({'next': path})}" if returns else "/sign-in")
