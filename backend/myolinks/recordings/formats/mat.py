"""MATLAB files of version 5 to 7.3, with the signals anywhere in nested structs and cells."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
from scipy.io import loadmat

from myolinks.emg.arrays import Samples
from myolinks.emg.naming import plain_words
from myolinks.errors import MyolinksError
from myolinks.recordings.contents import Contents, Signal
from myolinks.recordings.limits import DEEPEST_NESTING, check_shape
from myolinks.recordings.roles import is_time
from myolinks.recordings.units import seconds_in

_Struct: TypeAlias = Mapping[str, object]

_RATE = re.compile(
    r"(emg ?)?(fs|sr|srate|sfreq|fsamp\w*|(samp\w* ?)?(rate|freq|frequency))( ?(emg|hz))?"
)
_NAMES = re.compile(
    r"(emg ?|ch\w* ?|muscle ?|signal ?)?(names?|labels?|titles?|channels|muscles|description)"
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
    signals = []
    for signal in _signals(variables, (), [], name):
        signals.append(signal)
        check_shape(name, 0, len(signals))
    if not signals:
        raise MyolinksError(
            f"{name} holds no numeric arrays; save a MATLAB table or object as a struct, or as CSV."
        )
    return Contents(signals)


def _too_deep(name: str) -> MyolinksError:
    return MyolinksError(
        f"{name} is nested deeper than the limit of {DEEPEST_NESTING}; save the EMG on its own."
    )


def _from_hdf5(node: object, name: str, depth: int) -> object:
    """Give what scipy gives for the older versions."""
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
    # Other files on this computer are not a recording's to name.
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
    """`around` holds the structs that enclose the node, the nearest first."""
    if len(path) > DEEPEST_NESTING:
        raise _too_deep(name)
    if isinstance(node, dict):
        for key, each in node.items():
            if not key.startswith("__") and not _RATE.fullmatch(plain_words(key)):
                yield from _signals(each, (*path, key), [node, *around], name)
    elif isinstance(node, list) or (isinstance(node, np.ndarray) and node.dtype == object):
        for number, each in enumerate(node if isinstance(node, list) else node.ravel(), 1):
            yield from _signals(each, (*path, str(number)), around, name)
    elif isinstance(node, np.ndarray) and node.dtype.kind in "iuf":
        if node.ndim == 1 and not len(node):
            yield Signal(path[-1], np.empty(0))
        elif node.ndim in (1, 2) and max(node.shape) >= _SHORTEST:
            yield from _channels(_by_channel(node), path, around)


def _by_channel(array: np.ndarray) -> Samples:
    """Time runs along the longer axis."""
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
    about = ".".join(path if names else path[:-1])
    for n, values in enumerate(rows):
        label = names[n] if names else key if count == 1 else f"{key} {n + 1}"
        yield Signal(label, values, "" if is_time(key) else units[n], rates_hz[n], about, time)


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
        # BIOPAC gives the interval between samples.
        step, unit_s = struct.get("isi"), seconds_in(str(struct.get("isi_units")))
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
