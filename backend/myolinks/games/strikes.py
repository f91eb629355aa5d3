"""Turns a repetition's score into how the club meets the ball."""

from myolinks.golf.shot import Strike, Touch
from myolinks.therapy.scoring import Score


def range_factor(gain: float) -> float:
    """Return how much further the clubs reach after a gain. A doubled amplitude gives 1.69."""
    return 1 + gain


def strike_of(score: Score, factor: float = 1.0) -> Strike:
    """Poor form fades the ball to the right; a tense watched muscle pulls it to the left."""
    isolation = 100.0 if score.isolation is None else score.isolation
    error = (1 - score.form * isolation / 100**2) ** 1.5
    return Strike(score.reach / 100, -error if isolation < score.form else error, factor)


def touch_of(score: Score) -> Touch:
    return Touch(score.reach / 100, too_firm=score.overshot)
