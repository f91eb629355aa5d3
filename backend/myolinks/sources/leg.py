"""How a simulated hemiparetic leg moves: the level of each muscle over time."""

from collections import deque
from dataclasses import dataclass

import numpy as np

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.emg.samples import Samples
from myolinks.sources.cues import Cue
from myolinks.therapy.detection.trial_finder import TRIALS
from myolinks.therapy.exercises import Exercise
from myolinks.therapy.session import Phase

_RISE_S = 0.45
_FALL_S = 0.45
# The second target joins in this much after the first.
_STAGGER_S = 0.2
_CROSSTALK = 0.06
_RECOVERY_S = 240.0
_OVER_S = 3.0  # besides its plateau, no movement lasts so long
# A player watches the ball land.
_WATCHING_S = 2.5
# A visitor who has let go of the key for this long has handed the leg back.
_HAND_BACK_S = 20.0


@dataclass(frozen=True)
class LegProfile:
    strength: float = 0.5  # share of a sound leg's amplitude
    spasticity: float = 0.3  # how much the watched muscle joins in, 0 to 1
    variability: float = 0.14  # spread of effort between repetitions
    fatigue: float = 0.008  # share of strength lost with each repetition, regained at rest
    learning: float = 0.0  # share of strength gained with each repetition
    pace: float = 1.0  # how many times shorter than usual the pauses are


_SOUND = LegProfile(strength=1, spasticity=0.05, variability=0.08, fatigue=0)
PROFILES = {
    "middling": LegProfile(),
    "weak": LegProfile(strength=0.12, spasticity=0.6, variability=0.22),
    "improving": LegProfile(strength=0.3, fatigue=0.0, learning=0.005),
    "tiring": LegProfile(fatigue=0.025),
}


@dataclass(frozen=True)
class _Movement:
    exercise: Exercise
    start_s: float
    efforts: Samples  # one for each of the exercise's targets
    spasm: float
    plateau_s: float


def _ease(progress: Samples) -> Samples:
    return np.asarray((1 - np.cos(np.pi * np.clip(progress, 0, 1))) / 2)


class Leg:
    """Does what it is cued to, repetition after repetition, unless a visitor takes over."""

    def __init__(self, patient: LegProfile, rng: np.random.Generator) -> None:
        self.tiredness = 0.0
        self._patient = patient
        self._rng = rng
        self._skill = 1.0
        self._trials: deque[float] = deque(maxlen=TRIALS)
        self._movement: _Movement | None = None
        self._next_s = 0.0
        self._held_since_s: float | None = None

    def levels(self, time_s: Samples, cue: Cue) -> Samples:
        """Return (samples, six muscles), 1 being a sound leg's effort. Time must move forward."""
        now_s = float(time_s[0])
        self.tiredness *= 1 - (time_s[-1] - now_s) / _RECOVERY_S
        self._decide(now_s, cue)
        levels = np.zeros((len(time_s), len(SIX_SENSORS)))
        movement = self._movement
        if movement is None or now_s > movement.start_s + movement.plateau_s + _OVER_S:
            return levels

        def swell(delay_s: float, fall_s: float) -> Samples:
            elapsed_s = time_s - movement.start_s - delay_s
            falling_s = elapsed_s - _RISE_S - movement.plateau_s
            return _ease(elapsed_s / _RISE_S) * (1 - _ease(falling_s / fall_s))

        levels += (_CROSSTALK * movement.efforts.mean() * swell(0, _FALL_S))[:, None]
        for order, muscle in enumerate(movement.exercise.targets):
            if muscle in SIX_SENSORS:
                level = movement.efforts[order] * swell(order * _STAGGER_S, _FALL_S)
                levels[:, SIX_SENSORS.index(muscle)] = level
        if movement.exercise.watched in SIX_SENSORS:
            # A spastic muscle answers the stretch late, and is slow to let go.
            column = SIX_SENSORS.index(movement.exercise.watched)
            levels[:, column] += movement.spasm * swell(0.15, 2.5 * _FALL_S)
        return levels

    def _decide(self, now_s: float, cue: Cue) -> None:
        if cue.exercise and cue.key_held:
            if self._held_since_s is None:
                self._held_since_s = now_s
                self._movement = self._begin(cue.exercise, cue, now_s, plateau_s=np.inf)
        elif self._held_since_s is not None and self._movement:
            self._movement = self._release(self._movement, now_s)
            self._held_since_s, self._next_s = None, now_s + _HAND_BACK_S
        elif not (cue.exercise and cue.work):
            self._next_s = max(self._next_s, now_s + 0.6)
        elif now_s >= self._next_s:
            plateau_s = cue.hold_s + self._rng.uniform(0.3, 0.7)
            self._movement = self._begin(cue.exercise, cue, now_s, plateau_s)
            pause_s = self._rng.uniform(2.6, 3.2) + _WATCHING_S * (cue.phase is Phase.PLAY)
            self._next_s = now_s + _RISE_S + plateau_s + _FALL_S + pause_s / self._patient.pace

    def _begin(self, exercise: Exercise, cue: Cue, now_s: float, plateau_s: float) -> _Movement:
        patient, rng = _SOUND if cue.sound_leg else self._patient, self._rng
        self.tiredness += (1 - self.tiredness) * patient.fatigue
        self._skill += patient.learning
        usual = patient.strength * self._skill * (1 - self.tiredness)
        spread = rng.normal() + 0.4 * rng.normal(size=len(exercise.targets))
        efforts = usual * np.exp(patient.variability * spread)
        if cue.phase is Phase.CALIBRATION:
            self._trials.append(float(efforts.mean()))
        elif cue.effort < 1 and self._trials:
            # A gentle effort is steered by the bar, which stands for a share of the trials.
            aim = cue.effort * float(np.median(self._trials))
            efforts = aim * np.exp(0.7 * patient.variability * spread)
        spasm = 0.7 * patient.spasticity * patient.strength * rng.lognormal(0, 0.4)
        return _Movement(exercise, now_s, efforts, spasm, plateau_s)

    @staticmethod
    def _release(held: _Movement, now_s: float) -> _Movement:
        plateau_s = now_s - held.start_s - _RISE_S
        return _Movement(held.exercise, held.start_s, held.efforts, held.spasm, plateau_s)
