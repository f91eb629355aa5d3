"""Tells EMG from the time, index, marker and motion channels beside it."""

import re
from collections.abc import Sequence

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.naming import Site, plain_words, site_named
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
# These could also name a channel of EMG, and do where its unit is as small as EMG's.
_LIKELY_OTHER = re.compile(
    r"\b(roll|pitch|yaw|xyz|pos|position|velocity|speed|glove|load|marks?|(re)?stim\w*|status|"
    r"labels?|class|gestures?|activity|target|cue|(re)?repetitions?|comments?|annotations?|"
    r"impedance|not used|unused|other|aux)\b|"
    r"^(fp |[lr] ?)?([fmag] ?[xyz]|[xyz]|di|do|subject|trial|session|exercise)$"
)
# Derivations of the 10-20 system, such as C3-A2, which sleep recordings list with no other word.
_SCALP = re.compile(r"(fp|[fcpote])[z\d]{1,2}[-:](ref|[a-z]{1,2}[z\d])", re.IGNORECASE)
_EMG = re.compile(r"e[mx]g|electromyo")
_DERIVED = re.compile(r"\b(processed|env|envelope|rms|rectified|integrated|smoothed|iemg)\b")
_ENVELOPE = re.compile(r"\b(env|envelope|rms)\b")
_GLANCE = 200_000  # samples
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
    """What a column with no name is, if it only ever climbs."""
    if len(values) < _FEWEST_TO_TELL_TIME or not _never_falls(values):
        return None
    if np.mean(np.diff(values[:1000]) > 0) < 0.1:
        return None
    return "index" if (values[:1000] == values[:1000].round()).all() else "time"


def site_of(signal: Signal) -> Site:
    """A sensor is often named after its muscle, and its channel only numbered."""
    own, around = site_named(signal.name), site_named(signal.about)
    if not own.on_muscle:
        return around if around.on_muscle else own
    return Site(own.muscle_id, own.side or around.side, on_muscle=True)


def likely_emg(signals: Sequence[Signal]) -> list[Signal]:
    """Go by the best evidence that the file gives: the word EMG, a muscle, a unit, or the look."""
    possible = [each for each in signals if may_be_emg(each)]
    raw = [each for each in possible if not _DERIVED.search(plain_words(each.name))]
    if any(_says_emg(each) for each in possible):
        called = [each for each in possible if is_called_emg(each)]
        # Volts are the unit of every spare input. Millivolts are there on purpose.
        alike = {(each.unit, each.about) for each in called if voltage_unit(each.unit) != "V"}
        chosen = [
            each
            for each in possible
            if _among(each, called)
            or (voltage_unit(each.unit) and (each.unit, each.about) in alike)
        ]
    else:
        known = [each for each in possible if voltage_unit(each.unit) or site_of(each).on_muscle]
        unitless = not all(voltage_unit(each.unit) for each in known)
        chosen = [
            each
            for each in possible
            if _among(each, known)
            or (unitless and _is_rough(each.values))
            or (not known and not _is_bookkeeping(each.values))
        ]
        chosen = chosen if known else _without_idle_tail(chosen)
    return [each for each in chosen if _among(each, raw)] or chosen


def _without_idle_tail(signals: list[Signal]) -> list[Signal]:
    """A board's bare export ends in its accelerometer and spare inputs, which hardly move."""
    repeats = [np.mean(np.diff(_glance(each.values), append=np.inf) == 0) for each in signals]
    end = max((n + 1 for n, share in enumerate(repeats) if share < 0.7), default=0)
    return signals[:end] if 0 < end <= len(signals) - 3 and min(repeats) < 0.3 else signals


def is_called_envelope(signal: Signal) -> bool:
    seen = _glance(signal.values)
    is_called = _ENVELOPE.search(plain_words(f"{signal.name} {signal.about}"))
    return bool(is_called and seen.min(initial=0) >= -0.1 * seen.max(initial=0))


def looks_enveloped(samples: Samples) -> bool:
    """Smooth, never far below zero, and near zero at rest, in every channel that does much."""
    alive = [each for each in map(_glance, samples.T) if len(each) > 100 and np.ptp(each)]
    widest = max(map(np.ptp, alive), default=0)
    return bool(alive) and all(
        each.min() > -0.1 * each.max() and (np.ptp(each) < 0.1 * widest or _swells(each))
        for each in alive
    )


def _swells(values: Samples) -> bool:
    is_smooth = np.diff(values).std() < 0.1 * values.std() and not _never_falls(values)
    return bool(is_smooth and np.percentile(values, 5) < 0.3 * values.max())


def _never_falls(values: Samples) -> bool:
    steps = np.diff(_glance(values))
    return bool(len(steps) and steps.min() >= 0 and steps.any())


def _among(signal: Signal, signals: Sequence[Signal]) -> bool:
    return any(signal is each for each in signals)


def _says_emg(signal: Signal) -> bool:
    return bool(_EMG.search(plain_words(f"{signal.name} {signal.about}")))


def is_called_emg(signal: Signal) -> bool:
    return _says_emg(signal) or site_of(signal).on_muscle


def may_be_emg(signal: Signal) -> bool:
    """Whether nothing in its name, unit or description speaks against it."""
    if not (voltage_unit(signal.unit) or has_no_scale(signal.unit)):
        return False
    # In "IMU sensor 2: EMG 2" only the last part names the channel.
    last = plain_words(signal.name.rpartition(":")[2])
    words = last if _EMG.search(last) else plain_words(signal.name)
    if _OTHER.search(words) or _SCALP.fullmatch(signal.name):
        return False
    if voltage_unit(signal.unit) in ("mV", "uV") and not _OTHER.search(plain_words(signal.about)):
        return True
    if is_time(signal.name, signal.unit) or is_index(signal.name):
        return False
    if _EMG.search(words) or site_of(signal).on_muscle:
        return not re.search(r"\b(labels?|class|target|stim\w*)\b", words)
    described = plain_words(signal.about)
    doubted = _OTHER.search(described) or _LIKELY_OTHER.search(described)
    return not _LIKELY_OTHER.search(words) and (_says_emg(signal) or not doubted)


def _glance(values: Samples) -> Samples:
    return np.asarray(values[:_GLANCE][np.isfinite(values[:_GLANCE])])


def _is_rough(values: Samples) -> bool:
    seen = _glance(values)
    if len(seen) < _FEWEST_TO_JUDGE or _is_bookkeeping(values):
        return False
    return bool(np.diff(seen).std() > 0.15 * seen.std() > 0)


def _is_bookkeeping(values: Samples) -> bool:
    """A counter, a clock, or a label that stays the same for long stretches."""
    seen = _glance(values)
    if len(seen) < _FEWEST_TO_JUDGE or not np.ptp(seen):
        return not len(seen)  # One that never moves may be a dead sensor, which must show.
    steps, whole = np.diff(seen), bool((seen == seen.round()).all())
    counts = whole and bool(np.mean(steps == 1) > 0.85)
    labels = whole and bool(np.mean(steps == 0) > 0.98) and len(np.unique(seen)) < 60
    return counts or labels or _never_falls(seen)
