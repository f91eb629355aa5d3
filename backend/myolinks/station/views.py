"""Describes a station and its session for the page."""

import math
from collections.abc import Mapping, Sequence
from typing import get_args

import numpy as np

from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.muscles import Muscle
from myolinks.emg.quality import Fault
from myolinks.golf.course import PARS
from myolinks.golf.round import first_tee
from myolinks.sources.source import Stream
from myolinks.station import messages as view
from myolinks.station.live_session import LiveSession
from myolinks.station.player import Player
from myolinks.store.preferences import Preferences
from myolinks.therapy.calibration import TRIALS
from myolinks.therapy.events import Played
from myolinks.therapy.feedback import Reading
from myolinks.therapy.matchers import FREE_LINE
from myolinks.therapy.ratings import PAIN_TO_REPORT, Question
from myolinks.therapy.session import Phase, Session
from myolinks.therapy.steps import Mode, Step, clubs_ahead, plan

_RECENT_DAYS = 42


def idle_view(player: Player, stream: Stream, preferences: Preferences) -> view.State:
    setup = player.setup(stream, Mode.RANGE)
    steps, prescribed = plan(setup), player.prescribed.prescription.allowed
    needed = {muscle for step in steps for muscle in step.channel_map.muscles}
    return view.State(
        origin=stream.origin,
        side=player.prescribed.prescription.side,
        plan=[_dose(step) for step in steps if step.calibrates],
        left_out=[
            e.tailored().label for e in prescribed if e not in setup.prescription.assignments
        ],
        message=player.prescribed.prescription.message,
        watchers=[],
        free_play=setup.prescription.has_free_play,
        sensors=_sensors(setup.channel_muscles, list(needed), {}),
        photos=list(player.photos),
        round=player.history.round or first_tee(clubs_ahead(steps, 0)),
        pars=list(PARS),
        preferences=preferences,
        progress=_progress(player),
        trouble=None,
        trouble_detail=None,
        session=None,
    )


def session_view(live: LiveSession) -> view.SessionView:
    session = live.session
    step, calibrator, challenge = session.step, session.calibrator, session.challenge
    following = session.schedule.following
    notice, displaced = session.notice, live.displaced
    suspects = displaced.muscles if displaced else ()
    resting = session.phase is Phase.REST
    putting = challenge.putt and session.phase is Phase.PLAY
    return view.SessionView(
        id=str(live.recorder.session_id),
        phase=session.phase,
        pause=session.pause,
        dose=_dose(step),
        next_dose=_dose(following) if following and following.set_number == 1 else None,
        set_number=step.set_number,
        repetitions_done=session.schedule.repetitions_done,
        rest_s=step.rest_s,
        rest_left_s=math.ceil(session.frames_left / FRAME_RATE_HZ) if resting else 0,
        sensors=_sensors(
            step.channel_map.channel_muscles, (*step.needed, *suspects), session.faults
        ),
        sliders=_sliders(session),
        sliders_shown=session.shows_sliders,
        band=view.Band(low=challenge.band[0], high=challenge.band[1]) if putting else None,
        free_line=FREE_LINE if step.free else None,
        notice=notice
        and view.Notice(reason=notice.reason, recognised=notice.recognised, end_s=notice.end_s),
        displaced=displaced,
        tiring=session.tiring,
        assessing=session.setup.assessed_side is not None,
        told=live.told,
        controls=view.Controls(
            difficulty=session.difficulty.difficulty(step.exercise.id),
            sensitivity=session.difficulty.sensitivity,
            adaptive=session.difficulty.adaptive,
        ),
        trials=view.Trials(
            resting=calibrator.resting,
            done=calibrator.trials,
            needed=TRIALS,
            retry=calibrator.retry,
        ),
        round=session.game.round,
        longest_m=None if step.free else live.longest_m.get(step.exercise.club),
        shots=session.game.shots,
        last=live.last and _result(live.last, longest=live.last_was_longest),
        summary=None if live.running else _summary(live),
    )


def levels_view(reading: Reading) -> view.Levels:
    return view.Levels(
        values=reading.sliders.round(3).tolist(),
        effort=round(reading.effort, 3),
        active=reading.active,
        held=round(reading.held, 3),
    )


def _dose(step: Step) -> view.Dose:
    own = None if step.free else step.assignment.own
    return view.Dose(
        exercise="free-play" if step.free else step.exercise.id,
        own=own and view.Words(name=own.name, instruction=own.instruction),
        figure=None if step.free else own.figure if own else step.exercise.id,
        club=step.exercise.club,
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


def _sliders(session: Session) -> list[view.Slider]:
    challenge = session.challenge
    sliders = []
    for muscle in session.slider_muscles:
        watched = muscle is session.step.channel_map.watched
        line = session.drill and (challenge.ceiling if watched else challenge.line)
        sliders.append(view.Slider(muscle=muscle, watched=watched, line=line))
    return sliders


def _result(played: Played, *, longest: bool) -> view.Result:
    score = played.repetition.score
    shapes = played.repetition.shape.T.round(2).tolist()
    templates = np.transpose(played.calibration.template).round(2).tolist()
    return view.Result(
        number=played.number,
        exercise=played.exercise_id,
        score=round(score.total),
        reach=round(score.reach),
        form=round(score.form),
        isolation=None if score.isolation is None else round(score.isolation),
        success=score.success,
        hint=score.hint,
        hint_muscle=score.hint_muscle,
        shot=played.shot,
        stroke=played.stroke,
        longest=longest,
        traces=[
            view.Trace(muscle=target.muscle, played=shape, template=template)
            for target, shape, template in zip(
                played.calibration.targets, shapes, templates, strict=True
            )
        ],
    )


def _summary(live: LiveSession) -> view.Summary:
    shots = live.session.game.shots
    # Someone who stopped before any shot may still have stopped for pain.
    questions = get_args(Question) if shots else ("pain",)
    return view.Summary(
        completed=live.session.completed,
        mean_score=round(live.score_sum / shots) if shots else None,
        longest_m=live.longest_today_m,
        question=next((each for each in questions if each not in live.ratings), None),
        in_pain=(live.ratings.get("pain") or 0) >= PAIN_TO_REPORT,
    )


def _progress(player: Player) -> view.Progress:
    history = player.history
    return view.Progress(
        goal_days=player.prescribed.prescription.days_a_week,
        recent_days=list(history.days[-_RECENT_DAYS:]),
        days=len(history.days),
        shots=history.shots,
        longest=[view.Longest(club=club, distance_m=m) for club, m in history.longest_m.items()],
        best_score=None if history.best_score is None else round(history.best_score),
        best_round=history.best_round,
    )
