"""The one protocol behind which every device stands."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from myolinks.emg.arrays import Samples
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.therapy.difficulty import PUTT_LEVEL
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.session import Phase, Session

BLOCK_S = 0.02


class SourceError(MyolinksError):
    """The device cannot deliver now. Closing it and opening it again may help."""


class Origin(StrEnum):
    DEVICE = "device"
    SIMULATED = "simulated"
    REPLAYED = "replayed"


@dataclass(frozen=True)
class Stream:
    """What an open source delivers."""

    name: str
    origin: Origin
    rate_hz: float
    muscles: tuple[Muscle | None, ...]


@dataclass(frozen=True)
class Block:
    emg_uv: Samples  # (samples, channels), at the skin
    button: NDArray[np.bool_]  # (samples,), True while the pushbutton is down

    @classmethod
    def without_button(cls, emg_uv: Samples) -> "Block":
        return cls(emg_uv, np.zeros(len(emg_uv), dtype=np.bool_))


@dataclass(frozen=True)
class Cue:
    """What the player is being asked, for sources that stand in for one."""

    exercise: Exercise | None = None  # None between sessions
    work: bool = False
    hold_s: float = 0.5
    key_held: bool = False  # a visitor is driving the leg
    phase: Phase | None = None
    effort: float = 1.0  # as a share of the usual
    sound_leg: bool = False  # the sensors are on the other leg, for an assessment


def cue_for(session: Session, *, key_held: bool = False) -> Cue:
    if session.phase is Phase.SUMMARY:
        return Cue()
    challenge = session.challenge
    effort = PUTT_LEVEL if challenge.putt and session.phase is Phase.PLAY else 1.0
    exercise, work = session.step.exercise, session.wants_effort
    if session.step.free:
        drills = list(session.drills.values())
        exercise = drills[session.game.shots % len(drills)].exercise
    sound_leg = session.setup.assessed_side not in (None, session.setup.prescription.side)
    return Cue(exercise, work, challenge.hold_s, key_held, session.phase, effort, sound_leg)


class Source(Protocol):
    """`open` and `read` raise SourceError. Only `cue` is called from another thread."""

    def open(self) -> Stream: ...

    def read(self) -> Block:
        """Wait for the next block, for about a second at most."""

    def cue(self, cue: Cue) -> None: ...

    def close(self) -> None:
        """Release the device. Never raises, and may be called twice."""
