"""Prepares one repetition's stored signal, envelopes and shape for its charts."""

import numpy as np
from pydantic import BaseModel
from scipy import signal
from sqlalchemy import orm

from myolinks.clinic.progress.repetition_task import band_of, task_of
from myolinks.emg.envelopes import ClassicEnvelope, EnvelopeMethod, envelope_of
from myolinks.emg.frames import FRAME_RATE_HZ
from myolinks.emg.samples import Samples, fill_gaps, spans_s
from myolinks.store.packing import unpack
from myolinks.store.sessions import read_signal
from myolinks.store.stored_json import CALIBRATION, SESSION_CONFIG
from myolinks.store.tables import CalibrationRow, RepetitionRow, SessionRow
from myolinks.therapy.calibration import Benchmark, Calibration
from myolinks.therapy.shapes import alignment, outline
from myolinks.therapy.tasks.reach import flicker_line

# This much signal is read before the part that is shown, so that the filters can settle.
_SETTLING_S = 2.0


class MuscleSignal(BaseModel):
    muscle: str
    watched: bool
    faint: bool  # a target that is scored by any flicker
    line_uv: float
    gold_line_uv: float | None
    band_uv: tuple[float, float] | None  # held in place of the line, by the mean of the targets
    raw_uv: list[float | None]
    detrended_uv: list[float]
    classic_uv: list[float]
    live_uv: list[float]


class Shape(BaseModel):
    muscle: str
    played: list[float]
    template: list[float]


class RepetitionSignal(BaseModel):
    time_s: list[float]  # from the start of the session
    muscles: list[MuscleSignal]
    presses_s: list[tuple[float, float]]  # of the pushbutton
    shapes: list[Shape]
    alignment: list[tuple[int, int]]  # points of the repetition and of the template that DTW paired


def calibration_of(db: orm.Session, repetition: RepetitionRow) -> Calibration:
    return CALIBRATION.validate_python(
        db.get_one(CalibrationRow, repetition.calibration_id).content
    )


def shape_of(repetition: RepetitionRow, calibration: Calibration) -> Samples:
    levels = calibration.activation(unpack(repetition.envelopes))
    return outline(levels[:, : len(calibration.targets)], calibration.clear).shape


def signal_of(db: orm.Session, repetition: RepetitionRow) -> RepetitionSignal:
    config = SESSION_CONFIG.validate_python(db.get_one(SessionRow, repetition.session_id).setup)
    calibration, rate_hz = calibration_of(db, repetition), config.rate_hz
    duration_s = len(unpack(repetition.envelopes)) / FRAME_RATE_HZ + ClassicEnvelope.lag_s
    start = max(round(repetition.envelope_start_s * rate_hz), 0)
    first = max(start - round(_SETTLING_S * rate_hz), 0)
    stored = read_signal(db, repetition.session_id, first, start + round(duration_s * rate_hz))
    shown = slice(start - first, None)
    time_s = np.arange(start, first + len(stored)) / rate_hz
    task, band = task_of(repetition), band_of(repetition)
    challenge, gold = task.challenge, task.gold_line
    muscles = []
    for benchmark in calibration.benchmarks if len(time_s) else ():
        raw_uv = stored[:, [config.channel_muscles.index(benchmark.muscle)]]
        watched = benchmark is calibration.watched
        faint = benchmark.muscle in calibration.faint
        level = (
            challenge.ceiling if watched else flicker_line(benchmark) if faint else challenge.line
        )
        is_clear = not (watched or faint)
        muscles.append(
            MuscleSignal(
                muscle=benchmark.muscle.label,
                watched=watched,
                faint=faint,
                line_uv=_uv(benchmark, level),
                gold_line_uv=_uv(benchmark, gold) if gold and is_clear else None,
                band_uv=(_uv(benchmark, band[0]), _uv(benchmark, band[1]))
                if band and is_clear
                else None,
                raw_uv=[None if np.isnan(value) else value for value in _listed(raw_uv[shown])],
                detrended_uv=_listed(signal.detrend(fill_gaps(raw_uv[shown]), axis=0)),
                classic_uv=_listed(
                    envelope_of(
                        raw_uv, rate_hz, EnvelopeMethod.CLASSIC, enveloped=config.enveloped
                    )[shown]
                ),
                live_uv=_listed(
                    envelope_of(raw_uv, rate_hz, EnvelopeMethod.LIVE, enveloped=config.enveloped)[
                        shown
                    ]
                ),
            )
        )
    # Form leaves out a faint target, whose shape is noise.
    clear = [calibration.targets[n] for n in calibration.clear]
    played = shape_of(repetition, calibration)[:, calibration.clear]
    template = np.array(calibration.template)[:, calibration.clear]
    return RepetitionSignal(
        time_s=time_s.round(4).tolist(),
        muscles=muscles,
        presses_s=spans_s(stored[shown, -1], start, rate_hz) if len(time_s) else [],
        shapes=[
            Shape(muscle=benchmark.muscle.label, played=_listed(own), template=_listed(model))
            for benchmark, own, model in zip(clear, played.T, template.T, strict=True)
        ],
        alignment=alignment(played, template),
    )


def _uv(benchmark: Benchmark, level: float) -> float:
    return round(benchmark.rest_uv + level * (benchmark.effort_uv - benchmark.rest_uv), 1)


def _listed(values: Samples) -> list[float]:
    return [float(value) for value in values.ravel().round(2)]
