"""Decides which of a file's signals are EMG, and which are time, index, markers or motion."""

import re
from collections.abc import Sequence

import numpy as np

from myolinks.emg.muscle_names import MuscleSite, plain_words, site_named
from myolinks.emg.samples import Samples
from myolinks.recordings.contents import Signal
from myolinks.recordings.units import has_no_scale, seconds_in, voltage_unit

_TIME = re.compile(
    r"\b((date|unix|elapsed|rel|abs|system)?time(stamps?|s|ms|sec)?|tiempo|tempo?s?|zeit|clock|"
    r"epoch)\b|^(t|ts|x value|elapsed|stamp|date)$"
)
_INDEX = re.compile(
    r"\b((sub)?frames?|index|idx|nseq|seq|sequence|counter|packet|package|unnamed)\b|"
    r"^(samples?( ?(no|nr|num|number|index|id|count))?|n|no|nr|i|id|row|count|item)$"
)
_OTHER = re.compile(
    r"\b(acc[xyz]?|accel\w*|gyro?\w*|mag[xyz]?|magnet\w*|imu|quat\w*|orient\w*|euler|traj\w*|"
    r"angles?|angular|gonio?\w*|kinem\w*|inclin\w*|forces?|forceplate|moments?|torque|loadcell|"
    r"grf|cop|fsr|pressure|markers?|events?|trig|triggers?|ttl|sync\w*|\w*switch\w*|\w*button|"
    r"digitals?|eeg|ecg|ekg|eog|eda|gsr|ppg|bvp|resp|respiration|temp|temperature|battery)\b"
)
# These words could also name an EMG channel. They are taken to do so if its unit is mV or uV.
_LIKELY_OTHER = re.compile(
    r"\b(roll|pitch|yaw|xyz|pos|position|velocity|speed|glove|load|marks?|(re)?stim\w*|status|"
    r"labels?|class|gestures?|activity|target|cue|(re)?repetitions?|comments?|annotations?|"
    r"impedance|not used|unused|other|aux)\b|"
    r"^(fp |[lr] ?)?([fmag] ?[xyz]|[xyz]|di|do|subject|trial|session|exercise)$"
)
# This matches EEG leads of the 10-20 system, such as C3-A2, which sleep recordings list without the
# word EEG.
_SCALP = re.compile(r"(fp|[fcpote])[z\d]{1,2}[-:](ref|[a-z]{1,2}[z\d])", re.IGNORECASE)
_EMG = re.compile(r"e[mx]g|electromyo")
_DERIVED = re.compile(r"\b(processed|env|envelope|rms|rectified|integrated|smoothed|iemg)\b")
_ENVELOPE = re.compile(r"\b(env|envelope|rms)\b")
_SAMPLES_CHECKED = 200_000  # samples
_FEWEST_TO_JUDGE = 20
_FEWEST_TO_TELL_TIME = 10


def is_time(name: str, unit: str = "") -> bool:
    words = plain_words(name)
    if voltage_unit(unit):
        return False
    return bool(_TIME.search(words) or seconds_in(unit) or (len(name) > 1 and seconds_in(name)))


def is_index(name: str) -> bool:
    return bool(_INDEX.search(plain_words(name))) or name.strip() == "#"


def time_or_index(values: Samples) -> str | None:
    """Return "time" or "index" for an unnamed column that only ever rises, and otherwise None."""
    if len(values) < _FEWEST_TO_TELL_TIME or not _never_falls(values):
        return None
    if np.mean(np.diff(values[:1000]) > 0) < 0.1:
        return None
    return "index" if (values[:1000] == values[:1000].round()).all() else "time"


def site_of(signal: Signal) -> MuscleSite:
    """Return the muscle and side that a signal's name gives, or else its description.

    The description matters because a sensor is often named after its muscle, while its channel is
    only numbered.
    """
    own, around = site_named(signal.name), site_named(signal.description)
    if not own.on_muscle:
        return around if around.on_muscle else own
    return MuscleSite(own.muscle_id, own.side or around.side, on_muscle=True)


def likely_emg(signals: Sequence[Signal]) -> list[Signal]:
    """Return the signals that are probably EMG.

    Use the best evidence that the file gives: the word EMG, a muscle's name, a unit, or the shape
    of the signal.
    """
    possible = [each for each in signals if may_be_emg(each)]
    raw = [each for each in possible if not _DERIVED.search(plain_words(each.name))]
    if any(_says_emg(each) for each in possible):
        called = [each for each in possible if is_called_emg(each)]
        # Also take channels with the unit and description of a known EMG channel. Volts do not
        # count, since every spare input is in volts.
        alike = {(each.unit, each.description) for each in called if voltage_unit(each.unit) != "V"}
        chosen = [
            each
            for each in possible
            if _among(each, called)
            or (voltage_unit(each.unit) and (each.unit, each.description) in alike)
        ]
    else:
        known = [each for each in possible if voltage_unit(each.unit) or site_of(each).on_muscle]
        unitless = not all(voltage_unit(each.unit) for each in known)
        chosen = [
            each
            for each in possible
            if _among(each, known)
            or (unitless and _is_rough(each.values))
            or (not known and not _is_counter_or_label(each.values))
        ]
        chosen = chosen if known else _without_idle_tail(chosen)
    return [each for each in chosen if _among(each, raw)] or chosen


