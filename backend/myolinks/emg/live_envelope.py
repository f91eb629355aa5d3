"""The envelope that drives the sliders: a Bayesian estimate of amplitude (after Sanger 2007).

A linear filter must trade lag against ripple. This one keeps a belief over all amplitudes, which
drifts slowly while the samples fit it, and leaps as soon as a few of them make it absurd.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import signal

from myolinks.emg.arrays import Samples
from myolinks.emg.filters import HIGH_PASS_HZ, StreamFilter

# 0.03 µV to 130 mV. A whole number of levels to a decade, so that a tenth reads as a tenth.
_LOG_LEVELS = np.arange(-36, 124) / 24 * np.log(10)
_TOTALS = np.column_stack([np.ones_like(_LOG_LEVELS), _LOG_LEVELS]).astype(np.float32)
# A step's size is looked up in a table that is eight times as fine.
_SIZE_EDGES = 10 ** (np.arange(-36 * 8, 124 * 8) / (24 * 8))
_STEP_S = 0.005
# Neighbouring samples are alike, so a millisecond is worth half of an independent one.
_EVIDENCE_PER_S = 500.0
_DRIFT_PER_S = 15.0  # variance, in levels
_LEAPS_PER_S = 1e-6
# Keeps the arithmetic out of subnormal numbers, which are slow.
_LEAST_LOG_LIKELIHOOD = -35.0


@cache
def _likelihoods(evidence: float) -> NDArray[np.float32]:
    """How well each level (columns) explains each size, for Laplace noise."""
    sizes = np.append(_SIZE_EDGES, _SIZE_EDGES[-1]) * np.sqrt(_SIZE_EDGES[0] / _SIZE_EDGES[1])
    logs = -evidence * (_LOG_LEVELS + sizes[:, None] * np.exp(-_LOG_LEVELS))
    logs = np.maximum(logs - logs.max(axis=1, keepdims=True), _LEAST_LOG_LIKELIHOOD)
    return np.asarray(np.exp(logs), np.float32)


def _transitions(step_s: float) -> NDArray[np.float32]:
    """The chance of going from each level (rows) to each other in one step."""
    levels = np.arange(len(_LOG_LEVELS))
    apart = np.abs(levels[:, None] - levels)
    drift = _DRIFT_PER_S * step_s
    chances = np.select([apart == 0, apart == 1], [1 - drift, drift / 2])
    chances += _LEAPS_PER_S * step_s / len(levels)
    return np.asarray(chances / chances.sum(axis=1, keepdims=True), np.float32)


class LiveEnvelope:
    """The mean rectified amplitude, in µV. It moves every 5 ms, and uses no later sample."""

    def __init__(self, rate_hz: float, n_channels: int) -> None:
        self._step = max(round(_STEP_S * rate_hz), 1)
        evidence = _EVIDENCE_PER_S * self._step / max(rate_hz, _EVIDENCE_PER_S)
        self._likelihoods = _likelihoods(evidence)
        self._transitions = _transitions(self._step / rate_hz)
        sections = signal.butter(2, HIGH_PASS_HZ, "highpass", fs=rate_hz, output="sos")
        self._high_pass = StreamFilter(sections, start_settled=True)
        self._belief = np.ones((n_channels, len(_LOG_LEVELS)), np.float32)
        self._waiting: Samples = np.empty((0, 2 * n_channels))
        self._latest: Samples = np.zeros((1, n_channels))

    def push(self, raw_uv: Samples, cleaned_uv: Samples) -> Samples:
        """Take the same samples before and after cleaning, and return a row for each."""
        n_before = len(self._waiting)
        both = np.abs(np.concatenate([self._high_pass.push(raw_uv), cleaned_uv], axis=1))
        waiting = np.concatenate([self._waiting, both])
        n_steps = len(waiting) // self._step
        whole, self._waiting = waiting[: n_steps * self._step], waiting[n_steps * self._step :]
        # The notches ring for 0.1 s after an effort, and without them there is hum. Neither can
        # take anything away, so the smaller of the two is the muscle.
        sums = whole.reshape(n_steps, self._step, 2, raw_uv.shape[1]).sum(axis=1)
        sizes = np.minimum(sums[:, 0], sums[:, 1]) / self._step
        estimates = np.concatenate([self._latest, self._estimate(sizes)])
        self._latest = estimates[-1:]
        return estimates[np.arange(n_before + 1, len(waiting) + 1) // self._step]

    def _estimate(self, sizes: Samples) -> Samples:
        rows = np.searchsorted(_SIZE_EDGES, sizes)
        # (steps, channels, 2): the belief's total, and its total of log levels.
        totals = np.empty((*sizes.shape, 2), np.float32)
        belief = self._belief
        for row, total in zip(rows, totals, strict=True):
            belief = belief.dot(self._transitions)
            belief *= self._likelihoods.take(row, axis=0)
            belief.dot(_TOTALS, total)
            belief /= total[:, :1]
        self._belief = belief
        # The geometric mean: the likeliest level would climb a ramp in stairs.
        return np.asarray(np.exp(totals[:, :, 1] / totals[:, :, 0], dtype=float))
