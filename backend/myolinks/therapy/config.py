"""What a session starts from. It is stored with the session, so the fields keep their names."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from myolinks.emg.muscles import Muscle, Side
from myolinks.recognition.signatures import Signature
from myolinks.therapy.prescription import Prescription


@dataclass(frozen=True)
class SessionConfig:
    prescription: Prescription
    rate_hz: float
    channel_muscles: tuple[Muscle | None, ...]
    # These two come from earlier sessions, by exercise.
    difficulties: Mapping[str, float] = field(default_factory=dict)
    signatures: Mapping[str, Signature] = field(default_factory=dict)
    assessed_side: Side | None = None  # makes the session an assessment of that leg
    enveloped: bool = False  # the device rectifies and smooths
