"""Turns a repetition's score into a swing on the tour, graded against the player's own usual."""

from myolinks.golf.shot import Club
from myolinks.golf.strokes import Swing
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.tour.grades import grade_of, key_of
from myolinks.tour.state import Efforts

# However the others went, a repetition that fell short of its task is no better than usual.
_MOST_WITHOUT_SUCCESS = 0.5
# At a line it is also no better than this many times its score, so a twitch misses even among other
# twitches. A band has no such limit, since a leg may try hard and never hold one.
_MOST_BY_SCORE = 1.5


def swing_of(
    exercise_id: str, repetition: ScoredRepetition, usual: Efforts, club: Club, reach_m: float
) -> tuple[Swing, Efforts]:
    """Return the swing in still air, and what to remember of it for grading later ones."""
    score, task = repetition.score, repetition.task
    is_band, power = task.band is not None, score.reach / 100
    key = key_of(exercise_id, "band" if is_band else "full")
    grade = grade_of(score.total / 100, usual.get(key, ()))
    if not score.success:
        grade = min(grade, _MOST_WITHOUT_SUCCESS)
    if not (score.success or is_band):
        grade = min(grade, _MOST_BY_SCORE * score.total / 100)
    efforts: Efforts = {key: (round(score.total),)}
    if task.full_effort:
        efforts[key_of(exercise_id, "power")] = (round(score.reach),)
    # A tense watched muscle pulls the ball to the left, and poor form fades it to the right.
    side = -1 if score.isolation is not None and score.isolation < score.form else 1
    gold = None if task.gold_line is None else score.gold
    # With a band the golfer picks the club for the distance, and the leg decides how well.
    return Swing(club, reach_m, 1 if is_band else power, grade, side, score.overshot, gold), efforts
