"""Joins each patient's stations to the therapists who are watching."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Protocol
from uuid import UUID

from myolinks.relay.mailbox import Letter
from myolinks.relay.orders import Order, Refresh, Watched

OFFLINE = Letter('{"type": "offline"}')


class Presence(IntEnum):
    GONE = 0
    CONNECTED = 1  # but with another patient, or none, at its sensors
    SEATED = 2
    PLAYING = 3


class Watcher(Protocol):
    def post(self, letter: Letter) -> None: ...


@dataclass(eq=False)
class Port:
    """One station, for one patient. `deliver` must not block."""

    patient_id: UUID
    deliver: Callable[[Order], None]
    station_id: UUID | None = None  # None for sensors on this computer
    presence: Presence = Presence.GONE
    state: Letter = OFFLINE


@dataclass
class _Line:
    ports: list[Port] = field(default_factory=list)
    watchers: dict[Watcher, tuple[str, ...]] = field(default_factory=dict)

    @property
    def leader(self) -> Port | None:
        """Where the patient is: the station at which they play, or else sat down last."""
        seated = (port for port in reversed(self.ports) if port.presence >= Presence.SEATED)
        return max(seated, key=lambda port: port.presence, default=None)

    @property
    def state(self) -> Letter:
        return leader.state if (leader := self.leader) else OFFLINE

    @property
    def watched(self) -> Watched:
        return Watched(names=tuple(sorted({n for names in self.watchers.values() for n in names})))


class Switchboard:
    """Any thread may call any method, and none blocks."""

    def __init__(self) -> None:
        self.on_presence: Callable[[Port], None] = lambda _port: None
        self._lines: dict[UUID, _Line] = {}
        self._lock = threading.RLock()

    def place(self, port: Port, presence: Presence) -> None:
        """Attach a port, detach it, or note what its patient is doing."""
        with self._lock:
            if presence is port.presence:
                return
            line = self._lines.setdefault(port.patient_id, _Line())
            shown, is_new = line.state, port.presence is Presence.GONE
            port.presence = presence
            line.ports = [each for each in line.ports if each is not port] + [port] * bool(presence)
            if line.state is not shown:
                self._post(line, line.state)
            if is_new and line.watchers:
                port.deliver(line.watched)
            self._tidy(port.patient_id)
            self.on_presence(port)

    def publish(self, port: Port, letter: Letter) -> None:
        with self._lock:
            if not letter.frame:
                port.state = letter
            line = self._lines.get(port.patient_id)
            if line and line.watchers and line.leader is port:
                self._post(line, letter)

    def watch(self, patient_id: UUID, watcher: Watcher, names: tuple[str, ...]) -> None:
        """With no names, stop watching."""
        with self._lock:
            line = self._lines.setdefault(patient_id, _Line())
            if line.watchers.pop(watcher, ()) == names == ():
                return self._tidy(patient_id)
            if names:
                line.watchers[watcher] = names
                watcher.post(line.state)
            for port in line.ports:
                port.deliver(line.watched)
            return self._tidy(patient_id)

    def order(self, patient_id: UUID, order: Order) -> bool:
        """Every station hears of a new prescription. Return whether the patient is at one."""
        with self._lock:
            line = self._lines.get(patient_id, _Line())
            leader = line.leader
            for port in line.ports:
                if port is leader or isinstance(order, Refresh):
                    port.deliver(order)
            return leader is not None

    def playing(self, patient_id: UUID) -> bool:
        return any(port.presence is Presence.PLAYING for port in self.ports(patient_id))

    def names(self, patient_id: UUID, but: type) -> tuple[str, ...]:
        """Of those who watch, leaving out one kind of watcher."""
        with self._lock:
            watchers = self._lines.get(patient_id, _Line()).watchers
            return _Line(
                [], {k: v for k, v in watchers.items() if not isinstance(k, but)}
            ).watched.names

    def ports(self, patient_id: UUID) -> list[Port]:
        return self._lines.get(patient_id, _Line()).ports

    @staticmethod
    def _post(line: _Line, letter: Letter) -> None:
        for watcher in line.watchers:
            watcher.post(letter)

    def _tidy(self, patient_id: UUID) -> None:
        if self._lines[patient_id] == _Line():
            del self._lines[patient_id]
