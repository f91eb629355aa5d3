"""Makes the hubs of several worker processes act as one.

Each worker announces its stations to the others, which add a remote endpoint for each to their own
hubs. A remote endpoint forwards orders to the worker that has the station. While there is a viewer,
that worker forwards the station's states and frames in return.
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

WorkerMessage = dict[str, Any]
_Key = tuple[str, UUID, UUID | None]  # worker, patient, station


class _RemoteEndpoint(Endpoint):
    """A station that is connected to another worker."""

    last_viewers: tuple[str, ...] = ()  # the viewers that its worker was last told of


@dataclass(frozen=True)
class _RemoteSubscriber:
    """Forwards a patient's states and frames to another worker, which has viewers."""

    bridge: "WorkerBridge"
    worker: str
    patient_id: UUID

    def post(self, outgoing: Outgoing) -> None:
        self.bridge.send_message(
            "publish",
            self.worker,
            patient=self.patient_id,
            text=outgoing.text,
            frame=outgoing.frame,
        )


def _station_id(message: WorkerMessage) -> UUID | None:
    return UUID(message["station"]) if message["station"] else None


class WorkerBridge:
    def __init__(self, hub: Hub, send: Callable[[WorkerMessage], None]) -> None:
        """Take a `send` that reaches every worker's `receive`, in order, and does not block."""
        self._id = uuid.uuid4().hex
        self._hub = hub
        self._send = send
        self._own: set[Endpoint] = set()
        self._own_lock = threading.Lock()
        # These belong to the one thread that calls `receive`, `resync` and `heartbeat`.
        self._remote_endpoints: dict[_Key, _RemoteEndpoint] = {}
        self._remote_subscribers: set[_RemoteSubscriber] = set()
        self._heard_s: dict[str, float] = {}
        hub.on_presence = self._announce

    def send_message(self, kind: str, to: str | None = None, **fields: object) -> None:
        """Send a message to one worker, or to all if `to` is None."""
        self._send({"kind": kind, "from": self._id, "to": to, **fields})

    def resync(self) -> None:
        """Make every worker announce its stations again, after messages may have been lost."""
        for worker in list(self._heard_s):
            self._forget(worker)
        self.send_message("hello")
        self._announce_all()

    def heartbeat(self) -> None:
        """Tell the others that this worker is alive, and forget those that have gone silent."""
        self.send_message("beat")
        for worker, heard_s in list(self._heard_s.items()):
            if time.monotonic() - heard_s > _SILENT_S:
                self._forget(worker)

    def receive(self, message: WorkerMessage) -> None:
        """Handle a message from another worker, according to its `kind`.

        "hello" and "resend" ask for this worker's stations, and "beat" is a heartbeat. "presence"
        gives a station's presence, "order" carries an order, and "publish" a state or a frame.
        """
        worker = message["from"]
        if worker == self._id or message["to"] not in (None, self._id):
            return
        if message["kind"] == "beat" and worker not in self._heard_s:
            self.send_message("resend", worker)
        if message["kind"] == "hello":
            self._forget(worker)
        self._heard_s[worker] = time.monotonic()
        match message["kind"]:
            case "hello" | "resend":
                self._announce_all()
            case "presence":
                self._set_remote_presence(
                    worker,
                    UUID(message["patient"]),
                    _station_id(message),
                    Presence(message["presence"]),
                )
            case "order":
                self._apply_order(
                    worker,
                    UUID(message["patient"]),
                    _station_id(message),
                    _ORDER.validate_python(message["order"]),
                )
            case "publish":
                for endpoint in self._hub.endpoints(UUID(message["patient"])):
                    if (
                        self._remote_endpoints.get(
                            (worker, endpoint.patient_id, endpoint.station_id)
                        )
                        is endpoint
                    ):
                        self._hub.publish(endpoint, Outgoing(message["text"], message["frame"]))

    def _announce(self, endpoint: Endpoint) -> None:
        if isinstance(endpoint, _RemoteEndpoint):
            return
        with self._own_lock:
            (self._own.add if endpoint.presence else self._own.discard)(endpoint)
        # A station that reconnects has two endpoints, until its old socket is found to be dead.
        same_station = (
            each
            for each in self._hub.endpoints(endpoint.patient_id)
            if each.station_id == endpoint.station_id
        )
        presence = max(
            (each.presence for each in same_station if not isinstance(each, _RemoteEndpoint)),
            default=0,
        )
        self.send_message(
            "presence", patient=endpoint.patient_id, station=endpoint.station_id, presence=presence
        )

    def _announce_all(self) -> None:
        with self._own_lock:
            endpoints = list(self._own)
        for endpoint in endpoints:
            self._announce(endpoint)

    def _set_remote_presence(
        self, worker: str, patient_id: UUID, station_id: UUID | None, presence: Presence
    ) -> None:
        key = (worker, patient_id, station_id)
        if key not in self._remote_endpoints:
            self._remote_endpoints[key] = _RemoteEndpoint(
                patient_id, partial(self._forward_order, key), station_id
            )
        endpoint = self._remote_endpoints[key] if presence else self._remote_endpoints.pop(key)
        self._hub.set_presence(endpoint, presence)

    def _forward_order(self, key: _Key, order: Order) -> None:
        worker, patient_id, station_id = key
        if isinstance(order, Viewers):
            # Name only this worker's own viewers. Otherwise two workers would echo each other's,
            # and the subscriptions would never end.
            order = Viewers(names=self._hub.viewer_names(patient_id, excluding=_RemoteSubscriber))
            endpoint = self._remote_endpoints.get(key)
            if endpoint is None or endpoint.last_viewers == order.names:
                return
            endpoint.last_viewers, endpoint.state = (
                order.names,
                endpoint.state if order.names else OFFLINE,
            )
        self.send_message("order", worker, patient=patient_id, station=station_id, order=order)

    def _apply_order(
        self, worker: str, patient_id: UUID, station_id: UUID | None, order: Order
    ) -> None:
        if isinstance(order, Viewers):
            subscriber = _RemoteSubscriber(self, worker, patient_id)
            (self._remote_subscribers.add if order.names else self._remote_subscribers.discard)(
                subscriber
            )
            self._hub.set_viewers(patient_id, subscriber, order.names)
            return
        for endpoint in self._hub.endpoints(patient_id):
            if endpoint.station_id == station_id and not isinstance(endpoint, _RemoteEndpoint):
                endpoint.deliver(order)

    def _forget(self, worker: str) -> None:
        self._heard_s.pop(worker, None)
        for key in [key for key in self._remote_endpoints if key[0] == worker]:
            self._set_remote_presence(*key, Presence.GONE)
        for subscriber in [each for each in self._remote_subscribers if each.worker == worker]:
            self._remote_subscribers.remove(subscriber)
            self._hub.set_viewers(subscriber.patient_id, subscriber, ())
