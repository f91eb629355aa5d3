"""Describes a station and its session for the page."""

import math
from collections.abc import Mapping, Sequence
from typing import get_args

import numpy as np

from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.emg.quality import Fault
from myolinks.games import GAMES
from myolinks.games.clubs import club_for
from myolinks.games.course import Course
from myolinks.games.game import GameConfig, GolfSession, PlayedShot
from myolinks.golf.course import PARS
from myolinks.sources.source import Stream
from myolinks.station import messages as view
from myolinks.station.club_ranges import club_ranges
from myolinks.station.live_session import LiveSession
from myolinks.station.player import Player
from myolinks.store.preferences import Preferences
from myolinks.therapy.benchmarks import is_magnified
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.detection.trial_finder import TRIALS
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.matchers import ANY_EXERCISE_LINE
from myolinks.therapy.ratings import PAIN_TO_REPORT, Question
from myolinks.therapy.session import Phase
from myolinks.therapy.sliders import shows_sliders, slider_muscles
from myolinks.therapy.steps import Step, steps_of
from myolinks.therapy.tasks.reach import flicker_line

_RECENT_DAYS = 42


def idle_view(player: Player, stream: Stream, preferences: Preferences) -> view.State:
    config = player.config(stream)
    steps, prescribed = steps_of(config), player.prescribed.prescription.allowed
    needed = {muscle for step in steps for muscle in step.channel_map.muscles}
    return view.State(
        origin=stream.origin,
        side=player.prescribed.prescription.side,
        plan=[_dose(step) for step in steps if step.warms_up],
        left_out=[
            e.tailored().label for e in prescribed if e not in config.prescription.assignments
        ],
        message=player.prescribed.prescription.message,
        viewers=[],
        games=[each.id for each in GAMES.values() if each.is_offered(config.prescription)],
        sensors=_sensors(config.channel_muscles, list(needed), {}),
        photos=list(player.photos),
        round=Course(config, GameConfig(round=player.history.round)).round,
        pars=list(PARS),
        preferences=preferences,
        progress=_progress(player, config),
        trouble=None,
        trouble_detail=None,
        session=None,
    )


def session_view(live: LiveSession) -> view.SessionView:
    session = live.session
    step, warm_up, task, totals = session.step, session.warm_up, session.task, live.totals
    following = session.schedule.following
    notice, displaced = session.set_play.notice, live.warning.for_session(session)
    suspects = displaced.muscles if displaced else ()
    resting = session.phase is Phase.REST
    band = task.band if session.phase is Phase.PLAY else None
    return view.SessionView(
        id=str(live.recorder.session_id),
        game=live.game.id,
        task=task.kind,
        phase=session.phase,
        pause=session.pause,
        dose=_dose(step),
        next_dose=_dose(following) if following and following.set_number == 1 else None,
        set_number=step.set_number,
        repetitions_done=session.schedule.repetitions_done,
        rest_s=step.rest_s,
        rest_left_s=math.ceil(session.frames_left / FRAME_RATE_HZ) if resting else 0,
        sensors=_sensors(
            step.channel_map.channel_muscles, (*step.needed, *suspects), session.sensors.blocking
        ),
        sliders=_sliders(session),
        sliders_shown=shows_sliders(session),
        band=band and view.Band(low=band[0], high=band[1]),
        free_line=ANY_EXERCISE_LINE if step.any_exercise else None,
        notice=notice
        and view.Notice(reason=notice.reason, recognised=notice.recognised, end_s=notice.end_s),
        displaced=displaced,
        low_warm_up=bool(session.exercise and session.exercise.calibration.low_warm_up),
        tell_low_warm_up=_tells_low_warm_up(session),
        tiring=session.set_play.tiring,
        assessing=session.config.assessed_side is not None,
        told=live.told,
        controls=view.Controls(
            difficulty=session.difficulty.of(step.exercise.id),
            sensitivity=session.difficulty.sensitivity,
            adaptive=session.difficulty.adaptive,
        ),
        trials=view.Trials(
            resting=warm_up.resting,
            done=warm_up.trials,
            needed=TRIALS,
            retry=warm_up.retry,
            to_check=_to_check(session),
        ),
        round=live.game.round,
        longest_m=None if step.any_exercise else totals.longest_m.get(club_for(step.assignment)),
        shots=session.runner.n_played,
        last=totals.last and _result(totals.last, longest=totals.last_was_longest),
        summary=None if live.running else _summary(live),
    )


