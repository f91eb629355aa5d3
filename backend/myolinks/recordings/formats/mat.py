"""Reads MATLAB files of version 5 to 7.3, with signals anywhere in nested structs and cells."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
from scipy.io import loadmat

from myolinks.emg.muscle_names import plain_words
from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.recordings.channel_kinds import is_time, time_or_index
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import DEEPEST_NESTING, check_shape
from myolinks.recordings.text.headings import split_unit
from myolinks.recordings.units import seconds_in

_Struct: TypeAlias = Mapping[str, object]

_RATE = re.compile(
    r"(emg ?)?(fs|sr|srate|sfreq|fsamp\w*|(samp\w* ?)?(rate|freq|frequency))( ?(emg|hz))?"
)
_NAMES = re.compile(
    r"(emg ?|ch\w* ?|muscle ?|signal ?)?(var ?)?"
    r"(names?|labels?|titles?|channels|muscles|description)"
)
_UNITS = re.compile(r"(emg ?|ch\w* ?)?units?")
_PLAIN_KEY = re.compile(r"data|values?|signals?|samples|raw|x|y")
_SHORTEST = 4


def read(path: Path, name: str) -> Contents:
    with path.open("rb") as stream:
        is_hdf5 = stream.read(10) == b"MATLAB 7.3"
        stream.seek(0)
        try:
            if is_hdf5:
                import h5py

                variables = _from_hdf5(h5py.File(stream), name, 0)
            else:
                variables = loadmat(path, appendmat=False, simplify_cells=True)
        except RecursionError:
            raise _too_deep(name) from None
    signals: list[Signal] = []
    notes: list[str] = []
    if isinstance(variables, dict) and {"data", "datastart", "dataend"} <= variables.keys():
        variables = _from_labchart(variables, name, notes)
    for signal in _signals(variables, (), [], name):
        signals.append(signal)
        check_shape(name, 0, len(signals))
    if not signals:
        raise MyolinksError(
            f"{name} holds no numeric arrays; save a MATLAB table or object as a struct, or as CSV."
        )
    return Contents(signals, notes)


def _from_labchart(variables: _Struct, name: str, notes: list[str]) -> _Struct:
    """Split a LabChart export into its channels, keeping the longest block.

    LabChart puts every block of every channel into one array, end to end.
    """
    titles = np.ravel(np.array(variables["titles"], object))
    units = np.ravel(np.array(variables.get("unittext", ""), object))
    starts, ends, rates_hz, unit_numbers = (
        np.reshape(np.asarray(variables[key], float), (len(titles), -1))
        for key in ("datastart", "dataend", "samplerate", "unittextmap")
    )
    block = int((ends - starts).sum(axis=0).argmax())
    if starts.shape[1] > 1:
        notes.append(f"Only block {block + 1} of {name}, the longest, was read.")
    data = np.ravel(np.asarray(variables["data"]))
    channels = [
        {
            "title": title,
            "data": data[int(starts[n, block]) - 1 : int(ends[n, block])],
            "fs": rates_hz[n, block],
            "unit": units[int(unit_numbers[n, block]) - 1],
        }
        for n, title in enumerate(titles)
        if starts[n, block] > 0
    ]
    return {"channel": channels}


def _too_deep(name: str) -> MyolinksError:
    return MyolinksError(
        f"{name} is nested deeper than the limit of {DEEPEST_NESTING}; save the EMG on its own."
    )


def _from_hdf5(node: object, name: str, depth: int) -> object:
    """Convert a node of a version 7.3 file to what scipy returns for the older versions."""
    import h5py

    if depth > DEEPEST_NESTING:
        raise _too_deep(name)
    if isinstance(node, h5py.Group):
        own = (
            key
            for key in node
            if key[0] != "#" and isinstance(node.get(key, getlink=True), h5py.HardLink)
        )
        return {key: _from_hdf5(node[key], name, depth + 1) for key in own}
    # A recording must not be able to make us read other files on this computer.
    if not isinstance(node, h5py.Dataset) or node.external or node.is_virtual:
        return None
    check_shape(name, node.size, 1)
    if node.attrs.get("MATLAB_empty"):
        return np.empty(0)
    values = np.atleast_2d(node[()]).T
    if h5py.check_ref_dtype(node.dtype):
        return [_from_hdf5(node.file[each], name, depth + 1) for each in values.ravel()]
    if node.attrs.get("MATLAB_class") == b"char":
        return ["".join(map(chr, row)) for row in values]
    return values.squeeze()


def _signals(
    node: object, path: tuple[str, ...], around: Sequence[_Struct], name: str
) -> Iterator[Signal]:
    """Yield every signal under a node. `around` holds the enclosing structs, the nearest first."""
    if len(path) > DEEPEST_NESTING:
        raise _too_deep(name)
    if isinstance(node, dict):
        for key, each in node.items():
            if not key.startswith("__") and not _RATE.fullmatch(plain_words(key)):
                yield from _signals(each, (*path, key), [node, *around], name)
    elif isinstance(node, list) or (isinstance(node, np.ndarray) and node.dtype == object):
        cells = node if isinstance(node, list) else node.ravel()
        labels = _texts(around[:1], _NAMES, len(cells)) or range(1, len(cells) + 1)
        for label, each in zip(labels, cells, strict=True):
            yield from _signals(each, (*path, str(label)), around, name)
    elif isinstance(node, np.ndarray) and node.dtype.kind in "iuf":
        if node.ndim == 1 and not len(node):
            yield Signal(path[-1], np.empty(0))
        elif node.ndim in (1, 2) and max(node.shape) >= _SHORTEST:
            yield from _channels(_by_channel(node), path, around)


def _by_channel(array: np.ndarray) -> Samples:
    """Return the array as (channels, samples), taking its longer axis for time."""
    rows = np.atleast_2d(array).astype(float)
    return rows.T if rows.shape[0] > rows.shape[1] else rows


def _channels(rows: Samples, path: tuple[str, ...], around: Sequence[_Struct]) -> Iterator[Signal]:
    key, count = path[-1], len(rows)
    if key.isdecimal():
        key = " ".join(path[-2:])
    own_names = count > 1 or _PLAIN_KEY.fullmatch(key.lower())
    names = _texts(around[:2], _NAMES, count) if own_names and not is_time(key) else None
    if count == 1 and own_names and len(path) > 1 and not path[-2].isdecimal():
        key = path[-2]
    units = _texts(around, _UNITS, count) or count * (_texts(around, _UNITS, 1) or [""])
    rates_hz, time = _rates_hz(around, count), _time(around, rows.shape[1])
    description = ".".join(path if names else path[:-1])
    for n, values in enumerate(rows):
        label, unit = split_unit(names[n] if names else key if count == 1 else f"{key} {n + 1}")
        if n == 0 and count > 1 and not names and (guess := time_or_index(values)):
            label = guess
        unit = unit or ("" if is_time(label) else units[n])
        if count > 1 and is_time(label, unit):
            time = time or Signal(label, values, unit)
        yield Signal(label, values, unit, rates_hz[n], description, time)


def _texts(around: Sequence[_Struct], keys: re.Pattern[str], count: int) -> list[str] | None:
    for key, value in (item for struct in around for item in struct.items()):
        if keys.fullmatch(plain_words(key)) and not isinstance(value, dict):
            listed = np.ravel(np.array(value, dtype=object))
            if len(listed) == count and all(isinstance(each, str) for each in listed):
                return [each.strip() for each in listed]
    return None


def _rates_hz(around: Sequence[_Struct], count: int) -> list[float | None]:
    for struct in around:
        stated = {
            key: np.ravel(value).astype(float)
            for key, value in struct.items()
            if _RATE.fullmatch(plain_words(key))
            and isinstance(value, int | float | np.ndarray)
            and np.asarray(value).dtype.kind in "iuf"
            and np.size(value) in (1, count)
        }
        # BIOPAC and Spike2 give the interval between samples.
        step = struct.get("isi", struct.get("interval"))
        unit_s = seconds_in(str(struct.get("isi_units", "" if "isi" in struct else "s")))
        if isinstance(step, int | float) and step and unit_s:
            stated["isi"] = np.array([1 / (step * unit_s)])
        of_emg = [rates for key, rates in stated.items() if "emg" in key.lower()]
        if found := of_emg or list(stated.values()):
            agreed = all(np.array_equal(found[0], each) for each in found)
            rates_hz = np.broadcast_to(found[0], count).tolist()
            return [each if agreed and 0 < each < np.inf else None for each in rates_hz]
    return [None] * count


def _time(around: Sequence[_Struct], n_samples: int) -> Signal | None:
    for key, value in (item for struct in around for item in struct.items()):
        numeric = isinstance(value, np.ndarray) and value.dtype.kind in "iuf"
        if is_time(key) and numeric and np.asarray(value).shape == (n_samples,):
            return Signal(key, np.asarray(value, float), key.rpartition("_")[2])
    return None
