"""The open play pages. Any thread may publish; none ever waits for a browser."""

import asyncio
import threading
from collections import deque
from contextlib import suppress

from myolinks.station.messages import Levels, State, ToPage

# A viewer this far behind has stopped reading. Each state is whole, so it still ends up right.
_MOST_WAITING = 1000


class Viewer:
    """One page's mailbox: every state in order, but only the newest slider frame."""

    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._posted = asyncio.Event()
        self._messages: deque[str] = deque(maxlen=_MOST_WAITING)
        self._levels: deque[str] = deque(maxlen=1)

    def post(self, message: ToPage) -> None:
        mailbox = self._levels if isinstance(message, Levels) else self._messages
        mailbox.append(message.model_dump_json())
        with suppress(RuntimeError):  # The loop has closed: the server is stopping.
            self._loop.call_soon_threadsafe(self._posted.set)

    async def next(self) -> str:
        while not (self._messages or self._levels):
            await self._posted.wait()
            self._posted.clear()
        return (self._messages or self._levels).popleft()


class Audience:
    def __init__(self, state: State) -> None:
        self.state = state
        self._viewers: list[Viewer] = []
        self._lock = threading.Lock()

    def join(self) -> Viewer:
        viewer = Viewer()
        with self._lock:
            self._viewers.append(viewer)
            viewer.post(self.state)
        return viewer

    def leave(self, viewer: Viewer) -> None:
        with self._lock:
            self._viewers.remove(viewer)

    def publish(self, message: State | Levels) -> None:
        with self._lock:
            if isinstance(message, State):
                self.state = message
            for viewer in self._viewers:
                viewer.post(message)