def _without_idle_tail(signals: list[Signal]) -> list[Signal]:
    """Drop the last signals if they hardly change.

    A board's export without a header ends in its accelerometer and spare inputs.
    """
    repeats = [np.mean(np.diff(_first_finite(each.values), append=np.inf) == 0) for each in signals]
    end = max((n + 1 for n, share in enumerate(repeats) if share < 0.7), default=0)
    return signals[:end] if 0 < end <= len(signals) - 3 and min(repeats) < 0.3 else signals


def is_called_envelope(signal: Signal) -> bool:
    """Return whether a signal is named as an envelope, and never falls far below zero."""
    seen = _first_finite(signal.values)
    is_called = _ENVELOPE.search(plain_words(f"{signal.name} {signal.description}"))
    return bool(is_called and seen.min(initial=0) >= -0.1 * seen.max(initial=0))


def looks_enveloped(samples: Samples) -> bool:
    """Return whether the samples look like envelopes and not like raw EMG.

    Every active channel must be smooth, never far below zero, and near zero at rest.
    """
    alive = [each for each in map(_first_finite, samples.T) if len(each) > 100 and np.ptp(each)]
    widest = max(map(np.ptp, alive), default=0)
    return bool(alive) and all(
        each.min() > -0.1 * each.max()
        and (np.ptp(each) < 0.1 * widest or _is_smooth_from_near_zero(each))
        for each in alive
    )


def _is_smooth_from_near_zero(values: Samples) -> bool:
    is_smooth = np.diff(values).std() < 0.1 * values.std() and not _never_falls(values)
    return bool(is_smooth and np.percentile(values, 5) < 0.3 * values.max())


def _never_falls(values: Samples) -> bool:
    steps = np.diff(_first_finite(values))
    return bool(len(steps) and steps.min() >= 0 and steps.any())


def _among(signal: Signal, signals: Sequence[Signal]) -> bool:
    return any(signal is each for each in signals)


def _says_emg(signal: Signal) -> bool:
    return bool(_EMG.search(plain_words(f"{signal.name} {signal.description}")))


def is_called_emg(signal: Signal) -> bool:
    return _says_emg(signal) or site_of(signal).on_muscle


def may_be_emg(signal: Signal) -> bool:
    """Return whether nothing in a signal's name, unit or description rules out EMG."""
    if not (voltage_unit(signal.unit) or has_no_scale(signal.unit)):
        return False
    # In "IMU sensor 2: EMG 2" only the last part names the channel.
    last = plain_words(signal.name.rpartition(":")[2])
    words = last if _EMG.search(last) else plain_words(signal.name)
    if _OTHER.search(words) or _SCALP.fullmatch(signal.name):
        return False
    if voltage_unit(signal.unit) in ("mV", "uV") and not _OTHER.search(
        plain_words(signal.description)
    ):
        return True
    if is_time(signal.name, signal.unit) or is_index(signal.name):
        return False
    if _EMG.search(words) or site_of(signal).on_muscle:
        return not re.search(r"\b(labels?|class|target|stim\w*)\b", words)
    described = plain_words(signal.description)
    doubted = _OTHER.search(described) or _LIKELY_OTHER.search(described)
    return not _LIKELY_OTHER.search(words) and (_says_emg(signal) or not doubted)


def _first_finite(values: Samples) -> Samples:
    return np.asarray(values[:_SAMPLES_CHECKED][np.isfinite(values[:_SAMPLES_CHECKED])])


def _is_rough(values: Samples) -> bool:
    seen = _first_finite(values)
    if len(seen) < _FEWEST_TO_JUDGE or _is_counter_or_label(values):
        return False
    return bool(np.diff(seen).std() > 0.15 * seen.std() > 0)


def _is_counter_or_label(values: Samples) -> bool:
    """Return whether the values are a counter, a clock, or a label that seldom changes."""
    seen = _first_finite(values)
    if len(seen) < _FEWEST_TO_JUDGE or not np.ptp(seen):
        # A constant signal is kept, because it may be a dead sensor that the user must see.
        return not len(seen)
    steps, whole = np.diff(seen), bool((seen == seen.round()).all())
    counts = whole and bool(np.mean(steps == 1) > 0.85)
    labels = whole and bool(np.mean(steps == 0) > 0.98) and len(np.unique(seen)) < 60
    return counts or labels or _never_falls(seen)
