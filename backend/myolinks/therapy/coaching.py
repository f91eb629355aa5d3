"""What the patient is told of a repetition: its stars, and advice that is safe to follow."""

from typing import Literal, TypeAlias

from myolinks.emg.muscles import Muscle
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.scoring import Hint, Score

Advice: TypeAlias = Hint | Literal["stay-steady", "take-it-easy"]
_KNEE_EXTENSORS = (Muscle.VASTUS_MEDIALIS, Muscle.RECTUS_FEMORIS)
_ASKS_FOR_MORE = (Hint.PUSH_HARDER, Hint.HOLD_LONGER, Hint.WAKE_MUSCLE)


def stars_for(score: Score) -> int:
    """Give one star for trying, one for success, and one where nothing is left to advise.

    Advice follows the patient's own reference, so a weak or spastic leg can earn all three.
    """
    return 1 + score.success + (score.hint in (Hint.WELL_DONE, Hint.FLICKER))


def may_quieten(exercise: Exercise) -> bool:
    """Return whether it is safe to ask for the watched muscle to be quiet between movements."""
    # The foot is down again by then, and these muscles keep the knee from giving way.
    holds_the_knee = exercise.standing and exercise.watched in _KNEE_EXTENSORS
    return not (exercise.bears_weight or holds_the_knee)


def advice_for(hint: Hint, exercise: Exercise, *, tiring: bool) -> Advice:
    """Return the score's hint, unless following it could make a knee buckle or overtire the leg."""
    if hint is Hint.RELAX_WATCHED_MUSCLE and not may_quieten(exercise):
        return "stay-steady"
    if hint is Hint.EASE_OFF and exercise.bears_weight:
        return "stay-steady"
    if tiring and hint in _ASKS_FOR_MORE:
        return "take-it-easy"
    return hint
