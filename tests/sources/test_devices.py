"""LSL, BrainFlow and serial ports, each through its real library."""

import queue
import subprocess
import sys
import uuid
from contextlib import closing, contextmanager

import numpy as np
import pylsl
import pytest

from myolinks.errors import MyolinksError
from myolinks.sources.acquisition import Acquisition
from myolinks.sources.source import SourceError
from myolinks.sources.specs import make_source
from tests.support.boards import Arduino, in_background, read_samples
from tests.support.processes import GIVE_UP_S

UV_PER_COUNT = 5e6 / 1024 / 200


@contextmanager
def acquiring(source):
    """Reads as a station does. Yields a function that waits for a `block`, or for a loss."""
    news = queue.SimpleQueue()
    source.open()
    acquisition = Acquisition(
        source, lambda _: news.put("block"), news.put, news.put, lambda _: news.put("open")
    )

    def wait_for(words):
        while words not in news.get(timeout=GIVE_UP_S):
            pass
        return True

    acquisition.start()
    try:
        yield wait_for
    finally:
        acquisition.stop()


def outlet_named(name, rate_hz=500):
    info = pylsl.StreamInfo(name, "EMG", 2, rate_hz, "float32", "")
    info.set_channel_labels(["L TA", "spare"])
    info.set_channel_units(["millivolts", "microvolts"])
    return pylsl.StreamOutlet(info)


@pytest.fixture
def name():
    return f"Leg {uuid.uuid4()}"


@pytest.fixture
def arduino(tmp_path):
    return Arduino(tmp_path / "port")


def test_lsl_gives_names_units_and_lost_samples_in_their_place(name, tmp_path):
    outlet = outlet_named(name)
    with closing(make_source(f"lsl:{name}", tmp_path)) as source:
        stream = source.open()
        for n in [*range(300), *range(307, 400)]:
            outlet.push_sample([n, n], 100 + n / 500)
        emg_uv = read_samples(source, 400)
    assert (stream.rate_hz, stream.muscles, stream.sides) == (
        500,
        ("tibialis-anterior", None),
        ("left", None),
    )
    assert np.flatnonzero(np.isnan(emg_uv[:, 0])).tolist() == [*range(300, 307)]
    assert emg_uv[399].tolist() == [399_000, 399]


def test_lsl_recovers_from_a_stall_and_from_a_stream_that_goes(name, tmp_path):
    outlets = [outlet_named(name)]

    def sending():
        return in_background(lambda _: outlets[0].push_chunk(np.ones((10, 2), np.float32)), 0.02)

    with acquiring(make_source(f"lsl:{name}", tmp_path)) as wait_for:
        assert wait_for("stalled")
        with sending():
            assert wait_for("block")
        outlets.clear()
        assert wait_for("No LSL stream named")
        outlets.append(outlet_named(name))
        with sending():
            assert wait_for("block")


def test_an_lsl_stream_too_slow_for_emg_is_refused(name, tmp_path):
    _outlet = outlet_named(name, 100)
    with (
        closing(make_source(f"lsl:{name}", tmp_path)) as source,
        pytest.raises(SourceError, match="needs 200"),
    ):
        source.open()


def test_brainflow_counts_what_was_lost(tmp_path):
    with closing(make_source("brainflow:synthetic", tmp_path)) as source:
        stream = source.open()
        assert np.isfinite(read_samples(source, 50)).all()
        taken = 0
        while taken < 9:
            taken += source._board.get_board_data(9 - taken).shape[1]
        assert source.read().n_lost == 9
    assert (stream.rate_hz, len(stream.names), stream.origin) == (250, 16, "simulated")


@pytest.mark.parametrize(
    ("mishap", "words"), [("stop_stream", "stopped"), ("release_session", "not answer")]
)
def test_brainflow_recovers(tmp_path, mishap, words):
    source = make_source("brainflow:synthetic", tmp_path)
    with acquiring(source) as wait_for:
        assert wait_for("block")
        getattr(source._board, mishap)()
        assert wait_for(words)
        assert wait_for("block")


def test_a_serial_board_with_a_counter_keeps_lost_and_damaged_lines_in_place(arduino, tmp_path):
    def line(n):
        lost, damaged = n % 256 in (254, 255, 0), n % 256 == 100
        return "" if lost else "1\xff2" if damaged else f"n:{n % 256} VM:{n % 256},BF:7"

    arduino.line = line
    with (
        arduino.plugged_in(),
        closing(make_source(f"serial:{arduino.port},rate=500", tmp_path)) as source,
    ):
        assert source.open().muscles == ("vastus-medialis", "biceps-femoris")
        counts = read_samples(source, 900)[300:, 0] / UV_PER_COUNT
    known = np.flatnonzero(np.isfinite(counts))
    expected = (counts[known[0]].round() + np.arange(len(counts)) - known[0]) % 256
    assert counts[known] == pytest.approx(expected[known])
    assert set(expected[np.isnan(counts)]) == {254, 255, 0, 100}


def test_a_serial_board_recovers_from_a_stall_and_from_being_unplugged(arduino, tmp_path):
    source = make_source(f"serial:{arduino.port}", tmp_path)
    plug = arduino.plugged_in()
    plug.__enter__()
    with acquiring(source) as wait_for:
        try:
            arduino.stalled = True
            assert wait_for("sends no lines")
            arduino.stalled = False
            assert wait_for("block")
        finally:
            plug.__exit__(None, None, None)
        assert wait_for("cannot be opened")
        with arduino.plugged_in():
            assert wait_for("block")


def test_a_board_at_another_baud_rate_is_explained(arduino, tmp_path):
    arduino.line = lambda n: "\xf8x\x80"
    with arduino.plugged_in(), pytest.raises(SourceError, match="baud=9600"):
        make_source(f"serial:{arduino.port}", tmp_path).open()


@pytest.mark.parametrize(
    ("spec", "words"),
    [("serial:COM3,rate=50", "rate"), ("brainflow:toaster", "cyton"), ("nidaq:channels=33", "32")],
)
def test_a_wrong_option_is_named(spec, words, tmp_path):
    with pytest.raises(MyolinksError, match=words):
        make_source(spec, tmp_path)


@pytest.mark.parametrize(
    ("extra", "module", "package"),
    [
        ("lsl", "pylsl", "pylsl"),
        ("brainflow", "brainflow", "brainflow"),
        ("serial", "serial", "pyserial"),
    ],
)
def test_a_missing_extra_says_how_to_add_it(extra, module, package, tmp_path):
    code = f"import sys; sys.modules[{module!r}] = None; from myolinks.cli.main import main; main()"
    arguments = ["record", tmp_path / "x.csv", "--source", f"{extra}:x", "--data-dir", tmp_path]
    result = subprocess.run(
        [sys.executable, "-c", code, *arguments], capture_output=True, text=True
    )
    assert result.stderr.endswith(f"{sys.executable} -m pip install {package}'.\n")


def test_an_lsl_stream_with_no_steady_rate_is_refused(name, tmp_path):
    _outlet = outlet_named(name, pylsl.IRREGULAR_RATE)
    with (
        closing(make_source(f"lsl:{name}", tmp_path)) as source,
        pytest.raises(SourceError, match="steady rate"),
    ):
        source.open()
