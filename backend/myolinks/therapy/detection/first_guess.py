"""Makes a rough guess at where the efforts are, from which a movement can first be learnt."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter1d
from scipy.signal import find_peaks, peak_widths

from myolinks.emg.frames import frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.segmenter import SHORTEST

_SMOOTHING = frames_in(0.3)
_FAINT_SMOOTHING = frames_in(0.8)
# Multiples of a target's lowest levels, which lie under its typical rest.
_CLEAR = 2.3
_FAINT = 1.2
_UP = 0.25
_LONGEST_DIP = frames_in(0.3)
_LONGEST_SLOW_DIP = frames_in(1.1)
_DIP_OF_GAP = 0.6
# A valley parts two efforts if it sinks by this share of the lower one, and is this wide halfway.
_VALLEY_DEPTH = 0.45
_VALLEY_WIDTH = frames_in(0.9)
_LONGEST_PAUSE = frames_in(0.6)
# Two targets work together if at least one in so many of the busier one's efforts has both.
_ONE_IN = 3


def low_level(levels_uv: Samples) -> Samples:
    """Return the level of the quietest moments, wherever they fall."""
    lowest, low = np.percentile(levels_uv, [2, 15], axis=0)
    # After long holds with short breaks, even the 15th percentile is effort.
    return np.asarray(np.minimum(low, 2 * lowest))


def runs(up: NDArray[np.bool_], longest_gap: int = _LONGEST_DIP) -> list[slice]:
    """Return the stretches that are up for long enough, joined over brief gaps."""
    edges = np.flatnonzero(np.diff(up, prepend=False, append=False)).tolist()
    joined: list[slice] = []
    for start, stop in zip(edges[::2], edges[1::2], strict=True):
        begun = joined.pop().start if joined and start - joined[-1].stop < longest_gap else start
        joined.append(slice(begun, stop))
    return [each for each in joined if up[each].sum() >= SHORTEST]


def clearly_up(level_uv: Samples) -> NDArray[np.bool_]:
    """Mark where one channel is well on its way from its lowest levels to its highest."""
    smooth_uv = uniform_filter1d(level_uv, _SMOOTHING, mode="nearest")
    low_uv = low_level(smooth_uv)
    working = smooth_uv > _CLEAR * low_uv
    if working.sum() < SHORTEST:
        return np.zeros(len(level_uv), bool)
    # Among working frames only, so that long rests do not pull the estimate down.
    high_uv = np.percentile(smooth_uv[working], 85)
    return np.asarray(smooth_uv > max(low_uv + _UP * (high_uv - low_uv), np.sqrt(_CLEAR) * low_uv))


def guess_efforts(live_uv: Samples, targets: Sequence[int]) -> list[slice]:
    marked = {column: clearly_up(live_uv[:, column]) for column in targets}
    columns = [column for column, up in marked.items() if runs(up)]
    ups = [marked[column] for column in columns]
    if not ups:
        return _faint_efforts(live_uv[:, list(targets)])
    least = max(len(runs(up)) for up in ups) / _ONE_IN
    together = runs(np.all(ups, axis=0))
    either = runs(np.any(ups, axis=0), _LONGEST_PAUSE)
    in_turn = [each for each in either if all(up[each].sum() >= SHORTEST for up in ups)]
    if len(together) >= max(least, len(in_turn) / 2):
        return _cut_at_valleys(_over_dips(together), live_uv[:, columns])
    if len(in_turn) >= least:
        return in_turn
    busier = max(columns, key=lambda column: marked[column].sum())
    return _cut_at_valleys(_over_dips(runs(marked[busier])), live_uv[:, [busier]])


def _cut_at_valleys(efforts: Sequence[slice], targets_uv: Samples) -> list[slice]:
    """Part the efforts that a tense leg or a brief gap has joined."""
    smooth_uv = uniform_filter1d(targets_uv, _SMOOTHING, axis=0, mode="nearest")
    level = (smooth_uv / np.percentile(smooth_uv, 90, axis=0)).min(axis=1)
    parts = []
    for each in efforts:
        inside = level[each]
        valleys, shape = find_peaks(-inside, prominence=0, width=_VALLEY_WIDTH)
        depths = shape["prominences"]
        valleys = valleys[depths > _VALLEY_DEPTH * (inside[valleys] + depths)]
        stops, starts = peak_widths(-inside, valleys, _UP)[2:]
        edges = each.start + np.sort([0, *stops, *starts, len(inside)]).astype(int)
        parts += [slice(*pair) for pair in edges.reshape(-1, 2).tolist() if pair[1] > pair[0]]
    return parts


def _over_dips(efforts: list[slice]) -> list[slice]:
    """Join efforts across a gap that is brief, and much briefer than the longer gaps."""
    gaps = [after.start - before.stop for before, after in pairwise(efforts)]
    if not gaps:
        return efforts
    longest_dip = min(_LONGEST_SLOW_DIP, _DIP_OF_GAP * float(np.percentile(gaps, 80)))
    joined = efforts[:1]
    for gap, each in zip(gaps, efforts[1:], strict=True):
        joined.append(slice(joined.pop().start, each.stop) if gap < longest_dip else each)
    return joined


def _faint_efforts(targets_uv: Samples) -> list[slice]:
    smooth_uv = uniform_filter1d(targets_uv, _FAINT_SMOOTHING, axis=0, mode="reflect")
    ratios = smooth_uv / low_level(smooth_uv)
    # The targets are pooled, and one that varies little counts little.
    weights = ratios.var(axis=0) + 1e-12
    pooled = ratios @ weights / weights.sum()
    low = low_level(pooled)
    working = pooled > _FAINT * low
    if not working.any():
        return []
    return runs(pooled > (low + np.percentile(pooled[working], 60)) / 2)
