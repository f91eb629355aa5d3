"""What one patient's repetitions look like, and how that is learnt from a few of them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter1d

from myolinks.emg.frames import frames_in, held_level
from myolinks.emg.samples import Samples

# A target that reaches this many times its rest can be followed on its own.
CLEAR_OF_REST = 2.0
# The least rise that begins a repetition is the largest of these three, up to the last.
_RISE_OF_USUAL = 0.18
_RISE_OF_REST = 0.17
_RISE_IN_NOISES = 2.5
_MOST_RISE = 0.6
# An effort of twice the rest is averaged for this long, and a fainter one for longer.
_SMOOTHING_S = 0.45
_SMOOTHING_RANGE_S = (0.2, 0.8)
_NOISE_WINDOW = frames_in(0.2)
_EDGE = frames_in(0.2)
# The quiet end of the gaps is at most this many times the lowest level of all.
_OVER_LOWEST = 1.2
_LEAST_REST = frames_in(0.3)
USUAL_LENGTH = frames_in(1.5)


@dataclass(frozen=True, eq=False)
class Movement:
    """The levels to expect of each channel, in the live envelope, and how long they last.

    The detector follows one trace for each clear target. Where none is clear, it follows one
    trace that pools them. A trace is 0 at rest and 1 at a usual effort.
    """

    targets: Sequence[int]
    rest_uv: Samples  # (channels,)
    effort_uv: Samples  # (channels,)
    noise: Samples  # (channels,), the spread of the level at rest, as a share of it
    length: int = USUAL_LENGTH  # frames in which any trace is up
    overlap: int = USUAL_LENGTH  # frames in which all are
    rest_bare_uv: Samples | None = None  # see `muscle_check.bare_levels_uv`

    @cached_property
    def contrasts(self) -> Samples:
        """Each channel's effort, as a multiple of its rest."""
        return np.maximum(self.effort_uv / self.rest_uv, 1.001)

    @cached_property
    def columns(self) -> list[int]:
        """The targets that the traces follow."""
        clear = [each for each in self.targets if self.contrasts[each] >= CLEAR_OF_REST]
        rises = self.contrasts[list(self.targets)] - 1
        return clear or [
            each for each, rise in zip(self.targets, rises, strict=True) if rise > rises.max() / 3
        ]

    @cached_property
    def _weights(self) -> Samples:
        """(channels, traces), in which each trace's weights add up to 1."""
        weights = np.eye(len(self.rest_uv))[:, self.columns]
        if self.contrasts[self.columns].max() >= CLEAR_OF_REST:
            return weights
        # A target counts by its signal over its noise, as in a matched filter.
        shares = ((self.contrasts - 1) / np.maximum(self.noise, 0.03) ** 2)[self.columns]
        return np.asarray(weights @ shares[:, np.newaxis] / shares.sum())

    @cached_property
    def _spans(self) -> Samples:
        return np.asarray((self.contrasts - 1) @ self._weights)

    @cached_property
    def _gains(self) -> Samples:
        return np.asarray(self._weights / self.rest_uv[:, np.newaxis] / self._spans)

    @property
    def n_traces(self) -> int:
        return len(self._spans)

    @cached_property
    def contrast(self) -> float:
        """The usual effort as a multiple of rest, in the faintest trace."""
        return 1 + float(self._spans.min())

    @cached_property
    def trace_noise(self) -> float:
        """The spread at rest of the faintest trace, as a share of its rest."""
        return float(np.sqrt(self.noise**2 @ self._weights**2)[self._spans.argmin()])

    @property
    def least_rise(self) -> float:
        """How far a trace must rise to begin a repetition."""
        of_rest = max(_RISE_OF_REST, _RISE_IN_NOISES * self.trace_noise)
        return min(max(_RISE_OF_USUAL, of_rest / (self.contrast - 1)), _MOST_RISE)

    @property
    def smoothing(self) -> int:
        """The number of frames over which the traces are averaged."""
        return frames_in(float(np.clip(_SMOOTHING_S / (self.contrast - 1), *_SMOOTHING_RANGE_S)))

    def of_targets(self, targets: Sequence[int], targets_uv: Samples) -> "Movement":
        """Return another movement of the same leg, in which these targets reach these levels."""
        effort_uv = self.rest_uv.copy()
        effort_uv[list(targets)] = targets_uv
        return replace(self, targets=targets, effort_uv=effort_uv)

    def traces(self, levels_uv: Samples) -> Samples:
        """Turn (..., channels) into (..., traces)."""
        return np.asarray((levels_uv - self.rest_uv) @ self._gains)


def resting_frames(levels_uv: Samples, efforts: Sequence[slice]) -> NDArray[np.bool_]:
    """Mark, in (frames, channels), where each channel rests between the efforts."""
    between = np.ones(len(levels_uv), bool)
    for each in efforts:
        between[max(each.start - _EDGE, 0) : each.stop + _EDGE] = False
    if between.sum() < _LEAST_REST:
        between[:] = True
    # A leg also stands and fidgets between efforts, and that is no rest.
    lowest_uv = np.percentile(levels_uv, 2, axis=0)
    low_uv = np.minimum(np.percentile(levels_uv[between], 10, axis=0), _OVER_LOWEST * lowest_uv)
    low = levels_uv <= CLEAR_OF_REST * low_uv
    resting = low & between[:, np.newaxis]
    # A channel that is busy in every gap may still rest at their edges.
    return np.asarray(np.where(resting.sum(axis=0) < _LEAST_REST, low, resting))


def typical(levels_uv: Samples, resting: NDArray[np.bool_]) -> Samples:
    """Return each channel's median over its resting frames."""
    return np.array(
        [np.median(each[rests]) for each, rests in zip(levels_uv.T, resting.T, strict=True)]
    )


def learn_movement(
    targets: Sequence[int], live_uv: Samples, efforts: Sequence[slice], overlap: int
) -> Movement:
    """Measure the efforts in a signal, and the rest between them."""
    smooth_uv = uniform_filter1d(live_uv, _NOISE_WINDOW, axis=0, mode="nearest")
    resting = resting_frames(smooth_uv, efforts)
    rest_uv = typical(smooth_uv, resting)
    noise = np.log(smooth_uv).std(axis=0, where=resting)
    held_uv = np.median([held_level(live_uv[each]) for each in efforts], axis=0)
    mean_uv = np.median([live_uv[each].mean(axis=0) for each in efforts], axis=0)
    # Noise alone lifts the held level, so a faint channel is measured by its mean.
    effort_uv = np.where(held_uv >= CLEAR_OF_REST * rest_uv, held_uv, mean_uv)
    length = round(float(np.median([each.stop - each.start for each in efforts])))
    return Movement(targets, rest_uv, effort_uv, noise, length, overlap)
