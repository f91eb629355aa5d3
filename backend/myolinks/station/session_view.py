"""Describes a session for the page."""

import math
from statistics import fmean
from typing import Literal, get_args

import numpy as np

from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.games.clubs import club_for
from myolinks.games.game import GolfSession, PlayedShot
from myolinks.station import messages as view
from myolinks.station.event_view import event_view, tour_shot
from myolinks.station.live_session import LiveSession
from myolinks.station.shot_totals import ShotTotals
from myolinks.station.step_view import dose_view, sensors_view
from myolinks.therapy.benchmarks import is_magnified
from myolinks.therapy.coaching import stars_for
from myolinks.therapy.detection.trial_finder import TRIALS
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.matchers import ANY_EXERCISE_LINE
from myolinks.therapy.phase import Phase
from myolinks.therapy.ratings import PAIN_TO_REPORT, Question
from myolinks.therapy.sliders import shows_sliders, slider_muscles
from myolinks.therapy.steps import Step
from myolinks.therapy.symptoms import STRONG_PAIN
from myolinks.therapy.tasks.reach import flicker_line


def session_view(live: LiveSession) -> view.SessionView:
    session = live.session
    step, warm_up, task, totals = session.step, session.warm_up, session.task, live.totals
    following = session.schedule.following
    notice, displaced = session.set_play.notice, live.warning.for_session(session)
    suspects = displaced.muscles if displaced else ()
    countdowns = session.countdowns
    band = task.band if session.phase is Phase.PLAY else None
    return view.SessionView(
        id=str(live.recorder.session_id),
        game=live.game.id,
        task=task.kind,
        phase=session.phase,
        pause=session.pause,
        dose=dose_view(step),
        next_dose=dose_view(following) if following and _begins_exercise(following) else None,
        set_number=step.set_number,
        repetitions_done=session.schedule.repetitions_done,
        rest_s=countdowns.length_s,
        rest_left_s=math.ceil(countdowns.frames_left / FRAME_RATE_HZ),
        lesson_step=countdowns.lesson_step,
        on_feet=countdowns.on_feet,
        practice=live.practice,
        set_means=None if session.phase in (Phase.PLAY, Phase.CALIBRATION) else _set_means(totals),
        skip_to=_skip_to(session),
        going_on_without=live.going_on_without,
        sensors=sensors_view(
            step.channel_map.channel_muscles, (*step.needed, *suspects), session.sensors.blocking
        ),
        sliders=_sliders(session),
        sliders_shown=shows_sliders(session),
        band=band and view.Band(low=band[0], high=band[1]),
        gold_line=task.gold_line if session.phase is Phase.PLAY else None,
        free_line=ANY_EXERCISE_LINE if step.any_exercise else None,
        choices=session.schedule.choices_due,
        notice=notice
        and view.Notice(reason=notice.reason, recognised=notice.recognised, end_s=notice.end_s),
        displaced=displaced,
        low_warm_up=session.is_low_day,
        tell_low_warm_up=_tells_low_warm_up(session),
        tiring=session.fatigue.tiring
        or (session.phase is not Phase.PLAY and session.fatigue.spares_effort),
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
        event=live.tour and event_view(live.tour, session.runner.turn(step.exercise.id)),
        longest_m=None if step.any_exercise else totals.longest_m.get(club_for(step.assignment)),
        shots=session.runner.n_played,
        last=totals.last and _result(totals.last, totals),
        summary=None if live.running else _summary(live),
    )


def levels_view(reading: SliderReading) -> view.Levels:
    return view.Levels(
        values=reading.sliders.round(3).tolist(),
        effort=round(reading.effort, 3),
        active=reading.active,
        held=round(reading.held, 3),
        calm=round(reading.calm, 1),
    )


def _begins_exercise(step: Step) -> bool:
    return step.set_number == 1 if step.any_exercise else step.warms_up


def _skip_to(session: GolfSession) -> Literal["next", "end"] | None:
    if not (skipped := session.skippable):
        return None
    return "next" if session.schedule.goes_on_without(skipped) else "end"


def _set_means(totals: ShotTotals) -> view.SetMeans | None:
    """Average the set's full efforts, or its other repetitions where it had none."""
    played = [each.repetition for each in totals.in_set]
    if not played:
        return None
    alike = [each for each in played if each.task.full_effort] or played
    isolations = [each.score.isolation for each in alike if each.score.isolation is not None]
    return view.SetMeans(
        task=alike[0].task.kind,
        score=round(fmean(each.score.total for each in alike)),
        reach=round(fmean(each.score.reach for each in alike)),
        form=round(fmean(each.score.form for each in alike)),
        isolation=round(fmean(isolations)) if isolations else None,
        stars=sum(stars_for(each.score) for each in played),
    )


def _to_check(session: GolfSession) -> list[Muscle]:
    """Return the targets for whose sake the warm-up is being asked for again."""
    first_try = session.warm_up.first_try
    if first_try is None or session.exercise:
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
    is_opening = _begins_exercise(step) and not session.schedule.n_played_in_step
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


def _result(played: PlayedShot, totals: ShotTotals) -> view.Result:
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
        stars=stars_for(score),
        advice=totals.last_advice,
        shot=played.outcome.shot,
        stroke=played.outcome.stroke,
        longest=totals.last_was_longest,
        traces=[
            view.Trace(muscle=target.muscle, played=shape, template=template)
            for target, shape, template in zip(
                played.calibration.targets, shapes, templates, strict=True
            )
        ],
        chosen_template=played.calibration.best_template is not None,
        tour=played.outcome.tour and tour_shot(played.outcome.tour),
    )


def _summary(live: LiveSession) -> view.Summary:
    shots = live.session.runner.n_played
    # Someone who stopped before any shot may still have stopped for pain.
    questions = get_args(Question) if shots else ("pain",)
    if live.worst_pain >= STRONG_PAIN:
        questions = ()
    return view.Summary(
        completed=live.session.completed,
        mean_score=round(live.totals.score_sum / shots) if shots else None,
        longest_m=live.totals.longest_today_m,
        question=next((each for each in questions if each not in live.ratings), None),
        in_pain=live.worst_pain >= PAIN_TO_REPORT,
        finished=live.totals.finished,
        trophies=live.totals.trophies,
    )
