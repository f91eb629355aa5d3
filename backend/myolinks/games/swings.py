"""Turns a repetition's score into a swing on the tour, graded against the player's own usual."""

import math

from myolinks.golf.shot import Club
from myolinks.golf.strokes import Swing
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.scoring import Score
from myolinks.tour.grades import grade_of, key_of
from myolinks.tour.state import Efforts

# However the others went, a repetition that fell short of its task is no better than usual.
_MOST_WITHOUT_SUCCESS = 0.5
_HOLD_WEIGHT = 0.4  # in a band's quality; the rest is steadiness


def swing_of(
    exercise_id: str, repetition: ScoredRepetition, usual: Efforts, club: Club, reach_m: float
) -> tuple[Swing, Efforts]:
    """Return the swing in still air, and what to remember of it for grading later ones."""
    score, task = repetition.score, repetition.task
    is_band, power = task.band is not None, score.reach / 100
    key = key_of(exercise_id, "band" if is_band else "full")
    quality = _band_quality(score) if is_band else _full_quality(score)
    grade = grade_of(quality, usual.get(key, ()))
    if not score.success:
        grade = min(grade, _MOST_WITHOUT_SUCCESS)
    efforts: Efforts = {key: (round(100 * quality),)}
    if not is_band:
        # A twitch finds no fairway, even among other twitches.
        grade = min(grade, 1.2 * power)
    if task.full_effort:
        efforts[key_of(exercise_id, "power")] = (round(score.reach),)
    # A tense watched muscle pulls the ball to the left, and poor form fades it to the right.
    side = -1 if score.isolation is not None and score.isolation < score.form else 1
    gold = None if task.gold_line is None else score.gold
    # With a band the golfer picks the club for the distance, and the leg decides how well.
    return Swing(club, reach_m, 1 if is_band else power, grade, side, score.overshot, gold), efforts


def _isolation(score: Score) -> float:
    return 1.0 if score.isolation is None else score.isolation / 100


def _full_quality(score: Score) -> float:
    return score.reach / 100 * math.sqrt(score.form / 100 * _isolation(score))


def _band_quality(score: Score) -> float:
    control = (_HOLD_WEIGHT * score.reach + (1 - _HOLD_WEIGHT) * score.steadiness) / 100
    return control * math.sqrt(_isolation(score))
