import numpy as np
import pytest

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.reading import read_recording

PLAIN = "time_s,VM (mV),knee (deg),BF (µV)\n0,0.5,90,1\n0.002,-0.25,91,2\n0.004,0,92,3\n"
DATALOG = """File Name: leg.log
Channel 1: 'Vasto Medial', 2 values, engineering units: mV, no filters.
Channel 2: 'Flexo', 3 values, engineering units: deg, no filters.
Digitals combined (event=16, d=8, c=4, b=2, a=1): 2 values, .

0.5\t10\t31
-0.25\t11\t31
\t12\t
\t\t
"""


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.encode("utf-16-be"),
        PLAIN.encode("cp1252"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t").replace("\n", "\r\n\r\n"),
        "time,VM,knee,BF\ns,mV,deg,uV" + PLAIN[PLAIN.index("\n") :],
        "Left leg, Monday\n\n" + PLAIN,
        PLAIN.replace("time_s", "Time (ms)").replace("0.00", ""),
    ],
)
def test_a_plain_file_reads_the_same_however_it_was_saved(read, content):
    recording = read(content)
    assert recording.rate_hz == 500
    assert recording.muscles == (Muscle.VASTUS_MEDIALIS, Muscle.BICEPS_FEMORIS)
    assert recording.microvolts().tolist() == [[500, 1], [-250, 2], [0, 3]]


def test_missing_rows_keep_their_place_in_time(read):
    rows = [f"{n / 1000},{n}" for n in range(40) if n not in (20, 21)]
    samples = read("\n".join(["time_s,VM (uV)", *rows])).samples[:, 0]
    assert np.flatnonzero(np.isnan(samples)).tolist() == [20, 21]
    assert samples[39] == 39


def test_a_datalog_export_drops_its_goniometer_and_ragged_end(read):
    recording = read(DATALOG)
    assert recording.samples.tolist() == [[0.5], [-0.25]]
    assert recording.rate_hz == 1000
    assert "states no rate" in recording.notes[0]
    assert read(DATALOG, rate_hz=2000).rate_hz == 2000


@pytest.mark.parametrize(
    ("content", "rate_hz", "words"),
    [
        ("", None, "is empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", None, "not a text file"),
        ("time_s,VM (mV)\n", None, "no header with samples"),
        ("VM (mV)\n1\n2\n", None, "give one with --rate"),
        ("time_s,knee (deg)\n0,1\n", None, "no EMG column"),
        (PLAIN.replace("-0.25", "oops"), None, "Line 3 of leg.csv has 'oops'"),
        (PLAIN.replace("-0.25", "-0,25"), None, "Line 3 of leg.csv has 5 values"),
        (PLAIN.replace("0.004", "0.001"), None, "line 4 of leg.csv is missing or runs backwards"),
        (PLAIN, 1000, "states 500 Hz"),
        (PLAIN, 0, "no sampling rate"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(read, content, rate_hz, words):
    with pytest.raises(MyolinksError, match=words):
        read(content, rate_hz=rate_hz)


def test_every_knee_export_has_the_length_and_muscles_that_its_header_gives(data):
    for path in sorted((data / "knee").glob("*.txt")):
        recording = read_recording(path)
        assert f"', {len(recording.samples)} values" in path.read_text()[:200], path.name
        assert [muscle.label[:4] for muscle in recording.muscles] == [
            "rect",
            "bice",
            "vast",
            "semi",
        ]
        assert np.isfinite(recording.samples).all()
