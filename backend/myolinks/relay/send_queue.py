"""The messages that wait to be sent to one browser. Any thread may post without blocking."""

import asyncio
from collections import deque
from contextlib import suppress
from dataclasses import dataclass

from starlette.websockets import WebSocket, WebSocketDisconnect

# A browser this far behind has stopped reading, and its oldest messages are dropped. Each state is
# complete in itself, so the page still ends up right.
_MOST_WAITING = 1000


@dataclass(frozen=True)
class Outgoing:
    text: str
    frame: str | None = None  # the kind of frame, of which only the newest matters


class SendQueue:
    """Queues messages in order, but keeps only the newest frame of each kind."""

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._posted = asyncio.Event()
        self._messages: deque[Outgoing] = deque(maxlen=_MOST_WAITING)
        self._frames: dict[str, Outgoing] = {}

    def post(self, outgoing: Outgoing) -> None:
        if outgoing.frame:
            self._frames[outgoing.frame] = outgoing
        else:
            self._messages.append(outgoing)
        with suppress(RuntimeError):  # The loop has closed: the server is stopping.
            self._loop.call_soon_threadsafe(self._posted.set)

    async def all_waiting(self) -> list[Outgoing]:
        """Remove and return all the queued messages, waiting until there is at least one."""
        while not (self._messages or self._frames):
            await self._posted.wait()
            self._posted.clear()
        messages = [self._messages.popleft() for _ in range(len(self._messages))]
        return messages + [self._frames.pop(kind) for kind in self._frames.copy()]

    async def deliver(self, socket: WebSocket) -> None:
        """Send the queued messages to the socket until it closes."""
        # Once the page has gone, sending fails in either of these ways.
        with suppress(WebSocketDisconnect, RuntimeError):
            while True:
                for outgoing in await self.all_waiting():
                    await socket.send_text(outgoing.text)
