"""Joins each patient's station, where there is one, to the therapists who are watching."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from uuid import UUID

from myolinks.relay.mailbox import Letter, Mailbox
from myolinks.relay.orders import Order, Watched

_OFFLINE = Letter('{"type": "offline"}')


@dataclass
class _Line:
    station: Callable[[Order], None] | None = None
    state: Letter = _OFFLINE
    playing: bool = False
    watchers: dict[Mailbox, str] = field(default_factory=dict)


class Switchboard:
    """Any thread may call any method, and none blocks."""

    def __init__(self) -> None:
        self._lines: dict[UUID, _Line] = {}
        self._lock = threading.Lock()

    def attach(self, patient_id: UUID, station: Callable[[Order], None]) -> None:
        with self._lock:
            self._lines.setdefault(patient_id, _Line()).station = station
            self._rewire(patient_id)

    def detach(self, patient_id: UUID) -> None:
        self.publish(patient_id, _OFFLINE, playing=False)
        with self._lock:
            self._lines[patient_id].station = None
            self._rewire(patient_id)

    def publish(self, patient_id: UUID, letter: Letter, *, playing: bool) -> None:
        """Pass on a station's state or frame."""
        with self._lock:
            line = self._lines.setdefault(patient_id, _Line())
            line.playing = playing
            if not letter.frame:
                line.state = letter
            for mailbox in line.watchers:
                mailbox.post(letter)

    def watch(self, patient_id: UUID, mailbox: Mailbox, name: str) -> None:
        with self._lock:
            line = self._lines.setdefault(patient_id, _Line())
            line.watchers[mailbox] = name
            mailbox.post(line.state)
            self._rewire(patient_id)

    def unwatch(self, patient_id: UUID, mailbox: Mailbox) -> None:
        with self._lock:
            del self._lines[patient_id].watchers[mailbox]
            self._rewire(patient_id)

    def order(self, patient_id: UUID, order: Order) -> bool:
        """Return whether a station was there to take it."""
        with self._lock:
            station = self._lines.get(patient_id, _Line()).station
            if station:
                station(order)
            return station is not None

    def playing(self, patient_id: UUID) -> bool:
        return self._lines.get(patient_id, _Line()).playing

    def _rewire(self, patient_id: UUID) -> None:
        line = self._lines[patient_id]
        if line.station:
            line.station(Watched(names=tuple(sorted(set(line.watchers.values())))))
        elif not line.watchers:
            del self._lines[patient_id]
