"""Made-up EMG for a knee swing, independent of the product's simulator."""

import numpy as np
from scipy import signal

from myolinks.emg.muscles import Muscle
from myolinks.games import new_game
from myolinks.games.game import GameConfig
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.events import Played
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.session import Session

RATE_HZ = 1000
MUSCLES = (Muscle.TIBIALIS_ANTERIOR, Muscle.VASTUS_MEDIALIS, Muscle.GASTROCNEMIUS_MEDIALIS)
EFFORT_UV = 100
NOISE_UV = 3


def rest(duration_s):
    return np.zeros((round(duration_s * RATE_HZ), 3))


def swing(tibialis=1.0, vastus=1.0, calf=0.1, hold_s=1.0, vastus_after_s=0.0):
    """Return the levels of one repetition, and of the two seconds of rest after it."""
    time_s = np.arange(round((hold_s + 2.6 + abs(vastus_after_s)) * RATE_HZ)) / RATE_HZ

    def bump(start_s):
        return np.interp(time_s - start_s, [0, 0.3, 0.3 + hold_s, 0.6 + hold_s], [0, 1, 1, 0])

    starts_s = [max(-vastus_after_s, 0), max(vastus_after_s, 0), 0]
    return np.column_stack([bump(start_s) for start_s in starts_s]) * [tibialis, vastus, calf]


def emg(*levels, seed=0):
    """Turn levels into raw EMG.

    The noise depends only on the seed and the time, so that two repetitions can be compared.
    """
    levels = np.concatenate(levels)
    muscle_rng, floor_rng = np.random.default_rng(seed).spawn(2)
    band = signal.butter(2, [30, 250], "bandpass", fs=RATE_HZ, output="sos")
    carrier = 1.5 * signal.sosfilt(band, muscle_rng.normal(size=levels.shape), axis=0)
    return EFFORT_UV * levels * carrier + floor_rng.normal(0, NOISE_UV, levels.shape)


def warm_up(**shape):
    """Return the levels of a whole warm-up: the sensor check, the rest and three trials."""
    return np.concatenate([rest(9), *[swing(**shape)] * 3])


def new_session(*, sets=1, repetitions=50, hold_s=0.5, on_course=None, **prescription):
    assignment = Assignment(
        exercise="knee-swing", sets=sets, repetitions=repetitions, hold_s=hold_s
    )
    settings = {"standing_allowed": True, "adaptive": False, **prescription}
    prescribed = Prescription(assignments=(assignment,), **settings)
    config = SessionConfig(prescribed, RATE_HZ, MUSCLES)
    game = new_game(config, GameConfig("course" if on_course else "range", on_course))
    return Session(config, game)


def shots(events):
    return [event for event in events if isinstance(event, Played)]


def play(*levels, seed=0, **prescription):
    """Warm up, then play these levels, and return the shots that they earn."""
    return shots(new_session(**prescription).push(emg(warm_up(), *levels, seed=seed)))


def hum(n_samples, frequency_hz, amplitude_uv):
    phase = 2 * np.pi * frequency_hz * np.arange(n_samples) / RATE_HZ
    return amplitude_uv * (np.sin(phase) + 0.2 * np.sin(3 * phase))


def taps(n_samples, every_s, amplitude_uv, ring_hz):
    """Return the artefact of taps on a sensor. Each is a sharp edge that rings and dies away."""
    since_s = np.arange(n_samples) / RATE_HZ % every_s
    return amplitude_uv * np.exp(-since_s / 0.05) * np.cos(2 * np.pi * ring_hz * since_s)


def write_csv(path, samples_uv, headings=("TA (uV)", "VM (uV)", "MG (uV)")):
    table = np.column_stack([np.arange(len(samples_uv)) / RATE_HZ, samples_uv])
    np.savetxt(path, table, "%.3f", ",", header=",".join(["time_s", *headings]), comments="")
    return path
