"""The envelope that moves the sliders: a Bayesian estimate of amplitude (after Sanger 2007).

A linear filter must trade lag against ripple. This one keeps a belief, which is a probability for
each of 160 amplitudes. The belief drifts slowly while the samples fit it, and jumps as soon as a
few samples make it very unlikely.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray
from scipy import signal

from myolinks.emg.filters import HIGH_PASS_HZ, StreamFilter
from myolinks.emg.samples import Samples

# The amplitudes run from 0.03 µV to 130 mV. A decade holds a whole number of them, so that a signal
# a tenth as large gives exactly a tenth of the envelope.
_LOG_AMPLITUDES = np.arange(-36, 124) / 24 * np.log(10)
_TOTALS = np.column_stack([np.ones_like(_LOG_AMPLITUDES), _LOG_AMPLITUDES]).astype(np.float32)
# A step's size is looked up in a table that is eight times as fine.
_SIZE_EDGES = 10 ** (np.arange(-36 * 8, 124 * 8) / (24 * 8))
_STEP_S = 0.005
# Neighbouring samples are alike, so a millisecond is worth half of an independent one.
_EVIDENCE_PER_S = 500.0
_DRIFT_PER_S = 15.0  # variance, in steps between amplitudes
_JUMPS_PER_S = 1e-6
# This floor keeps the arithmetic out of subnormal numbers, which are slow.
_LEAST_LOG_LIKELIHOOD = -35.0


@cache
def _likelihoods(evidence: float) -> NDArray[np.float32]:
    """Return the likelihood of each observed size (rows) at each amplitude, for Laplace noise."""
    sizes = np.append(_SIZE_EDGES, _SIZE_EDGES[-1]) * np.sqrt(_SIZE_EDGES[0] / _SIZE_EDGES[1])
    logs = -evidence * (_LOG_AMPLITUDES + sizes[:, None] * np.exp(-_LOG_AMPLITUDES))
    logs = np.maximum(logs - logs.max(axis=1, keepdims=True), _LEAST_LOG_LIKELIHOOD)
    return np.asarray(np.exp(logs), np.float32)


def _transitions(step_s: float) -> NDArray[np.float32]:
    """Return the chance of going from each amplitude (rows) to each other in one step."""
    indices = np.arange(len(_LOG_AMPLITUDES))
    apart = np.abs(indices[:, None] - indices)
    drift = _DRIFT_PER_S * step_s
    chances = np.select([apart == 0, apart == 1], [1 - drift, drift / 2])
    chances += _JUMPS_PER_S * step_s / len(indices)
    return np.asarray(chances / chances.sum(axis=1, keepdims=True), np.float32)


class LiveEnvelope:
    """Estimates the mean rectified amplitude, in µV. It updates every 5 ms, and is causal."""

    def __init__(self, rate_hz: float, n_channels: int) -> None:
        self._step = max(round(_STEP_S * rate_hz), 1)
        evidence = _EVIDENCE_PER_S * self._step / max(rate_hz, _EVIDENCE_PER_S)
        self._likelihoods = _likelihoods(evidence)
        self._transitions = _transitions(self._step / rate_hz)
        sections = signal.butter(2, HIGH_PASS_HZ, "highpass", fs=rate_hz, output="sos")
        self._high_pass = StreamFilter(sections, start_settled=True)
        self._belief = np.ones((n_channels, len(_LOG_AMPLITUDES)), np.float32)
        self._waiting: Samples = np.empty((0, 2 * n_channels))
        self._latest: Samples = np.zeros((1, n_channels))

    def push(self, raw_uv: Samples, cleaned_uv: Samples) -> Samples:
        """Take the same samples before and after cleaning, and return a row for each."""
        n_before = len(self._waiting)
        both = np.abs(np.concatenate([self._high_pass.push(raw_uv), cleaned_uv], axis=1))
        waiting = np.concatenate([self._waiting, both])
        n_steps = len(waiting) // self._step
        whole, self._waiting = waiting[: n_steps * self._step], waiting[n_steps * self._step :]
        # The notched signal rings for 0.1 s after a contraction, and the other one has hum. Both
        # errors only add to the signal, so the smaller of the two is nearer to the muscle's.
        sums = whole.reshape(n_steps, self._step, 2, raw_uv.shape[1]).sum(axis=1)
        sizes = np.minimum(sums[:, 0], sums[:, 1]) / self._step
        estimates = np.concatenate([self._latest, self._estimate(sizes)])
        self._latest = estimates[-1:]
        return estimates[np.arange(n_before + 1, len(waiting) + 1) // self._step]

    def _estimate(self, sizes: Samples) -> Samples:
        rows = np.searchsorted(_SIZE_EDGES, sizes)
        # This is (steps, channels, 2): the belief's sum, and its weighted sum of log amplitudes.
        totals = np.empty((*sizes.shape, 2), np.float32)
        belief = self._belief
        for row, total in zip(rows, totals, strict=True):
            belief = belief.dot(self._transitions)
            belief *= self._likelihoods.take(row, axis=0)
            belief.dot(_TOTALS, total)
            belief /= total[:, :1]
        self._belief = belief
        # Return the geometric mean, because the likeliest amplitude would climb a ramp in stairs.
        return np.asarray(np.exp(totals[:, :, 1] / totals[:, :, 0], dtype=float))
