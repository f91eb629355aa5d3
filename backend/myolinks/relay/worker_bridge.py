"""Makes the switchboards of several workers act as one.

Each worker tells the others of its stations. They stand in for those with ports of their own, pass
orders to the worker that has the station, and get its letters back while someone is watching.
"""

import threading
import time
import uuid
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any
from uuid import UUID

from pydantic import TypeAdapter

from myolinks.relay.hub import OFFLINE, Endpoint, Hub, Presence
from myolinks.relay.orders import Order, Viewers
from myolinks.relay.send_queue import Outgoing

_ORDER: TypeAdapter[Order] = TypeAdapter(Order)
# A worker that has been silent for this long has died.
_SILENT_S = 15.0

Note = dict[str, Any]
_Key = tuple[str, UUID, UUID | None]  # worker, patient, station


class _StandIn(Endpoint):
    """A station that another worker has."""

    told: tuple[str, ...] = ()  # who it last heard to be watching


@dataclass(frozen=True)
class _FarWatcher:
    """Those who watch a patient through another worker."""

    bridge: "WorkerBridge"
    worker: str
    patient_id: UUID

    def post(self, outgoing: Outgoing) -> None:
        self.bridge.tell(
            "letter", self.worker, patient=self.patient_id, text=outgoing.text, frame=outgoing.frame
        )


def _station(note: Note) -> UUID | None:
    return UUID(note["station"]) if note["station"] else None


class WorkerBridge:
    def __init__(self, hub: Hub, send: Callable[[Note], None]) -> None:
        """`send` reaches every worker's `receive`, in order, and must not block."""
        self._id = uuid.uuid4().hex
        self._hub = hub
        self._send = send
        self._own: set[Endpoint] = set()
        self._own_lock = threading.Lock()
        # These belong to the one thread that calls `receive`, `greet` and `beat`.
        self._stand_ins: dict[_Key, _StandIn] = {}
        self._watchers: set[_FarWatcher] = set()
        self._heard_s: dict[str, float] = {}
        hub.on_presence = self._announce

    def tell(self, kind: str, to: str | None = None, **fields: object) -> None:
        self._send({"kind": kind, "from": self._id, "to": to, **fields})

    def greet(self) -> None:
        """After a break, in which anything may have been missed, both sides start afresh."""
        for worker in list(self._heard_s):
            self._forget(worker)
        self.tell("hello")
        self._announce_all()

    def beat(self) -> None:
        self.tell("beat")
        for worker, heard_s in list(self._heard_s.items()):
            if time.monotonic() - heard_s > _SILENT_S:
                self._forget(worker)

    def receive(self, note: Note) -> None:
        worker = note["from"]
        if worker == self._id or note["to"] not in (None, self._id):
            return
        if note["kind"] == "beat" and worker not in self._heard_s:
            self.tell("recount", worker)
        if note["kind"] == "hello":
            self._forget(worker)
        self._heard_s[worker] = time.monotonic()
        match note["kind"]:
            case "hello" | "recount":
                self._announce_all()
            case "port":
                self._stand_in(
                    worker, UUID(note["patient"]), _station(note), Presence(note["presence"])
                )
            case "order":
                self._obey(
                    worker,
                    UUID(note["patient"]),
                    _station(note),
                    _ORDER.validate_python(note["order"]),
                )
            case "letter":
                for endpoint in self._hub.endpoints(UUID(note["patient"])):
                    if (
                        self._stand_ins.get((worker, endpoint.patient_id, endpoint.station_id))
                        is endpoint
                    ):
                        self._hub.publish(endpoint, Outgoing(note["text"], note["frame"]))

    def _announce(self, endpoint: Endpoint) -> None:
        if isinstance(endpoint, _StandIn):
            return
        with self._own_lock:
            (self._own.add if endpoint.presence else self._own.discard)(endpoint)
        # A station that comes back may be here twice, until its old socket is found to be dead.
        twins = (
            each
            for each in self._hub.endpoints(endpoint.patient_id)
            if each.station_id == endpoint.station_id
        )
        presence = max(
            (each.presence for each in twins if not isinstance(each, _StandIn)), default=0
        )
        self.tell(
            "port", patient=endpoint.patient_id, station=endpoint.station_id, presence=presence
        )

    def _announce_all(self) -> None:
        with self._own_lock:
            endpoints = list(self._own)
        for endpoint in endpoints:
            self._announce(endpoint)

    def _stand_in(
        self, worker: str, patient_id: UUID, station_id: UUID | None, presence: Presence
    ) -> None:
        key = (worker, patient_id, station_id)
        if key not in self._stand_ins:
            self._stand_ins[key] = _StandIn(patient_id, partial(self._pass_on, key), station_id)
        endpoint = self._stand_ins[key] if presence else self._stand_ins.pop(key)
        self._hub.place(endpoint, presence)

    def _pass_on(self, key: _Key, order: Order) -> None:
        worker, patient_id, station_id = key
        if isinstance(order, Viewers):
            # Only this worker's own watchers, or two workers would keep each other's alive.
            order = Viewers(names=self._hub.names(patient_id, but=_FarWatcher))
            endpoint = self._stand_ins.get(key)
            if endpoint is None or endpoint.told == order.names:
                return
            endpoint.told, endpoint.state = order.names, endpoint.state if order.names else OFFLINE
        self.tell("order", worker, patient=patient_id, station=station_id, order=order)

    def _obey(self, worker: str, patient_id: UUID, station_id: UUID | None, order: Order) -> None:
        if isinstance(order, Viewers):
            watcher = _FarWatcher(self, worker, patient_id)
            (self._watchers.add if order.names else self._watchers.discard)(watcher)
            self._hub.watch(patient_id, watcher, order.names)
            return
        for endpoint in self._hub.endpoints(patient_id):
            if endpoint.station_id == station_id and not isinstance(endpoint, _StandIn):
                endpoint.deliver(order)

    def _forget(self, worker: str) -> None:
        self._heard_s.pop(worker, None)
        for key in [key for key in self._stand_ins if key[0] == worker]:
            self._stand_in(*key, Presence.GONE)
        for watcher in [each for each in self._watchers if each.worker == worker]:
            self._watchers.remove(watcher)
            self._hub.watch(watcher.patient_id, watcher, ())
