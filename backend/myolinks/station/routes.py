"""The play page and its socket."""

from collections.abc import Mapping
from typing import Protocol
from uuid import UUID

from fastapi import APIRouter, HTTPException, Request, Response, WebSocket
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse
from pydantic import ValidationError
from sqlalchemy import select
from starlette.requests import HTTPConnection

from myolinks.errors import MyolinksError, first_problem
from myolinks.pages import render
from myolinks.relay.sockets import REFUSED, serve_socket
from myolinks.station.broadcaster import outgoing
from myolinks.station.messages import REQUEST, KeyHeld, PageVisible, Refusal
from myolinks.station.station import Station
from myolinks.store.tables import PhotoRow


class PlayAccess(Protocol):
    """Decides who may play. Each method may block, and raises to refuse."""

    def welcome(self, request: Request) -> Mapping[str, str]:
        """Make the station ready for a page that is opening, and return the page's settings."""

    def station_for(self, connection: HTTPConnection) -> Station: ...


def station_routes(access: PlayAccess) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    def admitted(socket: WebSocket) -> Station | None:
        try:
            return access.station_for(socket)
        except (HTTPException, MyolinksError):
            return None

    @router.get("/play")
    @router.get("/progress")
    def play_page(request: Request) -> HTMLResponse:
        return render("play.html", settings=access.welcome(request))

    @router.get("/play/photos/{photo_id}")
    def photo(request: Request, photo_id: UUID) -> Response:
        station = access.station_for(request)
        own = select(PhotoRow.picture).filter_by(id=photo_id, patient_id=station.patient_id)
        with station.database.reading() as db:
            if picture := db.scalar(own):
                return Response(picture, media_type="image/jpeg")
        raise HTTPException(404, "This patient has no such photo.")

    @router.websocket("/play/socket")
    async def play_socket(socket: WebSocket) -> None:
        station = await run_in_threadpool(admitted, socket)
        if station is None:
            return await socket.close(REFUSED)
        await socket.accept()
        page = station.broadcaster.join()

        def on_message(message: str | bytes) -> None:
            try:
                station.submit(REQUEST.validate_json(message), page)
            except ValidationError as error:
                problem = first_problem(error)[:200]
                page.post(
                    outgoing(
                        Refusal(message=f"That message is malformed ({problem}); reload the page.")
                    )
                )

        station.submit(PageVisible(type="seen", visible=True), page)
        try:
            return await serve_socket(socket, page, on_message, lambda: admitted(socket) is station)
        finally:
            station.broadcaster.leave(page)
            station.submit(KeyHeld(type="key-held", held=False), page)
            station.submit(PageVisible(type="seen", visible=False), page)

    return router
