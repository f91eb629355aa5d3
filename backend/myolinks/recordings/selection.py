"""Makes a recording of the EMG among a file's signals, and says what it assumed or left out."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from myolinks.emg.muscle_names import MuscleSite
from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.recordings import channel_kinds
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.recording import Channel, Recording
from myolinks.recordings.timing import Timing, timing_of
from myolinks.recordings.units import microvolts_in, voltage_unit

_MOST_NAMED = 6
_LARGEST_VALUE = 1e30  # A larger value stands for a missing one.


@dataclass(frozen=True)
class _Pick:
    signal: Signal
    site: MuscleSite
    asked_for: bool = False


def select(contents: Contents, name: str, options: ReadOptions) -> Recording:
    """Pick the EMG channels from a file's contents, and put them on one time base."""
    notes = [*contents.notes]
    filled = [each for each in contents.signals if _length(each.values) or each.error]
    if not filled:
        raise MyolinksError(f"{name} has a header but no samples; export it again.")
    signals = _with_unique_names(
        _flat_if_empty(contents.signals) if options.every_channel else filled
    )
    picks = _on_side(_picks(signals, contents.free_form, name, options, notes), name, options)
    if error := next((each.signal.error for each in picks if each.signal.error), None):
        raise MyolinksError(error)
    rate_hz, picks, samples = _at_one_rate(picks, name, options, contents.usual_rate_hz, notes)
    channels = tuple(Channel(p.signal.name, p.site, _unit(p.signal, name, options)) for p in picks)

    taken = {channel.name for channel in channels}
    others = [each for each in signals if each.name not in taken and not _is_time_or_index(each)]
    # Tell the user only about those left out that could have been EMG, not about a goniometer.
    doubtful = [each.name for each in others if channel_kinds.may_be_emg(each)]
    if doubtful and not (options.sites or options.side):
        notes.append(f"Left out of {name}: {join_names(doubtful)}; --map NAME=MUSCLE takes one in.")
    unfilled = (each for each in contents.signals if not _length(each.values))
    if empty := [each.name for each in unfilled if channel_kinds.site_of(each).on_muscle]:
        notes.append(f"{name} holds no samples of {join_names(empty)}.")
    if not all(microvolts_in(channel.unit) for channel in channels):
        notes.append(
            f"{name} states no voltage unit, so the signal's size is guessed, which leaves scores "
            "as they are but makes sensor checks less sure; --unit states it."
        )
    enveloped = options.enveloped
    if enveloped is None and all(channel_kinds.is_called_envelope(each.signal) for each in picks):
        enveloped = True
    elif enveloped is None and (enveloped := channel_kinds.looks_enveloped(samples)):
        notes.append(f"{name} looks rectified and smoothed, and is read so; --raw says it is not.")
    left_out = tuple(each.name for each in others)
    return Recording(name, rate_hz, channels, samples, tuple(notes), bool(enveloped), left_out)


def join_names(names: Sequence[str]) -> str:
    """Join the first few names for a message, and count the rest."""
    more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(each[:40] for each in names[:_MOST_NAMED]) + more


def _flat_if_empty(signals: Sequence[Signal]) -> list[Signal]:
    """Fill empty EMG columns with zeros, and drop other empty columns.

    An empty column with a heading is a dead electrode. One without comes from a trailing comma.
    """
    n_rows = max(_length(each.values) for each in signals)
    return [
        each if _length(each.values) or each.error else replace(each, values=np.zeros(n_rows))
        for each in signals
        if _length(each.values) or each.error or channel_kinds.is_called_emg(each) or each.unit
    ]


def _is_time_or_index(signal: Signal) -> bool:
    return channel_kinds.is_time(signal.name, signal.unit) or channel_kinds.is_index(signal.name)


def _length(values: Samples) -> int:
    """Return a column's length, not counting the empty cells at its end."""
    if not len(values) or math.isfinite(values[-1]):
        return len(values)
    present = np.isfinite(values)
    return len(values) - int(present[::-1].argmax()) if present.any() else 0


def _with_unique_names(signals: Sequence[Signal]) -> list[Signal]:
    """Make the names unique, by putting the sensor's name in front or else a number behind."""
    counts = Counter(each.name for each in signals)
    seen: Counter[str] = Counter()
    apart = []
    for each in signals:
        name = (
            f"{each.description}: {each.name}"
            if counts[each.name] > 1 and each.description
            else each.name
        )
        seen[name] += 1
        apart.append(replace(each, name=name if seen[name] == 1 else f"{name} ({seen[name]})"))
    return apart


def _picks(
    signals: Sequence[Signal], free_form: bool, name: str, options: ReadOptions, notes: list[str]
) -> list[_Pick]:
    emg = channel_kinds.likely_emg(signals)
    if options.every_channel and not any(map(channel_kinds.is_called_emg, emg)):
        emg = [each for each in signals if channel_kinds.may_be_emg(each)]
    if not emg and free_form:
        emg = [each for each in signals if not _is_time_or_index(each)]
        notes.append(f"No channel of {name} is marked as EMG, so all are taken; --map chooses.")
    elif free_form and not any(map(channel_kinds.is_called_emg, emg)):
        emg = [each for each in signals if channel_kinds.may_be_emg(each)]
    picks = {each.name: _Pick(each, channel_kinds.site_of(each)) for each in emg}
    for key, site in options.sites.items():
        signal = _find(key, signals, emg, name)
        picks.pop(signal.name, None)
        if site:
            side = site.side or channel_kinds.site_of(signal).side
            picks[signal.name] = _Pick(signal, replace(site, side=side), asked_for=True)
    if not picks:
        raise MyolinksError(
            f"{name} has no EMG column among {join_names([each.name for each in signals])}; head "
            "one like 'VM (mV)', or name it with --map NAME=MUSCLE."
        )
    return [picks[each.name] for each in signals if each.name in picks]


