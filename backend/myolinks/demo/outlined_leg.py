"""A simulated leg that gives each repetition's envelopes whole, with no raw signal behind them."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from scipy.ndimage import gaussian_filter1d

from myolinks.emg.frames import FRAME_RATE_HZ, Frame, frames_in
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.sources.cues import Cue
from myolinks.sources.leg import Leg, LegProfile
from myolinks.sources.simulator import SOUND_UV
from myolinks.therapy.detection.bursts import Burst

REST_UV = np.full(len(SIX_SENSORS), 2.3)
_GAIN_SPREAD = 0.2  # of the log, for each sensor on each day
_RIPPLE = 0.09  # of an envelope, as a share of its level
_RIPPLE_FRAMES = 3
_MARGIN_S, _BESIDES_THE_HOLD_S, _APART_S = 0.3, 1.9, 6.0


@dataclass(frozen=True)
class LegDay:
    """How a leg is on one day."""

    profile: LegProfile
    muscle_shares: Mapping[Muscle, float] = field(default_factory=dict)  # of nearly silent ones
    effort: float = 1.0  # after the warm-up, as a share of it


class OutlinedLeg:
    """Moves as the simulator's leg does, under sensors that have been put on afresh."""

    def __init__(self, day: LegDay, seed: list[int]) -> None:
        leg_rng, self._rng = np.random.default_rng(seed).spawn(2)
        self._leg = Leg(day.profile, leg_rng)
        self._spasticity = day.profile.spasticity
        shares = [day.muscle_shares.get(muscle, 1.0) for muscle in SIX_SENSORS]
        self._full_uv = SOUND_UV * shares * self._rng.lognormal(0, _GAIN_SPREAD, len(SIX_SENSORS))
        self.time_s = 0.0

    def move(self, cue: Cue, effort: float = 1.0) -> Burst:
        """Make one repetition."""
        first, margin = frames_in(self.time_s + _APART_S), frames_in(_MARGIN_S)
        indices = first + np.arange(frames_in(cue.hold_s + _BESIDES_THE_HOLD_S) + margin)
        levels = np.pad(self._leg.levels(indices / FRAME_RATE_HZ, cue), ((margin, 0), (0, 0)))
        noise = gaussian_filter1d(self._rng.normal(size=levels.shape), _RIPPLE_FRAMES, axis=0)
        ripple = np.exp(_RIPPLE * noise / noise.std())
        envelopes_uv = np.hypot(effort * levels * self._full_uv, REST_UV) * ripple
        silent = np.zeros(len(SIX_SENSORS), dtype=bool)
        frames = [
            Frame(first + n, each[np.newaxis], each[np.newaxis], each, each, silent, enveloped=True)
            for n, each in enumerate(envelopes_uv)
        ]
        self.time_s = frames[-1].end_s
        return Burst(frames, slice(margin, len(frames) - margin))

    def calm(self) -> float:
        """Return how quiet the watched muscle was beforehand. A spastic one is slow to let go."""
        return float(np.clip(1.3 - 2 * self._spasticity * self._rng.random(), 0, 1))
