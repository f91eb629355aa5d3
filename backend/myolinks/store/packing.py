"""Packs arrays of samples into compact bytes. docs/storage.md gives the format."""

import struct
import zlib

import numpy as np

from myolinks.emg.samples import Samples

_STEPS_PER_UV = 16
_LIMIT_UV = 2**24
_MISSING = -(2**29)
_HEADER = struct.Struct("<BII")  # version, rows, columns
_VERSION = 1


def quantise(values_uv: Samples) -> Samples:
    """Round samples to the precision that `pack` stores.

    The live engine is given these rounded values, so rescoring a session gives the same scores.
    """
    steps = np.round(np.clip(values_uv, -_LIMIT_UV, _LIMIT_UV) * _STEPS_PER_UV)
    return np.where(np.isfinite(values_uv), steps / _STEPS_PER_UV, np.nan)


def pack(values_uv: Samples) -> bytes:
    steps = np.nan_to_num(quantise(values_uv) * _STEPS_PER_UV, nan=_MISSING).astype(np.int32)
    changes = np.diff(steps.T, axis=1, prepend=np.int32(0))
    # Small numbers of either sign get zeros for their high bytes, which are then kept together.
    zigzag = np.ascontiguousarray((changes << 1) ^ (changes >> 31), dtype="<i4")
    planes = zigzag.view(np.uint8).reshape(-1, 4).T
    return _HEADER.pack(_VERSION, *values_uv.shape) + zlib.compress(planes.tobytes())


def unpack(data: bytes) -> Samples:
    _, n_rows, n_columns = _HEADER.unpack_from(data)
    planes = np.frombuffer(zlib.decompress(data[_HEADER.size :]), np.uint8).reshape(4, -1)
    zigzag = np.ascontiguousarray(planes.T).view("<u4").astype(np.int64)
    changes = ((zigzag >> 1) ^ -(zigzag & 1)).reshape(n_columns, n_rows)
    steps = np.cumsum(changes, axis=1).T
    return np.where(steps == _MISSING, np.nan, steps / _STEPS_PER_UV)
