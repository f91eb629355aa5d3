"""Days of knee swings, made of real steady contractions that are turned up and down."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from benchmarks.contractions import RATE_HZ, contractions, trapezoid
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.games.replay import ReplayedPatient
from myolinks.therapy.prescription import Assignment, Prescription

MUSCLES = (Muscle.TIBIALIS_ANTERIOR, Muscle.VASTUS_MEDIALIS, Muscle.GASTROCNEMIUS_MEDIALIS)
REST_UV = 3.0
_FIRST_REST_S, _EFFORT_S, _RAMP_S, _PAUSE_S = 6.0, 2.0, 0.25, 2.5
_EFFORT_SPREAD = 0.1
_LOOP = 5500  # samples in a contraction, which each day enters at another place


@dataclass(frozen=True)
class MadeUpDay:
    """Amplitudes are RMS, in the order of `MUSCLES`. The first three efforts are the warm-up."""

    efforts_uv: Sequence[float] = (60, 60, 20)
    warm_up: float = 1.0  # as a share of `efforts_uv`
    play: float = 1.0
    n_efforts: int = 15


def halfway_down_s(number: int) -> float:
    """Return when an effort, counted from 0, has fallen halfway."""
    return _FIRST_REST_S + number * (_EFFORT_S + _PAUSE_S) + _EFFORT_S


def samples_of(day: MadeUpDay, patient: int, number: int, spread: float = 0.2) -> Samples:
    """Make a day. The patient picks the contractions; with the number, the gains and the noise.

    Each sensor's gain scales its muscle and not the noise at rest, which so gives nothing away.
    """
    rng = np.random.default_rng([patient, number])
    gains = np.exp(spread * rng.normal(size=len(MUSCLES)))
    time_s = np.arange(round((halfway_down_s(day.n_efforts - 1) + _PAUSE_S) * RATE_HZ)) / RATE_HZ
    level = np.zeros(len(time_s))
    for n in range(day.n_efforts):
        end_s, height = halfway_down_s(n), np.exp(_EFFORT_SPREAD * rng.normal())
        height *= day.warm_up if n < 3 else day.play
        level += height * trapezoid(time_s, end_s - _EFFORT_S, end_s, _RAMP_S)
    carrier = contractions(np.random.default_rng(patient), len(time_s) + _LOOP, len(MUSCLES))
    carrier = carrier[rng.integers(_LOOP) :][: len(time_s)]
    levels_uv = np.outer(level, gains * day.efforts_uv)
    return np.asarray(levels_uv * carrier + rng.normal(0, REST_UV, carrier.shape))


def new_patient(exercise: str = "knee-swing") -> ReplayedPatient:
    assignment = Assignment(exercise=exercise)
    prescription = Prescription(assignments=(assignment,), standing_allowed=True)
    return ReplayedPatient(prescription, assignment)


def play(patient: ReplayedPatient, samples_uv: Samples) -> ReplayedPatient:
    deque(patient.play(samples_uv, RATE_HZ, MUSCLES), maxlen=0)
    return patient


def replayed(days: Iterable[MadeUpDay], seed: int, spread: float = 0.2) -> ReplayedPatient:
    patient = new_patient()
    for number, day in enumerate(days):
        play(patient, samples_of(day, seed, number, spread))
    return patient


def changing(targets: float = 1, watched: float = 1, watched_uv: float = 20) -> list[MadeUpDay]:
    """Return 15 days over which the targets and the watched muscle change by these factors."""
    factors = np.array([targets, targets, watched])
    return [MadeUpDay(tuple([60, 60, watched_uv] * factors ** (n / 14))) for n in range(15)]
