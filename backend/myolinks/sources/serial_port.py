"""Reads an Arduino or MyoWare board that prints one text line of numbers for each sample."""

import re
import time
from collections import Counter
from contextlib import suppress

import numpy as np
import serial
from serial.tools.list_ports import comports

from myolinks.emg.samples import Samples
from myolinks.sources.lost_samples import CounterGaps, with_gaps
from myolinks.sources.options import SerialOptions
from myolinks.sources.source import BLOCK_S, STALL_S, Block, SourceError, Stream, device_stream

# Opening the port resets an Arduino, which then waits in its boot loader.
_FIRST_LINE_S = 4.0
_LINES_TO_LEARN = 40
_TIMING_S = 2.0
_LONGEST_LINE = 4096
# An envelope is raised to this floor. With a rest of zero, any flicker would count as effort.
_LEAST_ENVELOPE_COUNTS = 3
_VALUE = re.compile(r"(?:([^:,;\t]+):\s*)?([-+]?\d{1,12}(?:\.\d+)?)(?:\s*[,;]\s*|\s+|$)")


def usb_ports() -> dict[str, str]:
    """Return the description of each USB serial port, by the port's name."""
    return {port.device: port.description for port in comports() if port.vid}


def _fields(line: str) -> list[tuple[str, float]]:
    """Parse a text line into (label, value) pairs, or return none if it is malformed.

    The formats are those of Arduino's Serial Plotter: `512,498` and `VM:512 BF:498`.
    """
    fields, position = [], 0
    while match := _VALUE.match(line, position):
        fields.append(((match[1] or "").strip(), float(match[2])))
        position = match.end()
    return fields if position == len(line) else []


class SerialPort:
    def __init__(self, options: SerialOptions) -> None:
        self._options = options
        self._rate_hz = options.rate
        self._uv_per_count = 1e6 * options.volts / 2**options.bits / options.gain
        self._port: serial.Serial | None = None

    def open(self) -> Stream:
        self._name = self._options.port or self._only_port()
        try:
            self._port = serial.Serial(self._name, self._options.baud, timeout=0.1, exclusive=True)
        except (OSError, ValueError):
            raise SourceError(
                f"The port {self._name} cannot be opened; plug the board in, close the Arduino "
                "program, and check that you may use serial ports."
            ) from None
        self._unfinished = b""
        try:
            names = self._learn_columns()
            # Measure the rate only once, so that a session can go on after a reconnection.
            rate_hz = self._rate_hz or self._measure_rate()
            options = self._options
            scale = options.model_dump(include={"bits", "volts", "gain"}, exclude_defaults=True)
            gain = ",".join(f"{name}={value:g}" for name, value in scale.items())
            stream = device_stream(
                f"Serial {self._name}", rate_hz, names, options.envelope, gain=gain
            )
        except SourceError:
            self.close()
            raise
        self._rate_hz = rate_hz
        return stream

    def read(self) -> Block:
        assert self._rate_hz
        time.sleep(BLOCK_S / 2)
        values = self._table(self._read_text_lines(STALL_S))
        if np.isfinite(values).any():
            self._last_parsed_s = time.monotonic()
        elif time.monotonic() - self._last_parsed_s > STALL_S:
            raise self._garbled_error()
        if self._has_counter:
            values = with_gaps(values[:, 1:], self._gaps.push(values[:, 0]), self._rate_hz)
        if self._options.envelope:
            values = np.maximum(values, _LEAST_ENVELOPE_COUNTS)
        return Block.without_button(values * self._uv_per_count)

    def close(self) -> None:
        port, self._port = self._port, None
        if port:
            with suppress(OSError):
                port.close()

    def _only_port(self) -> str:
        ports = list(usb_ports())
        if len(ports) != 1:
            found = (
                f"There are several ports ({', '.join(ports)})" if ports else "No board was found"
            )
            raise SourceError(f"{found}; plug in one, or name its port, as in serial:COM3.")
        return ports[0]

    def _read_text_lines(self, timeout_s: float) -> list[str]:
        """Return the complete text lines that have arrived, waiting for at least one."""
        assert self._port
        give_up_s = time.monotonic() + timeout_s
        while True:
            try:
                self._unfinished += self._port.read(self._port.in_waiting or 1)
            except OSError:
                raise SourceError(f"The board on {self._name} was lost; check its cable.") from None
            *whole, self._unfinished = re.split(rb"[\r\n]+", self._unfinished)
            if lines := [line.decode(errors="replace").strip() for line in whole if line]:
                return lines
            if len(self._unfinished) > _LONGEST_LINE:
                raise self._garbled_error()
            if time.monotonic() > give_up_s:
                raise SourceError(
                    f"The board on {self._name} sends no lines; press its reset button."
                )

    def _garbled_error(self) -> SourceError:
        return SourceError(
            f"The board on {self._name} does not send lines of numbers at {self._options.baud} "
            "baud; give its speed, as in serial:COM3,baud=9600."
        )

    def _learn_columns(self) -> list[str]:
        """Work out the columns from the first text lines, and return the channels' names.

        Those may include a greeting and a partial text line, so the commonest width is taken.
        """
        lines: list[str] = []
        while len(lines) < _LINES_TO_LEARN:
            lines += self._read_text_lines(_FIRST_LINE_S)
        rows = [_fields(line[:_LONGEST_LINE]) for line in lines]
        self._width, n_alike = Counter(map(len, rows)).most_common(1)[0]
        if not self._width or n_alike < len(rows) / 2:
            raise self._garbled_error()
        first_column = self._table(lines)[:, 0]
        counts = bool(self._width > 1 and np.mean(np.diff(first_column) == 1) > 0.9)
        self._has_counter = counts if self._options.counter is None else self._options.counter
        self._gaps, self._last_parsed_s = CounterGaps(), time.monotonic() + _TIMING_S
        if self._has_counter and self._width == 1:
            raise SourceError(f"The board on {self._name} sends one number; leave out counter.")
        labels = next(row for row in reversed(rows) if len(row) == self._width)[self._has_counter :]
        return [label or f"Channel {n}" for n, (label, _) in enumerate(labels, 1)]

    def _measure_rate(self) -> float:
        began_s, n_lines = time.monotonic(), 0
        while (elapsed_s := time.monotonic() - began_s) < _TIMING_S:
            n_lines += len(self._read_text_lines(STALL_S))
        measured_hz = n_lines / elapsed_s
        # A sketch that keeps time has a round rate, and this measurement is no finer than that.
        round_hz = 50 * round(measured_hz / 50)
        return round_hz if abs(round_hz - measured_hz) < 0.015 * measured_hz else round(measured_hz)

    def _table(self, lines: list[str]) -> Samples:
        """Parse text lines into rows of numbers. A damaged one becomes a row of NaN."""
        table = np.full((len(lines), self._width), np.nan)
        for row, line in zip(table, lines, strict=True):
            if len(fields := _fields(line[:_LONGEST_LINE])) == self._width:
                row[:] = [value for _, value in fields]
        return table
