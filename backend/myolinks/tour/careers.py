"""What a new day, and a finished round or challenge, do to a career."""

from collections.abc import Mapping
from dataclasses import replace

from myolinks.tour import grades, trophies
from myolinks.tour.calendar import days_onward
from myolinks.tour.cast import STYLES
from myolinks.tour.matches import margin_after
from myolinks.tour.results import EventResult
from myolinks.tour.state import Career, Event, Ghost, WeekPlayed
from myolinks.tour.tees import ExerciseClub, differential, is_promoted

_ROUNDS_KEPT = 10


def on_arrival(career: Career, today: int, days_a_week: int) -> Career:
    """Move on to today's day of the tour. It is stored only once a shot has been played."""
    if career.last_played is None:
        return career
    moved = replace(career, day=career.day + days_onward(today - career.last_played, days_a_week))
    return moved if moved.season == career.season else replace(moved, met=())


def with_day_played(career: Career, today: int, days_before: int) -> Career:
    """Count today, at its first shot. `days_before` takes in those played in other games."""
    if career.last_played == today:
        return career
    career = replace(career, last_played=today, days=max(career.days, days_before) + 1)
    if not career.played_this_week:
        career = replace(career, weeks=(*career.weeks[-1:], WeekPlayed(career.this_week)))
    return trophies.award(career, trophies.for_turning_up(career))


def with_shots_of(career: Career, event: Event, clubs: Mapping[str, ExerciseClub]) -> Career:
    """Take over the shots and the efforts of an event that has ended, or is being left."""
    efforts = grades.joined(career.efforts, event.efforts)
    known = {e: grades.usual_power(efforts, e) for e in clubs if grades.knows_power(efforts, e)}
    return replace(
        career,
        shots=career.shots + event.shots,
        efforts=efforts,
        starting_power=known | career.starting_power,
    )


def with_result(
    career: Career, event: Event, result: EventResult, clubs: Mapping[str, ExerciseClub]
) -> Career:
    career = trophies.award(career, trophies.for_event(career, result))
    career, name = with_shots_of(career, event, clubs), event.name
    if result.is_record or name not in career.bests:
        career = replace(career, bests=career.bests | {name: result.score})
    if event.challenge:
        return replace(career, challenges=career.challenges + 1, rounds_since_challenge=0)
    career = _with_round(career, event, result)
    if result.match and result.match.who in STYLES:
        met = tuple(dict.fromkeys([*career.met, result.match.who]))
        career = replace(career, met=met, margin=margin_after(career.margin, result.match.verdict))
    if not is_promoted(career, clubs):
        return career
    return trophies.award(replace(career, tees=career.tees + 1), [("tees", str(career.tees + 1))])


def _with_round(career: Career, event: Event, result: EventResult) -> Career:
    total = sum(result.card)
    over_par = total - sum(result.pars)
    *earlier, week = career.weeks
    week = WeekPlayed(week.week, week.rounds + 1, min(total, week.best_round or total))
    # The first round is graded against assumed scores, so it says little of the player.
    counted = (differential(over_par, event.scale),) if career.rounds else ()
    return replace(
        career,
        rounds=career.rounds + 1,
        rounds_since_challenge=career.rounds_since_challenge + 1,
        weeks=(*earlier, week),
        over_par=(*career.over_par, over_par)[-_ROUNDS_KEPT:],
        differentials=(*career.differentials, *counted)[-_ROUNDS_KEPT:],
        ghosts=career.ghosts | {event.course: Ghost(result.card, event.trails)},
    )
