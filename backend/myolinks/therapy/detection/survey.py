"""Finds rest and efforts in a signal for which there is no calibration yet."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from myolinks.emg.frames import Frame, frames_in
from myolinks.emg.samples import Samples
from myolinks.therapy.detection.bursts import Burst, BurstJudge
from myolinks.therapy.detection.first_guess import clearly_up, guess_efforts, low_level, runs
from myolinks.therapy.detection.movement import Movement, learn_movement, resting_frames, typical
from myolinks.therapy.detection.muscle_check import bare_levels_uv, is_muscle
from myolinks.therapy.detection.spans import Span, SpanFinder

_ARTEFACT_PASSES = 4
_FADING = frames_in(1.0)
_BRIEFEST_DROPOUT = frames_in(0.1)
_REST_SAMPLE = frames_in(6)
# Rest has highs and lows of its own. Efforts must rise over it by this share and by this many of
# its spreads, or else be beyond what any steady signal does.
_LEAST_CONTRAST = 1.28
_LEAST_NOISES = 3.2
_BEYOND_DOUBT = 2.4
# Faint efforts that fill most of the time must also rise by this many of their own spreads.
_FAINT = 1.7
_MOSTLY_WORKING = 0.55
_LEAST_SPREADS = 3.5


@dataclass(frozen=True)
class Found:
    span: Span
    burst: Burst


@dataclass(frozen=True)
class Survey:
    rest_uv: Samples  # (channels,), the typical classic envelope at rest
    movement: Movement | None = None  # None where nothing stands clear of rest
    found: Sequence[Found] = ()
    finder: SpanFinder | None = None  # ready for the frame after the last


def survey(
    frames: Sequence[Frame], targets: Sequence[int], rate_hz: float, *, ended: bool = True
) -> Survey:
    """Guess at the efforts, learn the movement from them, and find them again as play would.

    Unless the signal has `ended`, an effort that is under way at the last frame is left out.
    """
    dropouts = _dropouts(frames)
    live_uv = _mended(np.array([frame.live_uv for frame in frames]), dropouts)
    envelope_uv = _mended(np.array([frame.envelope_uv for frame in frames]), dropouts)
    for column in targets:
        _blank_artefacts(live_uv, column, frames, rate_hz)
    movement = _learn(live_uv, targets)
    if movement is None:
        return Survey(typical(envelope_uv, resting_frames(live_uv, [])))
    finder, spans = _spans(movement, live_uv, ended=ended)
    resting = resting_frames(live_uv, [slice(each.start, each.end) for each in spans])
    quiet = np.flatnonzero(resting[:, movement.columns].all(axis=1))[:_REST_SAMPLE]
    if len(quiet):
        rest_bare_uv = bare_levels_uv([frames[n] for n in quiet], rate_hz)
        movement = replace(movement, rest_bare_uv=rest_bare_uv)
    judge = BurstJudge(movement, rate_hz)
    found = [
        Found(span, burst)
        for span in spans
        if (burst := judge.burst(frames[span.lead_in : span.closed], span))
    ]
    return Survey(typical(envelope_uv, resting), movement, found, finder)


def _learn(live_uv: Samples, targets: Sequence[int]) -> Movement | None:
    efforts = guess_efforts(live_uv, targets)
    if not efforts:
        return None
    overlap = _median([each.stop - each.start for each in efforts])
    _, spans = _spans(learn_movement(targets, live_uv, efforts, overlap), live_uv, ended=True)
    whole = [each for each in spans if not each.lone] or spans
    if not whole:
        return None
    efforts = [slice(each.start, each.end) for each in whole]
    # The guess saw all the gaps at once, so its length stands, unless the targets take turns.
    overlap = overlap if any(each.overlap for each in whole) else 0
    movement = learn_movement(targets, live_uv, efforts, overlap)
    return movement if _stands_out(movement, live_uv, efforts) else None


def _median(lengths: Sequence[int]) -> int:
    return round(float(np.median(lengths)))


def _stands_out(movement: Movement, live_uv: Samples, efforts: Sequence[slice]) -> bool:
    """Return whether the efforts are more than the highs of an unsteady rest."""
    if movement.contrasts.max() >= _BEYOND_DOUBT and movement.contrast >= _LEAST_CONTRAST:
        return True
    least_rise = max(np.log(_LEAST_CONTRAST), _LEAST_NOISES * movement.trace_noise)
    n_working = sum(each.stop - each.start for each in efforts)
    if movement.contrast < _FAINT and n_working > _MOSTLY_WORKING * len(live_uv):
        # What little seems to be rest may be the troughs of rest, and the efforts the remainder.
        ratios = 1 + movement.traces(live_uv)[:, 0] * (movement.contrast - 1)
        spread = np.median([np.log(ratios[each]).std() for each in efforts])
        least_rise = max(least_rise, _LEAST_SPREADS * spread)
    return bool(np.log(movement.contrast) >= least_rise)


def _spans(movement: Movement, live_uv: Samples, *, ended: bool) -> tuple[SpanFinder, list[Span]]:
    finder = SpanFinder(movement, may_start_active=True)
    spans = [span for levels in movement.traces(live_uv).tolist() if (span := finder.push(levels))]
    last = finder.close() if ended else None
    return finder, [*spans, last] if last else spans


def _dropouts(frames: Sequence[Frame]) -> NDArray[np.bool_]:
    """Mark where a channel gave nothing, and just after, so that it is not taken for rest."""
    silent = np.array([frame.silent for frame in frames])
    if not silent.any():
        return silent
    lasting = minimum_filter1d(silent, _BRIEFEST_DROPOUT, axis=0)
    dropouts = maximum_filter1d(lasting, _FADING + 1, axis=0, origin=_FADING // 2)
    dropouts |= maximum_filter1d(lasting, 2 * _BRIEFEST_DROPOUT, axis=0)
    # A made-up signal with no noise in it is silent whenever it rests.
    made_up = (silent.mean(axis=0) > 0.25) & np.isfinite([f.raw_uv[0] for f in frames]).all(axis=0)
    return np.asarray(dropouts & ~made_up & ~dropouts.all(axis=0))


def _mended(levels_uv: Samples, dropouts: NDArray[np.bool_]) -> Samples:
    """Set dropouts to rest."""
    for column in np.flatnonzero(dropouts.any(axis=0)):
        missing = dropouts[:, column]
        levels_uv[missing, column] = low_level(levels_uv[~missing, column])
    # A dead channel, or a made-up signal, rests at zero, and nothing can be a multiple of that.
    return np.asarray(np.maximum(levels_uv, 1e-3 * np.percentile(levels_uv, 99) + 1e-12))


def _blank_artefacts(
    live_uv: Samples, column: int, frames: Sequence[Frame], rate_hz: float
) -> None:
    """Set one channel's artefacts to rest. One can dwarf the efforts, so look again after each."""
    level_uv = live_uv[:, column]
    low_uv = low_level(live_uv)
    anything = Movement([column], low_uv, 2 * low_uv, np.zeros_like(low_uv))
    for _ in range(_ARTEFACT_PASSES):
        artefacts = [
            each
            for each in runs(clearly_up(level_uv))
            if not is_muscle(frames[each], anything, rate_hz)
        ]
        if not artefacts:
            return
        for each in artefacts:
            start = max(each.start - _BRIEFEST_DROPOUT, 0)
            level_uv[start : each.stop + _FADING // 2] = low_uv[column]
