"""Grades a repetition against the player's own recent ones.

Scores differ far more between legs than between one leg's efforts. On a fixed scale a spastic leg
would miss every fairway and a mild one none, and neither would see what a better effort does.
"""

import math
from statistics import fmean, median
from typing import Literal

from myolinks.tour.state import Efforts

# The score at a line, the score in a band, and a full effort's power.
Measure = Literal["full", "band", "power"]

_KEPT = 60
_BLUR = 0.02  # scores that are nearer than about this are not told apart
# These stand in until the player has efforts of their own.
_ASSUMED = (45, 68, 80, 90)
_ENOUGH = 12
# A repetition as good as this is clean whatever the others were, and finds the fairway.
_CLEAN, _CLEAN_GRADE = 0.92, 0.55
_ASSUMED_POWER = 80


def grade_of(score: float, usual: tuple[int, ...]) -> float:
    """Return the share of the usual scores, in per cent, that this one, from 0 to 1, beats."""
    n_assumed = max(_ENOUGH - len(usual), 0) // 3
    weight = n_assumed / (n_assumed + len(usual)) if usual else 1
    share = weight * _share_beaten(score, _ASSUMED)
    if usual:
        share += (1 - weight) * _share_beaten(score, usual)
    return max(share, _CLEAN_GRADE) if score >= _CLEAN else share


def _share_beaten(score: float, others: tuple[int, ...]) -> float:
    return fmean((1 + math.tanh((score - each / 100) / _BLUR)) / 2 for each in others)


def key_of(exercise_id: str, measure: Measure) -> str:
    return f"{exercise_id} {measure}"


def joined(earlier: Efforts, later: Efforts) -> Efforts:
    return earlier | {key: (earlier.get(key, ()) + each)[-_KEPT:] for key, each in later.items()}


def usual_power(efforts: Efforts, exercise_id: str) -> float:
    return median(efforts.get(key_of(exercise_id, "power")) or [_ASSUMED_POWER]) / 100


def knows_power(efforts: Efforts, exercise_id: str) -> bool:
    return len(efforts.get(key_of(exercise_id, "power"), ())) >= _ENOUGH
