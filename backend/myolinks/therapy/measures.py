"""What a therapist reads from a repetition besides its score. docs/signal.md defines each."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field
from scipy.ndimage import gaussian_filter1d, median_filter

from myolinks.emg.coactivation import falconer_winter, rudolph
from myolinks.emg.fatigue import median_frequency_hz
from myolinks.emg.frames import FRAME_RATE_HZ, frames_in, held_level
from myolinks.emg.muscles import Muscle
from myolinks.emg.peaks import count_peaks
from myolinks.emg.samples import Samples
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.detection.bursts import Burst
from myolinks.therapy.tasks.task import Task

# A muscle that stays under this level has not joined in.
_JOINED_IN = 0.2
# Shares of a muscle's own level in this repetition.
_OFF, _ON, _PLATEAU = 0.2, 0.5, 0.75
_BRIEFEST = frames_in(0.1)
_SMOOTHING = frames_in(0.1)

_Size = Annotated[float, Field(ge=0, le=1e12)]


@dataclass(frozen=True)
class MuscleMeasures:
    muscle: Muscle
    onset_s: float | None  # after the first muscle's; None where it did not join in
    peaks: int
    peaks_by_slope: int


@dataclass(frozen=True)
class Amplitudes:
    """What the baseline and the trends take from a repetition. No warm-up changes it."""

    muscles_uv: dict[Muscle, _Size]
    co_contraction: _Size | None  # None where no muscle is watched

    @classmethod
    def of(cls, envelope_uv: Samples, calibration: Calibration) -> "Amplitudes":
        """Measure classic envelopes of (frames, the calibration's muscles)."""
        held_uv = held_level(envelope_uv)
        muscles_uv = dict(zip(calibration.muscles, held_uv.tolist(), strict=True))
        return cls(muscles_uv, calibration.co_contraction(held_uv))


@dataclass(frozen=True)
class Measures:
    muscles: tuple[MuscleMeasures, ...]  # in order of onset
    onset_gap_s: float | None  # from the first target to the second; None without two
    hold_s: float
    relax_s: float | None  # None where the targets stayed tense
    wobble_percent: float
    falconer_winter: float | None  # None where no muscle is watched
    rudolph: float | None
    median_hz: float  # 0 where the device sends only an envelope
    effort_uv: float
    amplitudes: Amplitudes


def take_measures(
    burst: Burst, columns: list[int], calibration: Calibration, task: Task, rate_hz: float
) -> Measures:
    """Measure a burst. `columns` are the channels of the calibration's muscles."""
    n_targets = len(calibration.targets)
    live = calibration.activation(burst.live_uv[:, columns])
    # Times come from the live envelope, which has no lag; sizes and shapes from the classic one.
    timing = median_filter(live, (_BRIEFEST, 1), mode="nearest")
    classic = _on_one_scale(burst.envelope_uv[:, columns], calibration)
    together = classic[:, calibration.clear].mean(axis=1)
    pair = (together[burst.core], classic[burst.core, -1]) if calibration.watched else None
    onsets = [_onset(curve) for curve in timing.T]
    first = min((onset for onset in onsets if onset is not None), default=0)
    onsets_s = [None if onset is None else (onset - first) / FRAME_RATE_HZ for onset in onsets]
    muscles = map(_of_muscle, calibration.muscles, onsets_s, classic.T)
    targets_s = [onset_s for onset_s in onsets_s[:n_targets] if onset_s is not None]
    cleaned = np.concatenate([frame.cleaned_uv for frame in burst.frames[burst.core]])
    medians_hz = median_frequency_hz(cleaned[:, [columns[n] for n in calibration.clear]], rate_hz)
    return Measures(
        muscles=tuple(sorted(muscles, key=lambda each: (each.onset_s is None, each.onset_s))),
        onset_gap_s=round(targets_s[1] - targets_s[0], 3) if len(targets_s) > 1 else None,
        hold_s=task.frames_held(live[:, calibration.clear]) / FRAME_RATE_HZ,
        relax_s=_relax_s(timing[:, calibration.clear].mean(axis=1)),
        wobble_percent=wobble_percent(together),
        falconer_winter=pair and falconer_winter(*pair),
        rudolph=pair and rudolph(*pair),
        median_hz=0.0 if burst.frames[0].enveloped else float(medians_hz.mean()),
        effort_uv=float(held_level(burst.envelope_uv[:, columns[:n_targets]]).mean()),
        amplitudes=Amplitudes.of(burst.envelope_uv[:, columns], calibration),
    )


def _on_one_scale(envelope_uv: Samples, calibration: Calibration) -> Samples:
    """Return each muscle's level, with the watched muscle's on the scale of the targets."""
    levels = calibration.activation(envelope_uv)
    if watched := calibration.watched:
        levels[:, -1] *= watched.span_uv / np.mean([each.span_uv for each in calibration.targets])
    return levels


def _onset(curve: Samples) -> int | None:
    level = float(held_level(curve))
    if level < _JOINED_IN:
        return None
    off = np.flatnonzero(curve[: np.argmax(curve >= _ON * level)] < _OFF * level)
    return int(off[-1]) + 1 if len(off) else 0


def _of_muscle(muscle: Muscle, onset_s: float | None, curve: Samples) -> MuscleMeasures:
    smooth = gaussian_filter1d(curve, _SMOOTHING, mode="nearest")
    smooth -= smooth.min()
    moving = np.flatnonzero(smooth >= 0.1 * smooth.max())
    shape = smooth[moving[0] : moving[-1] + 1] / max(smooth.max(), 2 * _JOINED_IN)
    return MuscleMeasures(
        muscle, onset_s, count_peaks(shape, "values"), count_peaks(shape, "slopes")
    )


def _plateau(curve: Samples) -> slice:
    high = np.flatnonzero(curve >= _PLATEAU * held_level(curve))
    return slice(int(high[0]), int(high[-1]) + 1)


def _relax_s(curve: Samples) -> float | None:
    relaxed = np.flatnonzero(curve[_plateau(curve).stop :] < _OFF * held_level(curve))
    return (int(relaxed[0]) + 1) / FRAME_RATE_HZ if len(relaxed) else None


def wobble_percent(curve: Samples) -> float:
    plateau = curve[_plateau(curve)]
    return float(100 * plateau.std() / max(plateau.mean(), 1e-9))
