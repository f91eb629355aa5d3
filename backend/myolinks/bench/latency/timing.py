"""Follows one step along the trails that it left on its way to the screen."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from myolinks.bench.latency.steps import BEFORE_S, HOLD_S, Step
from myolinks.emg.envelopes import EnvelopeMethod, envelope_of

STAGES = {
    "envelope": "the envelope rises",
    "block": "its block fills",
    "station": "the station reads it",
    "socket": "it reaches the page",
    "frame": "the page draws it",
}
_REST_S = 0.3
_SETTLING_S = 0.4
# A busy computer shows the plateau late. Any later than these, it could be the next step's.
_LATE_BY_S = (0, 0.5, 1.0)

Trail = deque[tuple[float, float]]  # each time that the slider's level changed, and to what


@dataclass(frozen=True)
class Timing:
    envelope: EnvelopeMethod
    stages_ms: tuple[float, ...]  # in the order of STAGES

    @property
    def total_ms(self) -> float:
        return sum(self.stages_ms)


def halfway_s(trail: Trail, due_s: float) -> float | None:
    """When the level first passed halfway from its rest before the step to its plateau after."""
    times_s, levels = np.array([(-np.inf, 0), *trail]).T

    def mean(start_s: float, end_s: float) -> float:
        moments_s = due_s + np.linspace(start_s, end_s, 200)
        return float(levels[np.searchsorted(times_s, moments_s, side="right") - 1].mean())

    rest = mean(-_REST_S, 0)
    for late_s in _LATE_BY_S:
        plateau = mean(_SETTLING_S + late_s, HOLD_S + late_s)
        halfway = (rest + plateau) / 2
        # A level that is past halfway already still belongs to the step before.
        if plateau > 2 * rest and levels[times_s <= due_s][-1] <= halfway:
            return float(times_s[(times_s > due_s) & (levels > halfway)][0])
    return None


def time_step(step: Step, rate_hz: float, *trails: Trail) -> Timing | None:
    """The trails are the station's, the socket's and the screen's. None where one shows no step."""
    envelope = envelope_of(step.first_target_uv, rate_hz, step.envelope)[:, 0]
    times_s = step.due_s - BEFORE_S + np.arange(1, len(envelope) + 1) / rate_hz
    ideal = deque(zip(times_s, envelope, strict=True))
    found = [halfway_s(trail, step.due_s) for trail in (ideal, *trails)]
    if None in found:
        return None
    risen_s, read_s, *later_s = filter(None, found)
    delivered_s = max((each for each in step.delivered_s if each <= read_s), default=read_s)
    # Each trail has its own halfway, so a stage could seem to end just before it began.
    moments_s = np.array([step.due_s, risen_s, delivered_s, read_s, *later_s])
    moments_s = np.minimum.accumulate(moments_s[::-1])[::-1]
    return Timing(step.envelope, tuple((1000 * np.diff(moments_s)).tolist()))
