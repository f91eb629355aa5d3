"""Joins each patient's stations to the therapists who are watching."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Protocol
from uuid import UUID

from myolinks.relay.orders import Order, Refresh, Viewers
from myolinks.relay.send_queue import Outgoing

OFFLINE = Outgoing('{"type": "offline"}')


class Presence(IntEnum):
    GONE = 0
    CONNECTED = 1  # but with another patient, or none, at its sensors
    AT_SENSORS = 2
    PLAYING = 3


class Subscriber(Protocol):
    def post(self, outgoing: Outgoing) -> None: ...


@dataclass(eq=False)
class Endpoint:
    """One station, for one patient. `deliver` must not block."""

    patient_id: UUID
    deliver: Callable[[Order], None]
    station_id: UUID | None = None  # None for sensors on this computer
    presence: Presence = Presence.GONE
    state: Outgoing = OFFLINE


@dataclass
class _Line:
    endpoints: list[Endpoint] = field(default_factory=list)
    watchers: dict[Subscriber, tuple[str, ...]] = field(default_factory=dict)

    @property
    def leader(self) -> Endpoint | None:
        """Where the patient is: the station at which they play, or else sat down last."""
        seated = (
            endpoint
            for endpoint in reversed(self.endpoints)
            if endpoint.presence >= Presence.AT_SENSORS
        )
        return max(seated, key=lambda endpoint: endpoint.presence, default=None)

    @property
    def state(self) -> Outgoing:
        return leader.state if (leader := self.leader) else OFFLINE

    @property
    def watched(self) -> Viewers:
        return Viewers(names=tuple(sorted({n for names in self.watchers.values() for n in names})))


class Hub:
    """Any thread may call any method, and none blocks."""

    def __init__(self) -> None:
        self.on_presence: Callable[[Endpoint], None] = lambda _endpoint: None
        self._lines: dict[UUID, _Line] = {}
        self._lock = threading.RLock()

    def place(self, endpoint: Endpoint, presence: Presence) -> None:
        """Attach a port, detach it, or note what its patient is doing."""
        with self._lock:
            if presence is endpoint.presence:
                return
            line = self._lines.setdefault(endpoint.patient_id, _Line())
            shown, is_new = line.state, endpoint.presence is Presence.GONE
            endpoint.presence = presence
            line.endpoints = [each for each in line.endpoints if each is not endpoint] + [
                endpoint
            ] * bool(presence)
            if line.state is not shown:
                self._post(line, line.state)
            if is_new and line.watchers:
                endpoint.deliver(line.watched)
            self._tidy(endpoint.patient_id)
            self.on_presence(endpoint)

    def publish(self, endpoint: Endpoint, outgoing: Outgoing) -> None:
        with self._lock:
            if not outgoing.frame:
                endpoint.state = outgoing
            line = self._lines.get(endpoint.patient_id)
            if line and line.watchers and line.leader is endpoint:
                self._post(line, outgoing)

    def watch(self, patient_id: UUID, watcher: Subscriber, names: tuple[str, ...]) -> None:
        """With no names, stop watching."""
        with self._lock:
            line = self._lines.setdefault(patient_id, _Line())
            if line.watchers.pop(watcher, ()) == names == ():
                return self._tidy(patient_id)
            if names:
                line.watchers[watcher] = names
                watcher.post(line.state)
            for endpoint in line.endpoints:
                endpoint.deliver(line.watched)
            return self._tidy(patient_id)

    def order(self, patient_id: UUID, order: Order) -> bool:
        """Every station hears of a new prescription. Return whether the patient is at one."""
        with self._lock:
            line = self._lines.get(patient_id, _Line())
            leader = line.leader
            for endpoint in line.endpoints:
                if endpoint is leader or isinstance(order, Refresh):
                    endpoint.deliver(order)
            return leader is not None

    def playing(self, patient_id: UUID) -> bool:
        return any(endpoint.presence is Presence.PLAYING for endpoint in self.endpoints(patient_id))

    def names(self, patient_id: UUID, but: type) -> tuple[str, ...]:
        """Of those who watch, leaving out one kind of watcher."""
        with self._lock:
            watchers = self._lines.get(patient_id, _Line()).watchers
            return _Line(
                [], {k: v for k, v in watchers.items() if not isinstance(k, but)}
            ).watched.names

    def endpoints(self, patient_id: UUID) -> list[Endpoint]:
        return self._lines.get(patient_id, _Line()).endpoints

    @staticmethod
    def _post(line: _Line, outgoing: Outgoing) -> None:
        for watcher in line.watchers:
            watcher.post(outgoing)

    def _tidy(self, patient_id: UUID) -> None:
        if self._lines[patient_id] == _Line():
            del self._lines[patient_id]
