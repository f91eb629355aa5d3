"""Connects each patient's stations to the therapists who are viewing that patient.

States and frames go from a station to its viewers, and orders go the other way.
"""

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
    """What a patient is doing at one station. A higher value takes precedence."""

    GONE = 0
    CONNECTED = 1  # but with another patient, or none, at its sensors
    AT_SENSORS = 2
    PLAYING = 3


class Subscriber(Protocol):
    """Receives a patient's states and frames on behalf of one or more viewers."""

    def post(self, outgoing: Outgoing) -> None: ...


@dataclass(eq=False)
class Endpoint:
    """One station's connection to the hub, for one patient.

    `deliver` passes an order to the station, and must not block. `state` is the last state that the
    station published.
    """

    patient_id: UUID
    deliver: Callable[[Order], None]
    station_id: UUID | None = None  # None for sensors on this computer
    presence: Presence = Presence.GONE
    state: Outgoing = OFFLINE


@dataclass
class _Connections:
    """One patient's endpoints, and their subscribers with the names of the viewers behind each."""

    endpoints: list[Endpoint] = field(default_factory=list)
    subscribers: dict[Subscriber, tuple[str, ...]] = field(default_factory=dict)

    @property
    def active_endpoint(self) -> Endpoint | None:
        """The station where the patient is playing, or else where they last became active."""
        at_sensors = (
            endpoint
            for endpoint in reversed(self.endpoints)
            if endpoint.presence >= Presence.AT_SENSORS
        )
        return max(at_sensors, key=lambda endpoint: endpoint.presence, default=None)

    @property
    def state(self) -> Outgoing:
        return active_endpoint.state if (active_endpoint := self.active_endpoint) else OFFLINE

    @property
    def viewers(self) -> Viewers:
        return Viewers(
            names=tuple(sorted({n for names in self.subscribers.values() for n in names}))
        )


class Hub:
    """Routes messages by patient. Any thread may call any method, and no method blocks."""

    def __init__(self) -> None:
        self.on_presence: Callable[[Endpoint], None] = lambda _endpoint: None
        self._by_patient: dict[UUID, _Connections] = {}
        self._lock = threading.RLock()

    def set_presence(self, endpoint: Endpoint, presence: Presence) -> None:
        """Record what the endpoint's patient is doing. `GONE` detaches it; the rest attach it."""
        with self._lock:
            if presence is endpoint.presence:
                return
            connections = self._by_patient.setdefault(endpoint.patient_id, _Connections())
            shown, is_new = connections.state, endpoint.presence is Presence.GONE
            endpoint.presence = presence
            connections.endpoints = [
                each for each in connections.endpoints if each is not endpoint
            ] + [endpoint] * bool(presence)
            if connections.state is not shown:
                self._post(connections, connections.state)
            if is_new and connections.subscribers:
                endpoint.deliver(connections.viewers)
            self._drop_if_empty(endpoint.patient_id)
            self.on_presence(endpoint)

    def publish(self, endpoint: Endpoint, outgoing: Outgoing) -> None:
        """Pass a state or frame to the subscribers, if it comes from the active endpoint."""
        with self._lock:
            if not outgoing.frame:
                endpoint.state = outgoing
            connections = self._by_patient.get(endpoint.patient_id)
            if connections and connections.subscribers and connections.active_endpoint is endpoint:
                self._post(connections, outgoing)

    def set_viewers(self, patient_id: UUID, subscriber: Subscriber, names: tuple[str, ...]) -> None:
        """Subscribe to a patient on behalf of the named viewers. With no names, unsubscribe."""
        with self._lock:
            connections = self._by_patient.setdefault(patient_id, _Connections())
            if connections.subscribers.pop(subscriber, ()) == names == ():
                return self._drop_if_empty(patient_id)
            if names:
                connections.subscribers[subscriber] = names
                subscriber.post(connections.state)
            for endpoint in connections.endpoints:
                endpoint.deliver(connections.viewers)
            return self._drop_if_empty(patient_id)

    def send_order(self, patient_id: UUID, order: Order) -> bool:
        """Send an order to the patient's active station, and return whether there is one.

        A `Refresh` goes to all of the patient's stations, since each needs the new prescription.
        """
        with self._lock:
            connections = self._by_patient.get(patient_id, _Connections())
            active_endpoint = connections.active_endpoint
            for endpoint in connections.endpoints:
                if endpoint is active_endpoint or isinstance(order, Refresh):
                    endpoint.deliver(order)
            return active_endpoint is not None

    def is_playing(self, patient_id: UUID) -> bool:
        return any(endpoint.presence is Presence.PLAYING for endpoint in self.endpoints(patient_id))

    def viewer_names(self, patient_id: UUID, excluding: type) -> tuple[str, ...]:
        """Return the names of the patient's viewers, leaving out one class of subscriber."""
        with self._lock:
            subscribers = self._by_patient.get(patient_id, _Connections()).subscribers
            return _Connections(
                [], {k: v for k, v in subscribers.items() if not isinstance(k, excluding)}
            ).viewers.names

    def endpoints(self, patient_id: UUID) -> list[Endpoint]:
        return self._by_patient.get(patient_id, _Connections()).endpoints

    @staticmethod
    def _post(connections: _Connections, outgoing: Outgoing) -> None:
        for subscriber in connections.subscribers:
            subscriber.post(outgoing)

    def _drop_if_empty(self, patient_id: UUID) -> None:
        if self._by_patient[patient_id] == _Connections():
            del self._by_patient[patient_id]
