"""Counts how often the warning of a moved or swapped sensor is right, on simulated patients."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from myolinks.cli.terminal import print_table
from myolinks.emg.muscles import SIX_SENSORS
from myolinks.emg.samples import Samples
from myolinks.games import range_session
from myolinks.recognition.displacement import displacement
from myolinks.recognition.signatures import Signature
from myolinks.sources.cues import cue_for
from myolinks.sources.leg import PROFILES
from myolinks.sources.simulator import RATE_HZ, Simulator
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.exercises import EXERCISES, GAIT_PROGRAMME
from myolinks.therapy.prescription import Assignment, Prescription

_DAYS = 3
_LONGEST_S = 60
_Fitting = Callable[[Samples], Samples]


def swapped(first: int, second: int) -> _Fitting:
    order = np.arange(len(SIX_SENSORS))
    order[[first, second]] = second, first
    return lambda emg_uv: emg_uv[:, order]


def moved(channel: int) -> _Fitting:
    """Simulate a moved sensor, which picks up a fifth of its muscle's signal but all the noise."""
    rng, own = np.random.default_rng(0), np.arange(len(SIX_SENSORS)) == channel
    return lambda emg_uv: np.where(own, emg_uv / 5 + rng.normal(0, 3, emg_uv.shape), emg_uv)


def warm_up(
    patient: str, exercise: str, seed: int, fitting: _Fitting = np.copy
) -> Signature | None:
    """Simulate one day's warm-up, and return its signature.

    The seed gives each sensor that day's gain, from half to twice the usual.
    """
    prescription = Prescription(standing_allowed=True, assignments=(Assignment(exercise=exercise),))
    session = range_session(SessionConfig(prescription, RATE_HZ, SIX_SENSORS))
    leg = Simulator(replace(PROFILES[patient], pace=2.5), seed, block_s=0.25)
    gains = 2 ** np.random.default_rng(seed).uniform(-1, 1, len(SIX_SENSORS))
    while not session.exercise and session.n_samples < _LONGEST_S * RATE_HZ:
        leg.cue(cue_for(session))
        session.push(gains * fitting(leg.read().emg_uv))
    return session.exercise.calibration.signature if session.exercise else session.warm_up.suspect


def main() -> None:
    found: Counter[tuple[str, str]] = Counter()
    for patient in ("middling", "weak"):
        for exercise in GAIT_PROGRAMME:
            targets = [SIX_SENSORS.index(each) for each in EXERCISES[exercise].targets]
            others = [n for n in range(len(SIX_SENSORS)) if n not in targets]
            earlier = [each for n in range(_DAYS) if (each := warm_up(patient, exercise, n))]
            days: list[tuple[str, _Fitting]] = [("as usual", np.copy)] * 6
            days += [("a target moved", moved(n)) for n in targets]
            days += [("a target swapped", swapped(n, m)) for n in targets for m in others]
            for seed, (truth, fitting) in enumerate(days, _DAYS):
                today = warm_up(patient, exercise, seed, fitting)
                warning = today and displacement(today, earlier)
                found[truth, warning.kind if warning else "nothing"] += 1
    answers = ("nothing", "moved", "swapped")
    truths = dict.fromkeys(truth for truth, _ in found)
    print_table(["Warm-ups", *answers], [[t, *(str(found[t, a]) for a in answers)] for t in truths])


if __name__ == "__main__":
    main()
