"""What stands above, below and beside the samples is not taken for them."""

import numpy as np
import pytest

from myolinks.errors import MyolinksError
from myolinks.recordings.reading import read_recording
from myolinks.recordings.writer import RecordingWriter
from tests.recordings.test_exports import EMG, rows

PLAIN = "time_s,VM (mV),BF (mV)\n"
BARE = "VM (mV),BF (mV)\n" + rows("{a},{b}")
SEGMENT = "Channels,2,\nSamples,30,30\nDelta_X,0.001,0.001\n***End_of_Header***\nX_Value,VM,BF\n"
LINES = rows("{t},{a},{b}").splitlines(keepends=True)

CASES = {
    "a footer": PLAIN + rows("{t},{a},{b}") + "Mean,0.1,0.2\n",
    "a second segment": SEGMENT + "".join(LINES[:30]) + "\n" + SEGMENT + "".join(LINES[30:]),
    "Vicon's events first": "Events\n100\nSubject,Context\n\nDevices\n1000\n" + BARE,
    "a camera's rate first": "Video sample rate: 50\nEMG sample rate: 1000\n" + BARE,
    "a rate with thousands": "Sample rate: 1,000 Hz\n" + BARE,
    "minutes with no unit": rows("{min:.9f}\t{a}\t{b}"),
    "an index before the time": rows("{n},{t},{a},{b}"),
    "the time last": rows("{a},{b},{t}"),
    "zeros after the end": PLAIN + rows("{t},{a},{b}") + "0,0,0\n" * 5,
    "a serial monitor": rows("10:00:00.{ms:03} -> {a},{b}"),
    "spare inputs": rows("{t},{a},{b},0.5,0,0,0"),
    "a slower sensor": "time_s,VM (mV),BF (mV)\n"
    + "".join(each if n % 10 else each[:-1] + ",0.1,0.9\n" for n, each in enumerate(LINES)),
    "words that fit no column": "Frame Time upper leg lower leg\n" + rows("{n} {t} {a} {b}"),
}


@pytest.mark.parametrize("case", CASES)
def test_only_the_samples_are_read(read, case):
    recording = read(CASES[case])
    assert recording.rate_hz == pytest.approx(1000, rel=1e-4)
    assert recording.samples.tolist() == EMG.tolist()


def test_names_of_several_words_stay_over_their_columns(read):
    recording = read("Frame Time Left Vastus medialis Right TA\n" + rows("{n} {t} {a} {b}"))
    assert recording.muscles == ("vastus-medialis", "tibialis-anterior")
    assert recording.sides == ("left", "right")


def test_a_number_under_a_title_is_no_rate(read):
    with pytest.raises(MyolinksError, match="states no rate"):
        read("Patient\n1042\n" + BARE)


def test_rate_overrules_a_header_and_says_so(read):
    recording = read("Rate: 50\n" + BARE, rate_hz=1000)
    assert recording.rate_hz == 1000
    assert "says 50 Hz" in recording.notes[0]


def test_a_figure_typed_beside_the_samples_is_no_channel(read):
    lines = [f"{n / 1000},{n % 7},{3 if n == 0 else ''}\n" for n in range(500)]
    assert read("time_s,VM (mV),Mean TA (mV)\n" + "".join(lines)).muscles == ("vastus-medialis",)


def test_samples_that_run_across_are_refused(read):
    with pytest.raises(MyolinksError, match="a column for each channel"):
        read(",".join(str(n % 7) for n in range(1200)) + "\n", rate_hz=1000)


@pytest.mark.parametrize("name", ["take.csv", "take.edf"])
def test_a_take_of_an_envelope_is_read_as_one(tmp_path, name):
    writer = RecordingWriter(tmp_path / name, 500, [(None, None)] * 2, "device", enveloped=True)
    writer.add(np.abs(EMG), np.zeros(len(EMG), bool), "")
    writer.finish([])
    assert read_recording(tmp_path / name).enveloped
