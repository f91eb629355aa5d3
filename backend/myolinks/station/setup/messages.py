"""The messages between the set-up page and the station."""

from typing import Literal

from myolinks.emg.muscles import Muscle, Side
from myolinks.sources.sensor_setup import SensorSetup
from myolinks.sources.source import Origin
from myolinks.station.message import Message
from myolinks.station.messages import Refusal, Scope


class Input(Message):
    name: str
    muscle: Muscle | None
    side: Side | None


class Connected(Message):
    type: Literal["connected"] = "connected"
    name: str
    origin: Origin
    rate_hz: float
    inputs: list[Input]


class Traffic(Message):
    type: Literal["traffic"] = "traffic"
    scope: Scope
    n_lost: int


class Offer(Message):
    exercise: str
    label: str
    prescribed: bool
    lacks: str | None  # why it cannot be played


class Choice(Message):
    sensor_setup: SensorSetup
    # A paired station takes these two from its clinic.
    side: Side = "right"
    exercises: tuple[str, ...] = ()


class SetupProtocol(Message):
    to_page: Connected | Traffic | Refusal
    offer: Offer
    choice: Choice
