"""Describes a running session for the page."""

import math

from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.station.messages import Dose, Result, Sensor, SessionView, Slider, Trials
from myolinks.therapy.calibration import TRIALS
from myolinks.therapy.events import Played
from myolinks.therapy.prescription import Assignment
from myolinks.therapy.session import Session


def dose_view(assignment: Assignment) -> Dose:
    return Dose(
        exercise=assignment.exercise, sets=assignment.sets, repetitions=assignment.repetitions
    )


def session_view(session: Session, session_id: str) -> SessionView:
    step, calibrator = session.step, session.calibrator
    return SessionView(
        id=session_id,
        phase=session.phase,
        pause=session.pause,
        dose=dose_view(step.assignment),
        set_number=step.set_number,
        repetitions_done=session.repetitions_done,
        rest_left_s=math.ceil(session.rest_frames_left / FRAME_RATE_HZ),
        sensors=[
            Sensor(muscle=muscle, fault=session.sensors.faults.get(muscle))
            for muscle in step.wiring.muscles
        ],
        sliders=_sliders(session),
        trials=Trials(
            resting=calibrator.resting,
            done=calibrator.trials,
            needed=TRIALS,
            retry=calibrator.retry,
        ),
        shots=session.shots,
        last=session.last_played and _result(session.last_played),
    )


def _sliders(session: Session) -> list[Slider]:
    challenge = session.challenge
    sliders = []
    for muscle in session.slider_muscles:
        watched = muscle is session.step.wiring.watched
        line = challenge.ceiling if watched else challenge.line
        sliders.append(Slider(muscle=muscle, watched=watched, line=session.calibration and line))
    return sliders


def _result(played: Played) -> Result:
    score = played.repetition.score
    return Result(
        number=played.number,
        score=round(score.total),
        reach=round(score.reach),
        form=round(score.form),
        isolation=None if score.isolation is None else round(score.isolation),
        success=score.success,
        hint=score.hint,
        hint_muscle=score.hint_muscle,
        shot=played.shot,
    )
