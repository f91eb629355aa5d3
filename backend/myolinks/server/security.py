"""Keeps other websites away, and bounds what a request may hold."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from myolinks.relay.sockets import REFUSED

LONGEST_BODY = 256 * 1024
LONGEST_UPLOAD = 200 * 1024**2
_UPLOADS = re.compile(r"/api/patients/[^/]+/uploads/[a-z]+")
_LOOPBACK = {"127.0.0.1", "localhost"}
_HARMLESS = ("/healthz", "/readyz")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class SecurityMiddleware:
    """Adds the security headers, limits a request's size, and refuses other websites.

    Any site that someone visits can aim their browser at loopback, by address or by name. So the
    origin must be our own, and with `local_only` the host must be this computer.
    """

    def __init__(self, app: ASGIApp, *, local_only: bool, allow_http: bool) -> None:
        self._app = app
        self._local_only = local_only
        self._allow_http = allow_http

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)
        # Scripts are asked for anew, so that an update never meets an old one. Pages are not kept.
        caching = "no-cache" if scope["path"].startswith("/static/") else "no-store"
        n_bytes, is_upload = 0, bool(_UPLOADS.fullmatch(scope["path"]))
        length = Headers(scope=scope).get("content-length", "")
        declared = int(length) if length.isdecimal() else 0

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update({**_HEADERS, "Cache-Control": caching})
            await send(message)

        async def receive_within_limit() -> Message:
            nonlocal n_bytes
            message = await receive()
            n_bytes += len(message.get("body", b""))
            if is_upload and max(n_bytes, declared) > LONGEST_UPLOAD:
                limit = f"{LONGEST_UPLOAD // 1024**2} MB"
                raise HTTPException(
                    413, f"That file is over the limit of {limit}; send a smaller one."
                )
            if n_bytes > LONGEST_BODY and not is_upload:
                limit = f"{LONGEST_BODY // 1024} kB"
                raise HTTPException(
                    413, f"That is more than the limit of {limit}. Go back and shorten it."
                )
            return message

        problem = self._problem(scope)
        if problem is None:
            return await self._app(scope, receive_within_limit, send_with_headers)
        if scope["type"] == "websocket":
            return await send({"type": "websocket.close", "code": REFUSED})
        return await PlainTextResponse(problem, 403)(scope, receive, send)

    def _problem(self, scope: Scope) -> str | None:
        headers = Headers(scope=scope)
        encrypted = scope["scheme"] in ("https", "wss")
        from_here = (scope.get("client") or [""])[0] in ("127.0.0.1", "::1")
        if not (encrypted or from_here or self._allow_http or scope["path"] in _HARMLESS):
            return (
                "Use this clinic's https address. Plain http needs 'myolinks serve --allow-http'."
            )
        host = headers.get("host", "")
        if self._local_only and host.partition(":")[0] not in _LOOPBACK:
            return "Open Myolinks at 127.0.0.1 or localhost."
        if headers.get("origin") not in (None, f"http://{host}", f"https://{host}"):
            return "Another website cannot use Myolinks."
        return None
