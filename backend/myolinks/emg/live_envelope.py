"""The envelope that drives the sliders: a Bayesian estimate of amplitude (after Sanger 2007).

A linear filter must trade lag against ripple. This one keeps a belief over all amplitudes, which
drifts slowly while the samples fit it, and leaps as soon as a few of them make it absurd.
"""

import numpy as np
from scipy import signal

from myolinks.emg.arrays import Samples
from myolinks.emg.filters import HIGH_PASS_HZ, StreamFilter

# 0.03 µV to 130 mV. A whole number of levels to a decade, so that a tenth reads as a tenth.
_LOG_LEVELS = np.arange(-36, 124) / 24 * np.log(10)
_STEP_S = 0.005
# Neighbouring samples are alike, so a millisecond is worth half of an independent one.
_EVIDENCE_PER_S = 500.0
_DRIFT_PER_S = 15.0  # variance, in levels
_LEAPS_PER_S = 1e-6
# Keeps the arithmetic out of subnormal numbers, which are slow.
_LEAST_LOG_LIKELIHOOD = -200.0
_STEPS_AT_ONCE = 200


def _transitions(step_s: float) -> Samples:
    """The chance of going from each level (rows) to each other in one step."""
    levels = np.arange(len(_LOG_LEVELS))
    apart = np.abs(levels[:, None] - levels)
    drift = _DRIFT_PER_S * step_s
    chances = np.select([apart == 0, apart == 1], [1 - drift, drift / 2])
    chances += _LEAPS_PER_S * step_s / len(levels)
    return np.asarray(chances / chances.sum(axis=1, keepdims=True))


class LiveEnvelope:
    """The mean rectified amplitude, in µV. It moves every 5 ms, and uses no later sample."""

    def __init__(self, rate_hz: float, n_channels: int) -> None:
        self._step = max(round(_STEP_S * rate_hz), 1)
        self._evidence = _EVIDENCE_PER_S * self._step / max(rate_hz, _EVIDENCE_PER_S)
        self._transitions = _transitions(self._step / rate_hz)
        sections = signal.butter(2, HIGH_PASS_HZ, "highpass", fs=rate_hz, output="sos")
        self._high_pass = StreamFilter(sections, start_settled=True)
        self._belief: Samples = np.ones((n_channels, len(_LOG_LEVELS)))
        self._waiting: Samples = np.empty((0, 2, n_channels))
        self._latest: Samples = np.zeros((1, n_channels))

    def push(self, raw_uv: Samples, cleaned_uv: Samples) -> Samples:
        """Take the same samples before and after cleaning, and return a row for each."""
        n_before = len(self._waiting)
        both = np.abs(np.stack([self._high_pass.push(raw_uv), cleaned_uv], axis=1))
        waiting = np.concatenate([self._waiting, both])
        n_steps = len(waiting) // self._step
        whole, self._waiting = waiting[: n_steps * self._step], waiting[n_steps * self._step :]
        # The notches ring for 0.1 s after an effort, and without them there is hum. Neither can
        # take anything away, so the smaller of the two is the muscle.
        sizes = whole.reshape(n_steps, self._step, *both.shape[1:]).mean(axis=1).min(axis=1)
        parts = [sizes[n : n + _STEPS_AT_ONCE] for n in range(0, n_steps, _STEPS_AT_ONCE)]
        estimates = np.concatenate([self._latest, *map(self._estimate, parts)])
        self._latest = estimates[-1:]
        return estimates[np.arange(n_before + 1, len(waiting) + 1) // self._step]

    def _estimate(self, sizes: Samples) -> Samples:
        # (steps, channels, levels): Laplace likelihoods, which become beliefs in place.
        beliefs = -self._evidence * (_LOG_LEVELS + sizes[:, :, None] * np.exp(-_LOG_LEVELS))
        beliefs -= beliefs.max(axis=2, keepdims=True)
        np.exp(np.maximum(beliefs, _LEAST_LOG_LIKELIHOOD), out=beliefs)
        for belief in beliefs:
            belief *= self._belief @ self._transitions
            belief /= np.add.reduce(belief, axis=1, keepdims=True)
            self._belief = belief
        # The geometric mean: the likeliest level would climb a ramp in stairs.
        return np.asarray(np.exp((beliefs * _LOG_LEVELS).sum(axis=2)))
