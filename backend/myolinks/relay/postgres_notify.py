"""Carries the bridge's messages between workers, by PostgreSQL's LISTEN and NOTIFY."""

import asyncio
import json
import logging
import queue
import threading
import time
from collections import defaultdict
from collections.abc import Callable
from typing import TYPE_CHECKING

from pydantic_core import to_json

from myolinks.bugs import log_bug
from myolinks.relay.hub import Hub
from myolinks.relay.worker_bridge import WorkerBridge, WorkerMessage

if TYPE_CHECKING:
    import psycopg

_log = logging.getLogger(__name__)
_CHANNEL = "myolinks"
_PART = 1900  # characters, of up to 4 bytes: a payload must stay under 8,000
_BEAT_S = 4.0
_RETRY_S = 1.0


class PostgresNotify:
    def __init__(self, url: str, hub: Hub) -> None:
        self.listening = threading.Event()
        self._url = url
        self._outgoing: queue.SimpleQueue[WorkerMessage | None] = queue.SimpleQueue()
        self._bridge = WorkerBridge(hub, self._outgoing.put)
        self._stopping = threading.Event()
        self._lost_some = threading.Event()
        self._threads = [
            threading.Thread(
                target=self._stay_connected, args=[work], name="notifications", daemon=True
            )
            for work in (self._listen, self._notify)
        ]

    async def run(self) -> None:
        """Listen and notify until cancelled."""
        for thread in self._threads:
            thread.start()
        try:
            await asyncio.Event().wait()
        finally:
            self._stopping.set()
            self._outgoing.put(None)
            for thread in self._threads:
                await asyncio.to_thread(thread.join, 5)

    def _stay_connected(self, work: "Callable[[psycopg.Connection], None]") -> None:
        import psycopg

        while not self._stopping.is_set():
            try:
                with psycopg.connect(self._url, autocommit=True, connect_timeout=10) as connection:
                    work(connection)
            except Exception as error:
                if not isinstance(error, psycopg.Error):
                    log_bug("The relay between workers", error)
                _log.warning("The workers have lost touch through the database; trying again.")
                self._lost_some.set()
                self._stopping.wait(_RETRY_S)

    def _listen(self, connection: "psycopg.Connection") -> None:
        connection.execute(f"LISTEN {_CHANNEL}")
        self._lost_some.set()
        parts: defaultdict[int, str] = defaultdict(str)
        beat_s = 0.0
        try:
            while not self._stopping.is_set():
                if self._lost_some.is_set():
                    self._lost_some.clear()
                    self._bridge.resync()
                    self.listening.set()
                if time.monotonic() - beat_s > _BEAT_S:
                    beat_s = time.monotonic()
                    self._bridge.heartbeat()
                for each in connection.notifies(timeout=0.5):
                    parts[each.pid] += each.payload.partition(" ")[2]
                    if each.payload.startswith("0 "):
                        for message in json.loads(parts.pop(each.pid)):
                            self._bridge.receive(message)
        finally:
            self.listening.clear()

    def _notify(self, connection: "psycopg.Connection") -> None:
        """Send all that waits in one transaction, in parts that each say how many follow."""
        connection.execute("SET synchronous_commit = off")
        while first := self._outgoing.get():
            messages = [first, *(self._outgoing.get() for _ in range(self._outgoing.qsize()))]
            text = to_json([message for message in messages if message]).decode()
            starts = range(0, len(text), _PART)
            parts = [
                f"{len(starts) - n} {text[start : start + _PART]}"
                for n, start in enumerate(starts, 1)
            ]
            connection.execute(
                "SELECT pg_notify(%s, part) FROM unnest(%s::text[]) AS part", [_CHANNEL, parts]
            )
            if None in messages:
                return
