import numpy as np
import pytest
from scipy.io import wavfile

from tests.support.processes import json_of, refusal, run
from tests.support.signals import emg, hum, rest, swing, write_csv


def test_envelope_writes_a_row_a_sample_in_each_channels_own_unit(tmp_path):
    samples = emg(rest(1), swing())[:, [0, 0]] * [1000, 1]
    source = write_csv(tmp_path / "leg.csv", samples, ("TA (uV)", "=1+1 (mV)"))

    run("envelope", source, "--method", "rms", "--out", tmp_path / "o.csv")

    table = np.loadtxt(tmp_path / "o.csv", delimiter=",", skiprows=1)
    assert (tmp_path / "o.csv").read_text().startswith("time_s,TA (uV),'=1+1 (mV)\n")
    assert table[:, 0] == pytest.approx(np.arange(len(samples)) / 1000)
    assert table[1500:2200, 1:].mean(axis=0) == pytest.approx(
        samples[1400:2200].std(axis=0), rel=0.15
    )


def test_envelope_will_not_overwrite_its_recording(tmp_path):
    source = write_csv(tmp_path / "leg.csv", emg(rest(1)))
    before = source.read_bytes()

    assert "overwrite" in refusal("envelope", source, "--out", source)
    assert source.read_bytes() == before


def test_inspect_and_analyze_name_the_bad_channel_and_the_repetition_that_it_touched(tmp_path):
    samples = emg(rest(2), *[swing()] * 4)
    samples[5600:8000, 2] += hum(2400, 50, 400)
    source = write_csv(tmp_path / "leg.csv", samples)

    found = json_of("inspect", source)
    scored = json_of("analyze", source, "--exercise", "knee-swing")["repetitions"]

    assert (found["rate_hz"], found["n_samples"]) == (1000, len(samples))
    assert [each["problems"] for each in found["channels"]] == [[], [], ["mains"]]
    assert [each["std"] for each in found["channels"]] == pytest.approx(
        samples.std(axis=0), rel=1e-4
    )
    assert [each["faults"] for each in scored] == [[], ["mains"], [], []]
    assert "MG picks up mains hum" in run("inspect", source).stdout


def test_the_fatigue_recording_shows_a_falling_median_frequency(data):
    (channel,) = json_of("inspect", data / "fatigue/biceps.wav")["channels"]

    assert channel["median_falling"]
    assert channel["median_change_percent"] < -15


def test_a_wav_file_is_read_as_stored_and_a_damaged_one_refused(tmp_path):
    counts = emg(swing()).astype(np.int16)
    wavfile.write(tmp_path / "leg.wav", 1000, counts)
    (tmp_path / "cut.wav").write_bytes((tmp_path / "leg.wav").read_bytes()[:30])

    found = json_of("inspect", tmp_path / "leg.wav")["channels"]

    assert [each["std"] for each in found] == pytest.approx(counts.std(axis=0))
    assert "damaged" in refusal("inspect", tmp_path / "cut.wav")
