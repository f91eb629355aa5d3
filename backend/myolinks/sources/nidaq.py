"""A National Instruments card, through NI-DAQmx."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass

import nidaqmx
import numpy as np
from nidaqmx.constants import AcquisitionType, TerminalConfiguration
from nidaqmx.errors import DaqError, DaqNotFoundError, DaqNotSupportedError, Error, RpcError
from nidaqmx.stream_readers import AnalogMultiChannelReader
from nidaqmx.system import System
from scipy import signal

from myolinks.emg.filters import StreamFilter
from myolinks.sources.nidaq_settings import FILE_NAME, NidaqSettings
from myolinks.sources.source import BLOCK_S, Block, Cue, Origin, SourceError, Stream

_RATE_HZ = 1000
_BLOCK = round(BLOCK_S * _RATE_HZ)
# The boards pass up to 2 kHz, which would fold into the band at 1 kHz. So take the fastest of these
# multiples that the card allows, and decimate.
_OVERSAMPLING = (5, 2, 1)
_ANTI_ALIAS_HZ = 420
_BUFFER_S = 5
_TIMEOUT_S = 1.0
_SETTLING_BLOCKS = round(1 / BLOCK_S)
_BUTTON_DOWN_V = 0.6

_TOO_FAST = {-200077, -200081, -200332}
_OVERFLOW = "The computer fell behind the card and samples were lost; close other programs."
_RESERVED = "Another program is using the card; close it and try again."
_MESSAGES = {
    -200279: _OVERFLOW,
    -200361: _OVERFLOW,
    -200284: "The card has stopped sending samples; unplug it and plug it in again.",
    -50103: _RESERVED,
    -200022: _RESERVED,
    -200170: f"The card lacks one of the inputs {{inputs}}; correct them in {FILE_NAME}.",
    -200220: "No card is named {device}; plug it in, or find its name with 'myolinks devices'.",
    -200077: f"The card refuses the rate or a {{range_v:g}} V range; set range_v in {FILE_NAME}.",
}


@dataclass(frozen=True)
class Card:
    name: str
    product: str
    n_inputs: int


def list_cards(settings: NidaqSettings) -> list[Card]:
    with _explained(settings), _connection(settings) as options:
        system = System.remote(options) if options else System.local()
        return [
            Card(device.name, device.product_type, len(device.ai_physical_chans.channel_names))
            for device in system.devices
        ]


class Nidaq:
    def __init__(self, settings: NidaqSettings) -> None:
        self._settings = settings
        self._uv_per_volt = np.array([1e6 / sensor.gain for sensor in settings.sensors])
        self._resources = ExitStack()

    def open(self) -> Stream:
        settings = self._settings
        device = settings.device or self._only_card()
        with _explained(settings), ExitStack() as resources:
            options = resources.enter_context(_connection(settings))
            task = nidaqmx.Task(grpc_options=options)
            resources.callback(_close_quietly, task)
            for name in settings.inputs:
                task.ai_channels.add_ai_voltage_chan(
                    f"{device}/{name}",
                    terminal_config=TerminalConfiguration.RSE,
                    min_val=-settings.range_v,
                    max_val=settings.range_v,
                )
            self._factor = _start(task)
            # The card takes the nearest rate that its clock can make.
            card_rate_hz = float(task.timing.samp_clk_rate)
            self._reader = AnalogMultiChannelReader(task.in_stream)
            self._reader.verify_array_shape = False  # costs a driver call with every read
            self._resources = resources.pop_all()
        self._anti_alias = None
        if self._factor > 1:
            sections = signal.butter(8, _ANTI_ALIAS_HZ, fs=card_rate_hz, output="sos")
            self._anti_alias = StreamFilter(sections, start_settled=True)
        self._settling = _SETTLING_BLOCKS
        muscles = tuple(sensor.muscle for sensor in settings.sensors)
        return Stream(f"NI {device}", Origin.DEVICE, card_rate_hz / self._factor, muscles)

    def read(self) -> Block:
        while self._settling:
            self._read_block()
            self._settling -= 1
        return self._read_block()

    def cue(self, cue: Cue) -> None:
        pass

    def close(self) -> None:
        self._resources.close()

    def _read_block(self) -> Block:
        # The driver fills this in place, channel by channel, and needs it C-contiguous.
        volts = np.empty((len(self._settings.inputs), _BLOCK * self._factor))
        with _explained(self._settings):
            self._reader.read_many_sample(volts, volts.shape[1], timeout=_TIMEOUT_S)
        n_sensors = len(self._uv_per_volt)
        emg_v = volts[:n_sensors].T
        if self._anti_alias:
            emg_v = self._anti_alias.push(emg_v)
        kept = slice(self._factor - 1, None, self._factor)
        button = (volts[n_sensors:, kept] > _BUTTON_DOWN_V).any(axis=0)
        return Block(emg_v[kept] * self._uv_per_volt, np.asarray(button))

    def _only_card(self) -> str:
        names = [card.name for card in list_cards(self._settings) if card.n_inputs]
        if not names:
            raise SourceError("No NI card was found; plug it in and try again.")
        if len(names) > 1:
            raise SourceError(
                f"There are several cards ({', '.join(names)}); "
                f"choose one, as in --source nidaq:{names[0]}."
            )
        return names[0]


def _start(task: nidaqmx.Task) -> int:
    """Start at the highest oversampling that the card allows, and return it."""
    for factor in _OVERSAMPLING:
        try:
            task.timing.cfg_samp_clk_timing(
                _RATE_HZ * factor,
                sample_mode=AcquisitionType.CONTINUOUS,
                samps_per_chan=_RATE_HZ * factor * _BUFFER_S,
            )
            task.start()
        except DaqError as error:
            if error.error_code not in _TOO_FAST or factor == 1:
                raise
        else:
            break
    return factor


def _close_quietly(task: nidaqmx.Task) -> None:
    # A card or server that has gone cannot be told to stop.
    with suppress(Error):
        task.close()


@contextmanager
def _connection(settings: NidaqSettings) -> Iterator[nidaqmx.GrpcSessionOptions | None]:
    if settings.grpc_server is None:
        yield None
        return
    try:
        import grpc
    except ImportError:
        raise SourceError("grpc_server needs more packages; install 'nidaqmx[grpc]'.") from None
    with grpc.insecure_channel(settings.grpc_server, [("grpc.enable_http_proxy", 0)]) as channel:
        yield nidaqmx.GrpcSessionOptions(channel, "")


@contextmanager
def _explained(settings: NidaqSettings) -> Iterator[None]:
    try:
        yield
    except (DaqNotFoundError, DaqNotSupportedError):
        raise SourceError(
            "The NI-DAQmx driver is not installed; get it from ni.com, "
            "or try Myolinks without a card with 'myolinks demo'."
        ) from None
    except RpcError:
        raise SourceError(
            f"NI's gRPC server at {settings.grpc_server} does not answer; start it."
        ) from None
    except Error as error:
        code = getattr(error, "error_code", 0)
        # An unplugged card has many codes, so that is what any other error is taken for.
        message = _MESSAGES.get(code, "The card was lost (NI error {code}); check its USB cable.")
        raise SourceError(
            message.format(
                code=code,
                device=settings.device,
                inputs=", ".join(settings.inputs),
                range_v=settings.range_v,
            )
        ) from None
