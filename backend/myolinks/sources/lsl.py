"""Reads a Lab Streaming Layer (LSL) stream."""

import os
from pathlib import Path

import numpy as np
import pylsl
from pylsl.util import LostError
from pylsl.util import TimeoutError as LslTimeoutError

from myolinks.recordings.units import microvolts_in
from myolinks.sources.lost_samples import StampGaps, with_gaps
from myolinks.sources.options import LslOptions
from myolinks.sources.source import BLOCK_S, STALL_S, Block, SourceError, Stream, device_stream

_SEARCH_S = 1.5
_BUFFER_S = 10
_CONFIGURATIONS = ("lsl_api.cfg", "~/lsl_api/lsl_api.cfg", "/etc/lsl_api/lsl_api.cfg")

# Silence the library's log on standard error, unless the lab has a configuration of its own.
if not ("LSLAPICFG" in os.environ or any(Path(p).expanduser().exists() for p in _CONFIGURATIONS)):
    pylsl.set_config_content("[log]\nlevel = -3\n")


def _describe(found: list[pylsl.StreamInfo]) -> str:
    return ", ".join(sorted({f"'{each.name()}'" for each in found}))


class Lsl:
    def __init__(self, options: LslOptions) -> None:
        self._options = options
        self._inlet: pylsl.StreamInlet | None = None

    def open(self) -> Stream:
        found = self._find()
        self._name = found.name()
        # Recovery is left to the station, which then notices if another device has the name.
        self._inlet = pylsl.StreamInlet(found, max_buflen=_BUFFER_S, recover=False)
        try:
            info = self._inlet.info(timeout=_SEARCH_S)
            self._inlet.open_stream(timeout=_SEARCH_S)
        except (LostError, LslTimeoutError):
            raise self._lost_error() from None
        names, units = [], []
        channel = info.desc().child("channels").child("channel")
        for number in range(1, info.channel_count() + 1):
            names.append(channel.child_value("label") or f"Channel {number}")
            units.append(self._options.unit or channel.child_value("unit"))
            channel = channel.next_sibling()
        # The convention for EMG in this protocol is microvolts.
        self._uv_per_unit = np.array([microvolts_in(unit) or 1 for unit in units])
        self._rate_hz = info.nominal_srate()
        stream = device_stream(
            f"LSL {self._name}",
            self._rate_hz,
            names,
            self._options.envelope,
            gain=self._options.unit,
        )
        self._gaps = StampGaps(self._rate_hz)
        return stream

    def read(self) -> Block:
        assert self._inlet
        try:
            first, first_stamp_s = self._inlet.pull_sample(timeout=STALL_S)
            more, stamps_s = self._inlet.pull_chunk(BLOCK_S / 2, round(self._rate_hz))
        except LostError:
            raise self._lost_error() from None
        if first is None:
            raise SourceError(f"The LSL stream '{self._name}' has stalled; check its device.")
        samples_uv = np.array([first, *more], float) * self._uv_per_unit
        n_lost = self._gaps.push(np.array([first_stamp_s, *stamps_s]))
        return Block.without_button(with_gaps(samples_uv, n_lost, self._rate_hz))

    def close(self) -> None:
        inlet, self._inlet = self._inlet, None
        if inlet:
            inlet.close_stream()

    def _lost_error(self) -> SourceError:
        return SourceError(f"The LSL stream '{self._name}' has gone; start its program again.")

    def _find(self) -> pylsl.StreamInfo:
        """Find the named stream, or else the only EMG stream, or else the only numeric one."""
        name = self._options.name
        numeric = [
            each
            for each in pylsl.resolve_streams(_SEARCH_S)
            if each.channel_format() != pylsl.cf_string
        ]
        if name:
            fitting = [each for each in numeric if each.name() == name]
        else:
            fitting = [each for each in numeric if each.type().upper() == "EMG"] or numeric
        if not fitting:
            others = f", or choose {_describe(numeric)}" if numeric else ""
            wanted = f"named '{name}' " if name else ""
            raise SourceError(f"No LSL stream {wanted}was found; start its program{others}.")
        if len({each.uid() for each in fitting}) > 1:
            raise SourceError(
                f"Several LSL streams fit ({_describe(fitting)}); name one, or stop the others."
            )
        return fitting[0]
