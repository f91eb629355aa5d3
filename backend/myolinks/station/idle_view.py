"""Describes a station between sessions for the page: today's plan, and the progress so far."""

from dataclasses import dataclass, replace

from myolinks.games import GAMES
from myolinks.games.course import Course
from myolinks.games.game import GameConfig
from myolinks.games.tour import TourGame
from myolinks.golf.course import PARS
from myolinks.golf.hole import CourseId
from myolinks.sources.source import Stream
from myolinks.station import messages as view
from myolinks.station.club_ranges import club_ranges
from myolinks.station.player import Player
from myolinks.station.step_view import dose_view, sensors_view
from myolinks.station.tour_messages import TourView
from myolinks.station.tour_view import then_and_now, tour_view
from myolinks.store.preferences import Preferences
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.daily_dose import doses_of, shared_out, times_through
from myolinks.therapy.steps import steps_of
from myolinks.tour.cast import Role
from myolinks.tour.results import ChallengeId

_RECENT_DAYS = 42


@dataclass(frozen=True)
class TourWishes:
    """What the player has asked of the tour for now. Unlike a setting, it is not stored."""

    chosen: CourseId | ChallengeId | None = None  # until it has been begun
    guest: Role | None = None  # for the day


def idle_view(
    player: Player, stream: Stream, preferences: Preferences, wishes: TourWishes | None = None
) -> view.State:
    config, prescription = player.config(stream), player.prescribed.prescription
    allowed, wellbeing = config.prescription.allowed, player.today.wellbeing
    steps = steps_of(replace(config, done={}))
    finished = times_through(allowed, player.today.played) > 0
    done = shared_out(allowed, doses_of(allowed) if finished else config.done)
    firsts = zip((step for step in steps if step.warms_up), done, strict=True)
    plan = [dose_view(step, n_done) for step, n_done in firsts]
    needed = {muscle for step in steps for muscle in step.needed}
    return view.State(
        origin=stream.origin,
        side=prescription.side,
        plan=[each for each in plan if not (each.standing and wellbeing.keeps_seated)],
        day=view.Day(
            finished=finished,
            complaints=list(wellbeing.complaints),
            ended_by_pain=wellbeing.ends_the_day,
        ),
        whom_to_call=view.WhomToCall(
            name=prescription.contact_name,
            phone=prescription.contact_phone,
            emergency_number=prescription.emergency_number,
            has_clinic=player.has_clinic,
        ),
        left_out=[
            each.tailored().label
            for each in prescription.allowed
            if each not in config.prescription.assignments
        ],
        message=prescription.message,
        viewers=[],
        games=[each.id for each in GAMES.values() if each.is_offered(config.prescription)],
        sensors=sensors_view(config.channel_muscles, list(needed), {}),
        photos=list(player.photos),
        round=Course(config, GameConfig(round=player.history.round)).round,
        pars=list(PARS),
        tour=_tour(player, config, preferences, wishes or TourWishes()),
        preferences=preferences,
        progress=_progress(player, config),
        trouble=None,
        trouble_detail=None,
        session=None,
    )


def _tour(
    player: Player, config: SessionConfig, preferences: Preferences, wishes: TourWishes
) -> TourView:
    visit = player.visit(preferences.company, wishes.chosen)
    game = TourGame(config, GameConfig(TourGame.id, visit=visit))
    game.tour.invite(wishes.guest)
    four_weeks = then_and_now(game, player.history.exercise_days, visit.today)
    return tour_view(game, config, wishes.chosen, four_weeks)


def _progress(player: Player, config: SessionConfig) -> view.Progress:
    history = player.history
    return view.Progress(
        goal_days=player.prescribed.prescription.days_a_week,
        recent_days=list(history.days[-_RECENT_DAYS:]),
        days=len(history.days),
        shots=history.shots,
        longest=[view.Longest(club=club, distance_m=m) for club, m in history.longest_m.items()],
        best_score=None if history.best_score is None else round(history.best_score),
        best_round=history.best_round,
        clubs=club_ranges(config),
    )
