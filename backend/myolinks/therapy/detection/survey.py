"""Finds rest and efforts in a signal for which there is no calibration yet."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.bursts import CLEAR_OF_REST, Burst, Movement, Segmenter, Span

_PASSES = 4
_FADING = frames_in(1.0)
_BRIEFEST_DROPOUT = frames_in(0.1)


@dataclass(frozen=True)
class Survey:
    rest_uv: Samples  # (channels,)
    bursts: list[Burst]
    unfinished: Burst | None  # still going on at the last frame


def survey(frames: Sequence[Frame], columns: Sequence[int], rate_hz: float) -> Survey:
    """Take rest from the quietest moments, wherever they fall, and efforts from the loudest."""
    trend_uv = np.array([frame.trend_uv for frame in frames])
    rest_uv = _rest_uv(trend_uv, _dropouts(frames))
    found = Survey(rest_uv, [], None)
    # An artefact can dwarf the real efforts, so each pass blanks those found and looks again.
    for _ in range(_PASSES):
        activity = _estimate_activity(trend_uv, rest_uv, list(columns))
        if activity is None:
            return Survey(rest_uv, [], None)
        spans, last = _segment(activity.of(trend_uv))
        genuine, artefacts = {}, []
        for span in [*spans, last] if last else spans:
            burst = Burst.cut(frames[span.lead_in : span.closed], span)
            if burst.is_muscle(activity, rate_hz):
                genuine[span] = burst
            else:
                artefacts.append(span)
        unfinished = genuine.pop(last, None) if last else None
        found = Survey(rest_uv, list(genuine.values()), unfinished)
        if not artefacts:
            break
        for span in artefacts:
            _blank(trend_uv, span, rest_uv, list(columns))
    return found


def _dropouts(frames: Sequence[Frame]) -> NDArray[np.bool_]:
    """Mark where a channel gave nothing, and just after, so that it is not taken for rest."""
    silent = np.array([frame.silent for frame in frames])
    lasting = minimum_filter1d(silent, _BRIEFEST_DROPOUT, axis=0)
    dropouts = maximum_filter1d(lasting, _FADING + 1, axis=0, origin=_FADING // 2)
    # A made-up signal with no noise in it is silent whenever it rests.
    made_up = (silent.mean(axis=0) > 0.25) & np.isfinite([f.raw_uv[0] for f in frames]).all(axis=0)
    return np.asarray(dropouts & ~made_up & ~dropouts.all(axis=0))


def _rest_uv(trend_uv: Samples, dropouts: NDArray[np.bool_]) -> Samples:
    lowest, low = np.nanpercentile(np.where(dropouts, np.nan, trend_uv), [2, 15], axis=0)
    # After long holds with short breaks, even the 15th percentile is effort.
    rest_uv = np.minimum(low, 3 * lowest)
    # A dead channel, or a made-up signal, rests at zero, and nothing can be a multiple of that.
    return np.asarray(np.maximum(rest_uv, 1e-3 * np.percentile(trend_uv, 99) + 1e-12))


def _estimate_activity(trend_uv: Samples, rest_uv: Samples, columns: list[int]) -> Movement | None:
    targets_uv = trend_uv[:, columns]
    working = (targets_uv > CLEAR_OF_REST * rest_uv[columns]).any(axis=1)
    if not working.any():
        return None
    # Among working frames only, so that long rests do not pull the estimate down.
    return Movement(columns, rest_uv[columns], np.percentile(targets_uv[working], 85, axis=0))


def _segment(activity: Samples) -> tuple[list[Span], Span | None]:
    segmenter = Segmenter(may_start_active=True)
    spans = [span for level in activity.tolist() if (span := segmenter.push(level))]
    return spans, segmenter.close()


def _blank(trend_uv: Samples, span: Span, rest_uv: Samples, columns: list[int]) -> None:
    """Set an artefact to rest, with its rise and its tail."""
    level = trend_uv[:, columns].sum(axis=1)
    start, end = span.start, span.end
    while start > span.lead_in and level[start - 1] < level[start]:
        start -= 1
    while end < min(len(level), span.end + _FADING) and level[end] < level[end - 1]:
        end += 1
    trend_uv[start:end] = rest_uv