def levels_view(reading: SliderReading) -> view.Levels:
    return view.Levels(
        values=reading.sliders.round(3).tolist(),
        effort=round(reading.effort, 3),
        active=reading.active,
        held=round(reading.held, 3),
    )


def _dose(step: Step) -> view.Dose:
    own = None if step.any_exercise else step.assignment.own
    return view.Dose(
        exercise="free-play" if step.any_exercise else step.exercise.id,
        own=own and view.OwnExerciseText(name=own.name, instruction=own.instruction),
        figure=None if step.any_exercise else own.figure if own else step.exercise.id,
        club=club_for(step.assignment),
        standing=step.exercise.standing,
        sets=step.n_sets,
        repetitions=step.repetitions,
    )


def _sensors(
    channels: Sequence[Muscle | None], needed: Sequence[Muscle], faults: Mapping[Muscle, Fault]
) -> list[view.Sensor]:
    return [
        view.Sensor(muscle=muscle, channel=channel, fault=faults.get(muscle))
        for channel, muscle in enumerate(channels, 1)
        if muscle and muscle in needed
    ]


def _to_check(session: GolfSession) -> list[Muscle]:
    """Return the targets for whose sake the warm-up is being asked for again."""
    first_try = session.warm_up.first_try
    if first_try is None or session.phase is not Phase.CALIBRATION:
        return []
    calibration = first_try.reference.calibration
    if not calibration.low_warm_up:
        return list(calibration.faint)
    baseline = session.config.baselines[session.step.exercise.id]
    return [
        muscle
        for muscle, usual_uv in baseline.usual_uv.items()
        if calibration.trial_uv(muscle) < baseline.low_under * usual_uv
    ]


def _tells_low_warm_up(session: GolfSession) -> bool:
    """On a bad day every exercise may be low, and the patient hears of the first alone."""
    step = session.step
    low = [name for name, each in session.calibrated.items() if each.calibration.low_warm_up]
    is_opening = step.set_number == 1 and not session.schedule.repetitions_done
    return bool(low) and is_opening and (step.any_exercise or low[0] == step.exercise.id)


def _sliders(session: GolfSession) -> list[view.Slider]:
    challenge, exercise = session.task.challenge, session.exercise
    targets = {each.muscle: each for each in exercise.calibration.targets} if exercise else {}
    sliders = []
    for muscle in slider_muscles(session):
        watched, target = muscle is session.step.channel_map.watched, targets.get(muscle)
        line = None if exercise is None else challenge.ceiling if watched else challenge.line
        by_flicker = exercise is not None and muscle in exercise.calibration.faint
        if target and by_flicker:
            line = flicker_line(target)
        faint = target is not None and is_magnified(target)
        sliders.append(
            view.Slider(
                muscle=muscle, watched=watched, line=line, faint=faint, by_flicker=by_flicker
            )
        )
    return sliders


def _result(played: PlayedShot, *, longest: bool) -> view.Result:
    score = played.repetition.score
    shapes = played.repetition.shape.T.round(2).tolist()
    templates = np.transpose(played.calibration.template).round(2).tolist()
    return view.Result(
        number=played.number,
        exercise=played.exercise_id,
        task=played.repetition.task.kind,
        score=round(score.total),
        reach=round(score.reach),
        form=round(score.form),
        isolation=None if score.isolation is None else round(score.isolation),
        success=score.success,
        hint=score.hint,
        hint_muscle=score.hint_muscle,
        shot=played.outcome.shot,
        stroke=played.outcome.stroke,
        longest=longest,
        traces=[
            view.Trace(muscle=target.muscle, played=shape, template=template)
            for target, shape, template in zip(
                played.calibration.targets, shapes, templates, strict=True
            )
        ],
        chosen_template=played.calibration.best_template is not None,
    )


def _summary(live: LiveSession) -> view.Summary:
    shots = live.session.runner.n_played
    # Someone who stopped before any shot may still have stopped for pain.
    questions = get_args(Question) if shots else ("pain",)
    return view.Summary(
        completed=live.session.completed,
        mean_score=round(live.totals.score_sum / shots) if shots else None,
        longest_m=live.totals.longest_today_m,
        question=next((each for each in questions if each not in live.ratings), None),
        in_pain=(live.ratings.get("pain") or 0) >= PAIN_TO_REPORT,
    )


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
