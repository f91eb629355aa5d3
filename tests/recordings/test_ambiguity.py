"""What a file leaves open is said, with the option that settles it."""

import numpy as np
import pytest

from myolinks.errors import MyolinksError
from myolinks.recordings import limits
from myolinks.recordings.reading import read_recording
from myolinks.recordings.scoring import score_recording
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import EXERCISES
from tests.recordings.test_exports import EMG, rows
from tests.support.signals import emg, rest, swing, write_csv


def test_time_without_a_unit_is_not_guessed_in_silence(read):
    content = "time,VM (mV)\n" + rows("{n},{a}")
    recording = read(content)
    assert recording.rate_hz == 1000
    assert "milliseconds" in recording.notes[0]
    assert "--rate" in recording.notes[0]
    assert (read(content, rate_hz=2000).rate_hz, read(content, rate_hz=2000).notes) == (2000, ())


def test_a_header_and_a_time_column_that_disagree_are_both_named(read):
    content = "Sampling rate: 2000 Hz\ntime_s,VM (mV)\n" + rows("{t},{a}")
    assert "says 2000 Hz and its time column 1000 Hz" in read(content).notes[0]
    assert read(content, rate_hz=2000).rate_hz == 2000


def test_a_missing_unit_is_said_and_can_be_given(read):
    content = "time_s,VM\n" + rows("{t},{a}")
    assert "--unit" in read(content).notes[0]
    assert read(content, unit="mv").microvolts()[:, 0].tolist() == (1000 * EMG[:, 0]).tolist()
    with pytest.raises(MyolinksError, match="states uV for VM; leave out --unit"):
        read(content.replace("VM", "VM (uV)"), unit="mV")


@pytest.mark.parametrize("rate_hz", [960, 2000, 1111])
def test_times_rounded_to_milliseconds_make_no_gaps(read, rate_hz):
    recording = read("t,VM (uV)\n" + "".join(f"{n / rate_hz:.3f},{n % 7}\n" for n in range(4000)))
    assert len(recording.samples) == 4000
    assert recording.rate_hz == pytest.approx(rate_hz, rel=1e-3)


def test_map_names_takes_in_and_leaves_out_channels(read):
    content = "time_s,EMG 1 (V),EMG 2 (V),Pin 7 (V)\n" + rows("{t},{a},{b},{b}")
    assert "Pin 7; --map" in read(content).notes[0]
    recording = read(content, {"emg 1": "none", "2": "left VM", "Pin 7": "tibialis-anterior"})
    assert recording.muscles == ("vastus-medialis", "tibialis-anterior")
    assert recording.sides == ("left", None)
    with pytest.raises(MyolinksError, match=r"no channel 'EMG 9'.*EMG 1, EMG 2"):
        read(content, {"EMG 9": "VM"})
    with pytest.raises(MyolinksError, match="--map cannot use '1=elbow'"):
        read(content, {"1": "elbow"})


def test_two_legs_need_a_side(read, tmp_path):
    leg = emg(rest(2), *[swing()] * 3)[:, :2]
    names = ["L TA (uV)", "L VM (uV)", "R TA (uV)", "R VM (uV)"]
    content = write_csv(tmp_path / "both.csv", np.hstack([leg, leg[::-1]]), names).read_text()
    with pytest.raises(MyolinksError, match="choose the weak leg with --side"):
        score_recording(read(content), EXERCISES["knee-swing"], Challenge())
    assert read(content, side="left").samples == pytest.approx(leg, abs=1e-3)


def test_an_envelope_is_recognised_and_scored(read, tmp_path):
    levels = np.concatenate([rest(2), *[swing()] * 4])
    recording = read(write_csv(tmp_path / "smooth.csv", 3 + 100 * levels).read_text())
    assert "--raw" in recording.notes[0]
    _, found, _ = score_recording(recording, EXERCISES["knee-swing"], Challenge())
    assert [round(each.start_s) for each in found.repetitions] == [2, 6, 9, 13]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("t;VM\n0;987\n1;1.012\n2;950\n3;1.100\n", "thousands"),
        ("1," * 3000 + "1\n" + "2," * 3000 + "2\n", "limit is 2048"),
        ("1," * 900_000, "limit of 1 MB"),
    ],
    ids=["thousands", "columns", "line"],
)
def test_what_cannot_be_read_safely_is_refused(read, content, words):
    with pytest.raises(MyolinksError, match=words):
        read(content, rate_hz=1000)


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as stream:
        stream.truncate(limits.LARGEST_FILE + 1)
    with pytest.raises(MyolinksError, match="limit of 2048 MB"):
        read_recording(tmp_path / "huge.csv")


def test_a_fault_deep_in_a_long_file_is_named_by_its_line(read):
    lines = [f"{n / 1000},{n % 9}\n\n" for n in range(60_000)]
    lines[50_000] = "50.0,oops\n\n"
    with pytest.raises(MyolinksError, match="Line 100002 of"):
        read("time_s,VM (mV)\n" + "".join(lines))
