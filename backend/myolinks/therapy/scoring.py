"""The score of one repetition, and the parts that all tasks share.

Each module of `tasks` scores the targets in its own way. docs/scoring.md has the formulas.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from myolinks.emg.frames import held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.form import shape_match, timing

_AT_THE_LIMIT = 0.8
# The watched muscle costs little up to this share of the targets' amplitude.
_TOLERATED = 0.7
# A tense muscle is worth a hint until it is under this share of the patient's own usual.
_QUIETER_THAN_USUAL = 0.85
# Where no part is under this, there is nothing to advise.
_GOOD_ENOUGH = 0.75


class Hint(StrEnum):
    WELL_DONE = "well-done"
    PUSH_HARDER = "push-harder"
    EASE_OFF = "ease-off"
    HOLD_LONGER = "hold-longer"
    MATCH_TEMPLATE = "match-template"
    START_LATER = "start-later"
    WAKE_MUSCLE = "wake-muscle"  # a faint target did not stir
    FLICKER = "flicker"  # a faint target did
    RELAX_WATCHED_MUSCLE = "relax-watched-muscle"


@dataclass(frozen=True)
class Score:
    """Each part runs from 0 to 100."""

    reach: float  # how well the targets did what the task asked
    form: float
    isolation: float | None  # None where no muscle is watched
    success: bool  # the task's hold was completed
    hint: Hint
    hint_muscle: Muscle | None
    overshot: bool = False  # the targets rose higher than the task allows
    gold: bool = False  # they passed the gold line

    @property
    def total(self) -> float:
        # Reach scales the rest, so that a tidy twitch does not pass for a repetition.
        isolation = self.form if self.isolation is None else self.isolation
        return self.reach * (0.5 + 0.003 * self.form + 0.002 * isolation)


@dataclass(frozen=True)
class Part:
    """A part of the score, from 0 to 1, and what to say where it is the weakest."""

    value: float
    hint: Hint
    muscle: Muscle | None = None
    for_hint: float | None = None  # stands in for the value when the hint is picked

    @property
    def urgency(self) -> float:
        """How much the part needs a hint: over 0 where it is not good enough."""
        return _GOOD_ENOUGH - (self.value if self.for_hint is None else self.for_hint)

    @property
    def percent(self) -> float:
        return 100 * self.value


def form_part(levels: Samples, shape: Samples, calibration: Calibration) -> Part:
    """Score the repetition's shape and, where the exercise sets one, the targets' order."""
    match, order = shape_match(shape, calibration), timing(levels, calibration)
    if order < match:
        return Part(match * order, Hint.START_LATER, calibration.targets[1].muscle)
    return Part(match * order, Hint.MATCH_TEMPLATE)


def isolation_part(levels: Samples, calibration: Calibration, challenge: Challenge) -> Part | None:
    """Score the watched muscle against the targets. Return None where no muscle is watched."""
    held = held_level(levels)
    ratio = calibration.co_contraction(calibration.amplitudes_uv(held))
    if ratio is None or calibration.watched is None:
        return None
    value = _under_limit(ratio / _TOLERATED, challenge)
    # The hint follows the patient's own ceiling, so that a spastic leg can also hear "well done".
    for_hint = max(value, _under_limit(held[-1] / challenge.ceiling, challenge))
    if value < 0.5 and held[-1] > _QUIETER_THAN_USUAL:
        for_hint = min(for_hint, _GOOD_ENOUGH - 0.05)
    return Part(value, Hint.RELAX_WATCHED_MUSCLE, calibration.watched.muscle, for_hint)


def _under_limit(load: float, challenge: Challenge) -> float:
    if load <= 1:
        return 1 - (1 - _AT_THE_LIMIT) * float(load) ** 2
    return _AT_THE_LIMIT / math.pow(load, challenge.steepness)


def advice(targets: Part, others: Iterable[Part | None], *, success: bool) -> Part:
    """Pick the part to give a hint about: the weakest, or the targets after a narrow miss."""
    weakest = max([targets, *filter(None, others)], key=lambda part: part.urgency)
    if weakest.urgency > 0:
        return weakest
    return Part(1, Hint.WELL_DONE) if success else targets