def _find(key: str, signals: Sequence[Signal], emg: Sequence[Signal], name: str) -> Signal:
    wanted = key.casefold().split()
    alike = [each for each in signals if each.name.casefold().split() == wanted]
    if alike:
        return next((each for each in alike if each.name == key), alike[0])
    if key.isdecimal() and len(key) < 6 and 1 <= int(key) <= len(emg):
        return emg[int(key) - 1]
    raise MyolinksError(
        f"{name} has no channel '{key}'; give --map a channel's number or its name, such as "
        f"{join_names([each.name for each in emg or signals])}."
    )


def _on_side(picks: list[_Pick], name: str, options: ReadOptions) -> list[_Pick]:
    kept = [each for each in picks if not options.side or each.site.side in (None, options.side)]
    if not kept:
        raise MyolinksError(f"{name} has no channel of the {options.side} leg; change --side.")
    return kept


def _at_one_rate(
    picks: Sequence[_Pick],
    name: str,
    options: ReadOptions,
    usual_hz: float | None,
    notes: list[str],
) -> tuple[float, list[_Pick], Samples]:
    """Return one rate, and the picks and their samples at that rate.

    Keep the largest group that shares a rate and a length. Channels that the user named with --map
    are kept too, and interpolated to that rate.
    """
    sets: list[list[_Pick]] = []
    for pick in picks:
        if group := next(
            (each for each in sets if _share_timing(each[0].signal, pick.signal)), None
        ):
            group.append(pick)
        else:
            sets.append([pick])
    sets.sort(
        key=lambda each: (any(p.asked_for for p in each), len(each), _size(each)), reverse=True
    )

    timing, samples = _timed_samples(sets[0], name, options.rate_hz, usual_hz)
    if options.rate_hz and not math.isclose(options.rate_hz, timing.rate_hz, rel_tol=0.01):
        raise MyolinksError(
            f"{name} states {timing.rate_hz:g} Hz, not {options.rate_hz:g}; leave out --rate."
        )
    notes += [timing.note] if timing.note else []
    kept = [*sets[0]]
    for pick in (pick for each in sets[1:] for pick in each if pick.asked_for):
        own, values = _timed_samples([pick], name, options.rate_hz, usual_hz)
        at = np.arange(len(samples)) * own.rate_hz / timing.rate_hz
        fitted = np.interp(at, np.arange(len(values)), values[:, 0], right=np.nan)
        samples, kept = np.column_stack([samples, fitted]), [*kept, pick]
        notes.append(f"{pick.signal.name} was fitted to the {timing.rate_hz:g} Hz of the others.")
    if apart := [pick.signal.name for each in sets[1:] for pick in each if not pick.asked_for]:
        notes.append(f"{name} holds {join_names(apart)} at another rate or length than the rest.")
    return timing.rate_hz, kept, samples


def _size(picks: Sequence[_Pick]) -> int:
    return max(_length(each.signal.values) for each in picks)


def _share_timing(one: Signal, other: Signal) -> bool:
    """Return whether two signals have the same rate and about the same length."""
    if not math.isclose(len(one.values), len(other.values), rel_tol=0.01):
        return False
    # A far shorter column is a sum or a mean that someone typed beside the samples.
    if not math.isclose(_length(one.values), _length(other.values), rel_tol=0.99):
        return False
    if one.rate_hz and other.rate_hz:
        return math.isclose(one.rate_hz, other.rate_hz, rel_tol=1e-4)
    if one.time and other.time and one.time is not other.time:
        n_shared = min(_length(one.time.values), _length(other.time.values))
        ends = [each.values[n_shared - 1] - each.values[0] for each in (one.time, other.time)]
        return math.isclose(*ends, rel_tol=1e-3)
    return True


def _timed_samples(
    picks: Sequence[_Pick], name: str, given_hz: float | None, usual_hz: float | None
) -> tuple[Timing, Samples]:
    """Return the picks' timing, and their samples in one array with NaN in the gaps."""
    longest = max((each.signal for each in picks), key=lambda signal: _length(signal.values))
    n_rows = _length(longest.values)
    timing = timing_of(longest, n_rows, name, given_hz, usual_hz)
    n_samples = n_rows if timing.positions is None else timing.positions[-1] + 1
    samples = np.full((n_samples, len(picks)), np.nan, order="F")
    for column, pick in zip(samples.T, picks, strict=True):
        values = pick.signal.values[:n_rows]
        rows = slice(len(values)) if timing.positions is None else timing.positions[: len(values)]
        column[rows] = values
        column[np.abs(column) > _LARGEST_VALUE] = np.nan
    return timing, samples


def _unit(signal: Signal, name: str, options: ReadOptions) -> str | None:
    stated, given = voltage_unit(signal.unit), voltage_unit(options.unit)
    if stated and given and stated != given:
        raise MyolinksError(f"{name} states {stated} for {signal.name}; leave out --unit.")
    # A symbol such as "mv" gets its standard spelling. A word such as "Volts" is left alone.
    return given or (stated if stated and len(signal.unit) <= 3 else signal.unit) or None
