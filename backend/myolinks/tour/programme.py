"""Picks what the player plays next, so that they never need to choose."""

from collections.abc import Collection

from myolinks.golf.hole import CourseId
from myolinks.tour.results import ChallengeId
from myolinks.tour.state import Career

_REVISIT_EVERY = 3  # rounds in a week


def choices(career: Career, allowed: Collection[ChallengeId]) -> list[CourseId | ChallengeId]:
    week = career.this_week
    return [*week.open_courses, *(each for each in week.open_challenges if each in allowed)]


def next_up(career: Career, allowed: Collection[ChallengeId]) -> CourseId | ChallengeId:
    """Return what is new, or else a round of this week's course, with challenges in between."""
    week = career.this_week
    if unplayed := [each for each in choices(career, allowed) if each not in career.bests]:
        return unplayed[0]
    played = career.played_this_week
    n_rounds = played.rounds if played else 0
    challenges = [each for each in week.open_challenges if each in allowed]
    # A lone challenge would wear thin after every round, and a week opens with its own round.
    if challenges and n_rounds and career.rounds_since_challenge >= 1 + (len(challenges) == 1):
        return challenges[career.challenges % len(challenges)]
    others = [each for each in week.open_courses if each != week.course]
    if not others or (n_rounds + 1) % _REVISIT_EVERY:
        return week.course
    unwon = [each for each in others if each in week.open_cups and not career.has("cup", each)]
    return unwon[0] if unwon else others[(career.week + n_rounds // _REVISIT_EVERY) % len(others)]


def is_for_cup(career: Career, course: CourseId) -> bool:
    """A cup is played for in its own week, and at any later time until it has been won."""
    week = career.this_week
    if course == week.course and not week.opens_course:
        return True
    return course in week.open_cups and not career.has("cup", course)
