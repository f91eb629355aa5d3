"""The play page and its socket."""

import asyncio
from contextlib import suppress

from fastapi import APIRouter, WebSocket, WebSocketDisconnect
from fastapi.responses import HTMLResponse
from pydantic import ValidationError

from myolinks.errors import first_problem
from myolinks.pages import render
from myolinks.station.audience import Viewer
from myolinks.station.messages import REQUEST, Drive, Refusal, Seen
from myolinks.station.station import Station


def station_routes(station: Station) -> APIRouter:
    router = APIRouter()

    @router.get("/play")
    @router.get("/progress")
    def play_page() -> HTMLResponse:
        return render("play.html")

    @router.websocket("/play/socket")
    async def play_socket(socket: WebSocket) -> None:
        await socket.accept()
        viewer = station.audience.join()
        station.submit(Seen(type="seen", visible=True), viewer)
        sending = asyncio.create_task(_send(socket, viewer))
        try:
            await _receive(socket, viewer, station)
        finally:
            sending.cancel()
            station.audience.leave(viewer)
            station.submit(Drive(type="drive", held=False), viewer)
            station.submit(Seen(type="seen", visible=False), viewer)

    return router


async def _send(socket: WebSocket, viewer: Viewer) -> None:
    # Once the page has gone, sending fails in either of these ways; `_receive` then ends too.
    with suppress(WebSocketDisconnect, RuntimeError):
        while True:
            await socket.send_text(await viewer.next())


async def _receive(socket: WebSocket, viewer: Viewer, station: Station) -> None:
    while (message := await socket.receive())["type"] == "websocket.receive":
        try:
            request = REQUEST.validate_json(message.get("text") or message.get("bytes") or "")
            station.submit(request, viewer)
        except ValidationError as error:
            problem = first_problem(error)[:200]
            viewer.post(Refusal(message=f"That message is malformed ({problem}); reload the page."))
