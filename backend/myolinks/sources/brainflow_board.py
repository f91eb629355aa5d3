"""Reads an OpenBCI or other board through BrainFlow."""

import time
from contextlib import suppress

from brainflow.board_shim import BoardIds, BoardShim, BrainFlowInputParams
from brainflow.exit_codes import BrainFlowError, BrainFlowExitCodes

from myolinks.errors import MyolinksError
from myolinks.sources.lost_samples import CounterGaps, with_gaps
from myolinks.sources.options import BrainflowOptions
from myolinks.sources.source import (
    BLOCK_S,
    STALL_S,
    Block,
    Origin,
    SourceError,
    Stream,
    device_stream,
)

# The first call loads its native library, so that a broken one fails this import.
BoardShim.disable_board_logger()

_BUFFER_S = 30
# Radio boards take a while to begin.
_FIRST_SAMPLE_S = 5.0


def _board_named(name: str) -> BoardIds:
    """Find a board by its number or its name, such as `cyton-daisy` for CYTON_DAISY_BOARD."""
    boards = {
        each.name.replace("_BOARD", "").lower().replace("_", "-"): each
        for each in BoardIds
        if each >= BoardIds.SYNTHETIC_BOARD
    }
    wanted = name.lower().replace("_", "-").removesuffix("-board")
    found = [each for key, each in boards.items() if wanted in (key, str(each.value))]
    if not found:
        raise MyolinksError(f"BrainFlow has no board '{name}'; choose one of {', '.join(boards)}.")
    return found[0]


class BrainflowBoard:
    def __init__(self, options: BrainflowOptions) -> None:
        self._options = options
        self._id = _board_named(options.board)
        self._board: BoardShim | None = None

    def open(self) -> Stream:
        options, described = self._options, BoardShim.get_board_descr(self._id)
        self._rows = described.get("emg_channels") or described.get("eeg_channels")
        if not self._rows:
            raise SourceError(f"The {options.board} board has no EMG inputs; choose another.")
        self._counter_row, self._rate_hz = (
            described["package_num_channel"],
            described["sampling_rate"],
        )
        names = [f"Channel {n}" for n in range(1, len(self._rows) + 1)]
        origin = Origin.SIMULATED if self._id == BoardIds.SYNTHETIC_BOARD else Origin.DEVICE
        stream = device_stream(
            f"BrainFlow {described['name']}", self._rate_hz, names, origin=origin
        )
        params = BrainFlowInputParams()
        params.serial_port, params.mac_address = options.port, options.mac
        params.ip_address, params.ip_port = options.ip, options.ip_port
        params.serial_number = options.serial_number
        self._board = BoardShim(self._id, params)
        try:
            self._board.prepare_session()
            self._board.start_stream(_BUFFER_S * self._rate_hz)
        except BrainFlowError as error:
            self.close()
            raise self._source_error(error) from None
        self._gaps, self._timeout_s = CounterGaps(), _FIRST_SAMPLE_S
        return stream

    def read(self) -> Block:
        assert self._board
        give_up_s = time.monotonic() + self._timeout_s
        try:
            # BrainFlow has no call that waits.
            time.sleep(BLOCK_S / 2)
            while not self._board.get_board_data_count():
                if time.monotonic() > give_up_s:
                    raise SourceError(
                        f"The {self._options.board} board has stopped sending; check its battery."
                    )
                time.sleep(BLOCK_S / 10)
            rows = self._board.get_board_data()
        except BrainFlowError as error:
            raise self._source_error(error) from None
        self._timeout_s = STALL_S
        n_lost = self._gaps.push(rows[self._counter_row])
        return Block.without_button(with_gaps(rows[self._rows].T, n_lost, self._rate_hz))

    def close(self) -> None:
        board, self._board = self._board, None
        if board:
            with suppress(BrainFlowError):
                board.release_session()

    def _source_error(self, error: BrainFlowError) -> SourceError:
        cause = BrainFlowExitCodes(error.exit_code).name.removesuffix("_ERROR").lower()
        return SourceError(
            f"The {self._options.board} board does not answer ({cause.replace('_', ' ')}); switch "
            "it on, and check its port, as in brainflow:cyton,port=COM3."
        )
