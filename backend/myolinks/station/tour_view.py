"""Describes a player's tour between sessions: the map, the clubhouse and what comes next."""

from collections.abc import Mapping, Sequence

from myolinks.games.strikes import range_factor
from myolinks.games.tour import TourGame, allowed_by
from myolinks.golf.courses import pars_of
from myolinks.golf.hole import CourseId
from myolinks.golf.shot import Club, range_m
from myolinks.station import tour_messages as view
from myolinks.station.event_view import event_view
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.game import Turn
from myolinks.therapy.recovery.days import Day
from myolinks.therapy.recovery.estimates import gain_four_weeks_ago
from myolinks.therapy.tasks import allowed_tasks
from myolinks.tour.calendar import WEEKS, Week
from myolinks.tour.play import TourPlay
from myolinks.tour.programme import choices
from myolinks.tour.results import ChallengeId


def tour_view(
    game: TourGame,
    config: SessionConfig,
    chosen: CourseId | ChallengeId | None,
    four_weeks: Sequence[view.ThenAndNow],
) -> view.TourView:
    tour, career, prescription = game.tour, game.tour.career, config.prescription
    allowed = allowed_by(prescription).challenges
    offered = choices(career, allowed)
    weeks = [
        view.Week(
            number=each.number,
            course=each.course,
            opens_course=each.opens_course,
            for_cup=not each.opens_course,
            rival=each.rival,
            challenge=each.challenge if each.challenge in allowed else None,
        )
        for each in Week(career.season, WEEKS).so_far
    ]
    turn = Turn(game.next_exercise, allowed_tasks(prescription), prescription)
    return view.TourView(
        season=career.season,
        week=career.week,
        week_is_new=career.played_this_week is None,
        weeks=weeks,
        choices=offered,
        chosen=chosen if chosen in offered else None,
        guest=tour.guest.role if tour.guest else None,
        event=event_view(game, turn),
        tees=career.tees,
        handicap=career.handicap,
        rounds=career.rounds,
        bests=[view.Best(of=name, score=score) for name, score in career.bests.items()],
        trophies=list(career.trophies),
        four_weeks=list(four_weeks),
        postcard=_postcard(tour),
    )


def then_and_now(
    game: TourGame, days: Mapping[str, Sequence[Day]], today: int
) -> list[view.ThenAndNow]:
    """List the clubs that reach further than four weeks ago, where chance does not explain it."""
    found: dict[Club, view.ThenAndNow] = {}
    for name, now in game.exercise_clubs.items():
        then = gain_four_weeks_ago(days.get(name, []), today) if now.is_clear else None
        if then is not None and range_factor(then) < now.factor and now.club not in found:
            then_m = range_m(now.club) * range_factor(then)
            found[now.club] = view.ThenAndNow(club=now.club, then_m=then_m, now_m=now.reach_m)
    return list(found.values())


def _postcard(tour: TourPlay) -> view.Postcard | None:
    """Show the latest week with a finished round, or before there is one, the holes so far."""
    career, event = tour.career, tour.event
    if not career.weeks:
        return None
    played = next((each for each in reversed(career.weeks) if each.rounds), career.weeks[-1])
    week, holes = played.week, played.rounds * len(pars_of(played.week.course))
    if played is career.weeks[-1] and event.round:
        holes += len(event.round.card)
    won = [each for each in career.trophies if Week.of_day(each.day) == week]
    return view.Postcard(
        week=week.number,
        course=week.course,
        holes=holes,
        best_round=played.best_round,
        # A promotion tells of the leg, which a postcard must not.
        trophies=[each for each in won if each.kind != "tees"],
    )
