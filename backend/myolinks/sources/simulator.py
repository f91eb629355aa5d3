"""Six sensors on a simulated leg. The same seed and cues give the same samples."""

import threading
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import signal

from myolinks.emg.filters import StreamFilter
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.emg.samples import Samples
from myolinks.sources.cues import Cue
from myolinks.sources.leg import Leg, LegProfile
from myolinks.sources.pacing import Pacer
from myolinks.sources.source import Block, Origin, SourceError, Stream

_HUM_UV = 4.0
_PATIENCE_S = 1.0
RATE_HZ = 1000
PACKET_S = 0.02  # what an implanted sensor sends at once
# RMS of a sound leg's effort, in the order of SIX_SENSORS.
SOUND_UV = np.array([140.0, 170.0, 220.0, 180.0, 300.0, 240.0])
_NOISE_UV = 2.5
_FULL_SCALE_UV = 2000.0
STREAM = Stream("Simulator", Origin.SIMULATED, RATE_HZ, SIX_SENSORS)

FaultKind = Literal["flat", "clipping", "mains", "motion", "nan", "unplugged"]


@dataclass(frozen=True)
class SimulatedFault:
    kind: FaultKind
    muscle: Muscle = Muscle.VASTUS_MEDIALIS
    start_s: float = 0.0
    duration_s: float = np.inf


class MuscleNoise:
    """Noise of unit power with the spectrum of surface EMG (Shwedyk's model)."""

    def __init__(
        self,
        low_hz: float,
        high_hz: float,
        rng: np.random.Generator,
        n_channels: int = len(SIX_SENSORS),
    ) -> None:
        poles = -2 * np.pi * np.array([low_hz, high_hz, high_hz])
        sections = signal.zpk2sos(*signal.bilinear_zpk([0], poles, 1, RATE_HZ))
        sections[0, :3] /= np.linalg.norm(signal.sosfilt(sections, signal.unit_impulse(RATE_HZ)))
        self._filter = StreamFilter(sections, start_settled=False)
        self._rng = rng
        self._ready: Samples = np.empty((0, n_channels))

    def block(self, n_samples: int) -> Samples:
        if not len(self._ready):
            # Slightly heavy tails, as EMG has.
            white = self._rng.laplace(scale=0.5**0.5, size=(RATE_HZ, self._ready.shape[1]))
            self._ready = self._filter.push(white)
        block, self._ready = self._ready[:n_samples], self._ready[n_samples:]
        return block


class Simulator:
    def __init__(
        self,
        patient: LegProfile,
        seed: int,
        pacer: Pacer | None = None,
        *,
        mains_hz: float = 50.0,
        faults: tuple[SimulatedFault, ...] = (),
        block_s: float = PACKET_S,
        outage: float = 0.0,
    ) -> None:
        """Without a pacer, the simulator runs as fast as it is read.

        Blocks must fill a second exactly. `outage` is the chance that a sensor's packet, which is
        one block, is lost by radio.
        """
        self._block = round(block_s * RATE_HZ)
        leg_rng, fresh_rng, tired_rng, self._rng = np.random.default_rng(seed).spawn(4)
        self._leg = Leg(patient, leg_rng)
        self._fresh = MuscleNoise(60, 140, fresh_rng)
        self._tired = MuscleNoise(30, 70, tired_rng)
        self._offset_uv = self._rng.normal(0, 15, len(SIX_SENSORS))
        self._hum_uv = _HUM_UV * self._rng.uniform(0.3, 1, len(SIX_SENSORS))
        self._mains_hz = mains_hz
        self._faults = faults
        self._outage = outage
        self._pacer = pacer
        self._cue = Cue()
        self._cued = threading.Event()
        self._n_samples = 0

    def open(self) -> Stream:
        return STREAM

    def read(self) -> Block:
        if self._pacer:
            self._pacer.wait_for(self._block / RATE_HZ)
            # A hurried leg must not run ahead of a game that cannot keep up, and miss its cues.
            if self._pacer.speed > 1 and self._cue.phase:
                self._cued.wait(_PATIENCE_S)
            self._cued.clear()
        time_s = (self._n_samples + np.arange(self._block, dtype=float)) / RATE_HZ
        self._n_samples += self._block
        emg_uv = self._leg.levels(time_s, self._cue) * SOUND_UV * self._muscle_noise()
        emg_uv += self._offset_uv + self._rng.normal(0, _NOISE_UV, emg_uv.shape)
        # Hum comes and goes.
        hum = self._mains(time_s) * (0.6 + 0.4 * np.sin(2 * np.pi * time_s / 17))
        emg_uv += hum[:, None] * self._hum_uv
        for fault in self._faults:
            if 0 <= time_s[0] - fault.start_s < fault.duration_s:
                self._spoil(emg_uv[:, SIX_SENSORS.index(fault.muscle)], time_s, fault)
        if self._outage:
            emg_uv[:, self._rng.random(len(SIX_SENSORS)) < self._outage] = np.nan
        return Block.without_button(np.clip(emg_uv, -_FULL_SCALE_UV, _FULL_SCALE_UV))

    def cue(self, cue: Cue) -> None:
        self._cue = cue
        self._cued.set()

    def close(self) -> None:
        pass

    def _muscle_noise(self) -> Samples:
        """Return a block of noise, whose spectrum falls as the leg tires and conducts slowly."""
        tired = min(2 * self._leg.tiredness, 1.0)
        fresh, slowed = self._fresh.block(self._block), self._tired.block(self._block)
        mixed = np.sqrt(1 - tired) * fresh + np.sqrt(tired) * slowed
        return np.asarray(mixed)

    def _mains(self, time_s: Samples) -> Samples:
        phase = 2 * np.pi * self._mains_hz * time_s
        return np.asarray(np.sin(phase) + 0.2 * np.sin(3 * phase))

    def _spoil(self, channel_uv: Samples, time_s: Samples, fault: SimulatedFault) -> None:
        match fault.kind:
            case "flat":
                channel_uv[:] = 0
            case "nan":
                channel_uv[:] = np.nan
            case "clipping":
                channel_uv *= 600
            case "mains":
                channel_uv += 600 * self._mains(time_s)
            case "motion":
                # A tug on the cable every 0.7 s, which dies away.
                since_s = (time_s - fault.start_s) % 0.7
                channel_uv += 1500 * np.exp(-since_s / 0.12) * np.sin(2 * np.pi * 7 * since_s)
            case "unplugged":
                self._n_samples += RATE_HZ  # as long as the station waits before it tries again
                raise SourceError("The simulated card is unplugged; it will come back by itself.")
