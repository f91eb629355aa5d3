"""Begins a round or a challenge, and plays one swing of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from myolinks.golf.courses import COURSES, pars_of
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import CourseId, Hole, Lie
from myolinks.golf.round import Round, Stroke, settle
from myolinks.golf.shot import Shot
from myolinks.golf.strokes import ShotKind, Swing, kind_of, landing_of
from myolinks.tour import grades, programme
from myolinks.tour.cast import CompanyChoice
from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.matches import match_for
from myolinks.tour.results import ChallengeId, EventResult, MatchResult
from myolinks.tour.state import Career, Event
from myolinks.tour.tees import ExerciseClub, good_shot_m, scale_of


@dataclass(frozen=True)
class Bag:
    """The clubs that the prescription hands over."""

    clubs: Mapping[str, ExerciseClub]  # by exercise
    ahead: Sequence[str]  # the exercises of the next few repetitions


@dataclass(frozen=True)
class Swung:
    """What one swing did in its event."""

    after: Event
    kind: ShotKind
    shot: Shot
    stroke: Stroke | None
    laid_up: bool = False
    given: int = 0
    points: float | None = None

    @property
    def is_last(self) -> bool:
        event = self.after
        if event.challenge:
            return len(event.points) >= CHALLENGES[event.challenge].balls
        return event.round is not None and event.round.total is not None


def begin(career: Career, name: CourseId | ChallengeId, bag: Bag, company: CompanyChoice) -> Event:
    """Begin a round on a course, or a challenge on this week's."""
    if name in CHALLENGES:
        return made_ready(career, Event(career.this_week.course, career.season, name), bag)
    assert name in COURSES
    for_cup = programme.is_for_cup(career, name)
    match = match_for(career, name, company, for_cup=for_cup)
    return made_ready(career, Event(name, career.season, for_cup=for_cup, match=match), bag)


def made_ready(career: Career, event: Event, bag: Bag) -> Event:
    """Lay out the next green or hole for the clubs to come, unless it has been begun."""
    if event.challenge:
        reach_m, best = bag.clubs[bag.ahead[0]].reach_m, career.bests.get(event.challenge)
        return replace(event, round=CHALLENGES[event.challenge].green(event, reach_m, best))
    if event.round and event.round.strokes:
        return event
    card = event.round.card if event.round else ()
    scale = fmean(_scale(career, event, name, bag) for name in bag.clubs)
    hole = _hole(career, event, len(card) + 1, bag)
    return replace(event, round=Round(hole, card=card), scale=scale)


def next_kind(event: Event, reach_m: float) -> ShotKind:
    if event.challenge:
        return CHALLENGES[event.challenge].kind
    assert event.round
    return kind_of(event.round, reach_m)


def swing_in(career: Career, event: Event, swing: Swing, bag: Bag, *, putting: bool) -> Swung:
    """Play one swing. `bag` holds the clubs that come after it."""
    event = replace(event, shots=event.shots + 1)
    kind = next_kind(event, swing.reach_m)
    if event.challenge:
        shot, stroke, points = CHALLENGES[event.challenge].hit(event.round, swing)
        after = made_ready(career, replace(event, points=(*event.points, points)), bag)
        return Swung(after, kind, shot, stroke, points=points)
    before = event.round
    assert before
    landing = landing_of(before, swing, putting=putting)
    stroke = settle(
        before,
        landing.shot,
        landing.end,
        landing.lie,
        landing.given,
        lambda number: _hole(career, event, number, bag),
    )
    end = stroke.end if stroke.lie is not Lie.WATER else before.hole.drop_for(stroke.end)
    n, point = len(before.card), (round(end.x, 1), round(end.z / before.hole.pin.z, 4))
    trail = (*event.trails[n], point) if before.strokes else (point,)
    after = replace(event, round=stroke.after, trails=(*event.trails[:n], trail))
    if stroke.hole_score and stroke.after.total is None:
        after = made_ready(career, after, bag)
    return Swung(after, kind, landing.shot, stroke, landing.laid_up, landing.given)


def result_of(career: Career, event: Event, match: MatchResult | None) -> EventResult:
    """Sum up an event that has had its last swing."""
    best = career.bests.get(event.name)
    if event.challenge:
        score = CHALLENGES[event.challenge].score(event.points)
        is_record = best is not None and score > best
        return EventResult(event.course, event.challenge, (), (), score, is_record, match, False)
    assert event.round
    card, pars = event.round.card, pars_of(event.course)
    is_record = best is not None and sum(card) < best
    return EventResult(event.course, None, card, pars, sum(card), is_record, match, event.for_cup)


def _scale(career: Career, event: Event, exercise_id: str, bag: Bag) -> float:
    efforts = grades.joined(career.efforts, event.efforts)
    return scale_of(career, efforts, exercise_id, bag.clubs[exercise_id])


def _hole(career: Career, event: Event, number: int, bag: Bag) -> Hole:
    shots_m = [good_shot_m(bag.clubs[e], _scale(career, event, e, bag)) for e in bag.ahead]
    return lay_out(COURSES[event.course][number - 1], event.course, number, shots_m, event.season)
