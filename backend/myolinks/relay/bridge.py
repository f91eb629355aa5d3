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

from myolinks.relay.mailbox import Letter
from myolinks.relay.orders import Order, Watched
from myolinks.relay.switchboard import OFFLINE, Port, Presence, Switchboard

_ORDER: TypeAdapter[Order] = TypeAdapter(Order)
# A worker that has been silent for this long has died.
_SILENT_S = 15.0

Note = dict[str, Any]
_Key = tuple[str, UUID, UUID | None]  # worker, patient, station


class _StandIn(Port):
    """A station that another worker has."""

    told: tuple[str, ...] = ()  # who it last heard to be watching


@dataclass(frozen=True)
class _FarWatcher:
    """Those who watch a patient through another worker."""

    bridge: "Bridge"
    worker: str
    patient_id: UUID

    def post(self, letter: Letter) -> None:
        self.bridge.tell(
            "letter", self.worker, patient=self.patient_id, text=letter.text, frame=letter.frame
        )


def _station(note: Note) -> UUID | None:
    return UUID(note["station"]) if note["station"] else None


class Bridge:
    def __init__(self, switchboard: Switchboard, send: Callable[[Note], None]) -> None:
        """`send` reaches every worker's `receive`, in order, and must not block."""
        self._id = uuid.uuid4().hex
        self._board = switchboard
        self._send = send
        self._own: set[Port] = set()
        self._own_lock = threading.Lock()
        # These belong to the one thread that calls `receive`, `greet` and `beat`.
        self._stand_ins: dict[_Key, _StandIn] = {}
        self._watchers: set[_FarWatcher] = set()
        self._heard_s: dict[str, float] = {}
        switchboard.on_presence = self._announce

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
                for port in self._board.ports(UUID(note["patient"])):
                    if self._stand_ins.get((worker, port.patient_id, port.station_id)) is port:
                        self._board.publish(port, Letter(note["text"], note["frame"]))

    def _announce(self, port: Port) -> None:
        if isinstance(port, _StandIn):
            return
        with self._own_lock:
            (self._own.add if port.presence else self._own.discard)(port)
        # A station that comes back may be here twice, until its old socket is found to be dead.
        twins = (
            each
            for each in self._board.ports(port.patient_id)
            if each.station_id == port.station_id
        )
        presence = max(
            (each.presence for each in twins if not isinstance(each, _StandIn)), default=0
        )
        self.tell("port", patient=port.patient_id, station=port.station_id, presence=presence)

    def _announce_all(self) -> None:
        with self._own_lock:
            ports = list(self._own)
        for port in ports:
            self._announce(port)

    def _stand_in(
        self, worker: str, patient_id: UUID, station_id: UUID | None, presence: Presence
    ) -> None:
        key = (worker, patient_id, station_id)
        if key not in self._stand_ins:
            self._stand_ins[key] = _StandIn(patient_id, partial(self._pass_on, key), station_id)
        port = self._stand_ins[key] if presence else self._stand_ins.pop(key)
        self._board.place(port, presence)

    def _pass_on(self, key: _Key, order: Order) -> None:
        worker, patient_id, station_id = key
        if isinstance(order, Watched):
            # Only this worker's own watchers, or two workers would keep each other's alive.
            order = Watched(names=self._board.names(patient_id, but=_FarWatcher))
            port = self._stand_ins.get(key)
            if port is None or port.told == order.names:
                return
            port.told, port.state = order.names, port.state if order.names else OFFLINE
        self.tell("order", worker, patient=patient_id, station=station_id, order=order)

    def _obey(self, worker: str, patient_id: UUID, station_id: UUID | None, order: Order) -> None:
        if isinstance(order, Watched):
            watcher = _FarWatcher(self, worker, patient_id)
            (self._watchers.add if order.names else self._watchers.discard)(watcher)
            self._board.watch(patient_id, watcher, order.names)
            return
        for port in self._board.ports(patient_id):
            if port.station_id == station_id and not isinstance(port, _StandIn):
                port.deliver(order)

    def _forget(self, worker: str) -> None:
        self._heard_s.pop(worker, None)
        for key in [key for key in self._stand_ins if key[0] == worker]:
            self._stand_in(*key, Presence.GONE)
        for watcher in [each for each in self._watchers if each.worker == worker]:
            self._watchers.remove(watcher)
            self._board.watch(watcher.patient_id, watcher, ())
