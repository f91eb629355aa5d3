import io
import zipfile
from datetime import UTC, datetime

import h5py
import numpy as np
import pytest
from nptdms import ChannelObject, TdmsWriter
from scipy.io import savemat, wavfile

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.recordings.formats import edf

EMG = np.random.default_rng(0).normal(0, 50, (300, 2))


def mat(**variables):
    content = io.BytesIO()
    savemat(content, variables)
    return content.getvalue()


@pytest.mark.parametrize(
    "variables",
    [
        {"trial": {"emg": {"fs": 500, "VM": EMG[:, 0], "BF": EMG[:, 1]}, "force": EMG[::5]}},
        {"s": {"data": EMG.T, "labels": ["VM", "BF"], "SamplingRate": 500.0}},
        {"data": EMG, "labels": np.array(["VM", "BF"], object), "isi": 2.0, "isi_units": "ms"},
        {"time": np.arange(300) / 500, "VM": {"data": EMG[:, 0]}, "BF": {"data": EMG[:, 1]}},
    ],
)
def test_a_mat_file_is_searched_for_its_emg_names_and_rate(read, variables):
    recording = read(mat(**variables))
    assert (recording.rate_hz, recording.muscles) == (500, ("vastus-medialis", "biceps-femoris"))
    assert recording.samples.tolist() == EMG.tolist()


def test_a_mat_file_of_version_7_3_opens(read, tmp_path):
    with h5py.File(tmp_path / "new.mat", "w", userblock_size=512) as file:
        file["walk/emg"], file["walk/fs"] = EMG.T, [[500.0]]
    recording = read(b"MATLAB 7.3" + (tmp_path / "new.mat").read_bytes()[10:])
    assert (recording.rate_hz, recording.samples.tolist()) == (500, EMG.tolist())


def test_endless_nesting_is_refused(read):
    nested = {"VM": EMG[:, 0]}
    for _ in range(40):
        nested = {"inner": nested}
    with pytest.raises(MyolinksError, match="limit of 32"):
        read(mat(**nested))


def test_a_tdms_file_may_keep_its_time_in_a_channel(read):
    content = io.BytesIO()
    columns = {"Time": np.arange(300) / 500, "ai0": EMG[:, 0], "Trigger": np.zeros(300)}
    with TdmsWriter(content) as writer:
        writer.write_segment([ChannelObject("Rig", *each) for each in columns.items()])
    recording = read(content.getvalue())
    assert (recording.rate_hz, recording.samples.tolist()) == (500, EMG[:, :1].tolist())


def test_our_own_edf_comes_back_with_its_gaps_its_length_and_its_sides(read):
    samples = EMG + 40_000
    samples[100:110] = np.nan
    sites = [(Muscle.VASTUS_MEDIALIS, "left"), (None, None)]
    began = datetime(2026, 1, 1, tzinfo=UTC)
    recording = read(edf.write(samples, 250, sites, [], patient="X", began=began, origin="device"))
    assert recording.samples == pytest.approx(samples, abs=0.01, nan_ok=True)
    assert list(zip(recording.muscles, recording.sides, strict=True)) == sites


@pytest.mark.parametrize(
    "name", ["formats/vicon.c3d", "formats/vicon-nexus.xlsx", "walk/stroke-1.mat"]
)
def test_a_damaged_file_is_one_sentence(read, data, name):
    content = (data / name).read_bytes()
    with pytest.raises(MyolinksError, match=r"leg.csv (is a damaged|holds no)"):
        read(content[:140] + b"\xff" * 900 + content[1040:9000])


def test_a_cut_edf_is_read_as_far_as_it_goes(read, data):
    recording = read((data / "formats/mixed-rates.edf").read_bytes()[:100_000])
    assert len(recording.samples) == 150
    assert "ends sooner" in recording.notes[0]


def test_an_archive_is_not_taken_for_a_workbook(read):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("leg.csv", "time_s,VM (mV)")
    with pytest.raises(MyolinksError, match="unpack it"):
        read(content.getvalue())


@pytest.mark.parametrize(
    "variables",
    [
        {
            "data": EMG.T.ravel(),
            "datastart": [1, -1, 301],
            "dataend": [300, -1, 600],
            "titles": ["VM ", "off", "BF "],
            "samplerate": [500, 0, 500],
            "unittext": ["uV"],
            "unittextmap": [1, -1, 1],
        },
        {
            f"Ch{n}": {"title": title, "interval": 0.002, "units": "uV", "values": EMG[:, n]}
            for n, title in enumerate(["VM", "BF"])
        },
        {"Data": EMG, "Description": np.array(["VM[uV]", "BF[uV]"], object), "fsamp": 500},
        {"EMG": EMG, "EMGVarName": np.array(["VM", "BF"], object), "EMGFreq": 500, "unit": "uV"},
        {
            "cells": np.array([EMG[:, 0], EMG[:, 1], None], object)[:2],
            "names": ["VM", "BF"],
            "fs": 500,
            "unit": "uV",
        },
    ],
    ids=["LabChart", "Spike2", "units in names", "variable names", "cells"],
)
def test_other_layouts_of_mat_files(read, variables):
    recording = read(mat(**variables))
    assert (recording.rate_hz, recording.muscles) == (500, ("vastus-medialis", "biceps-femoris"))
    assert recording.microvolts().tolist() == EMG.tolist()


def test_a_matrix_may_begin_with_its_time(read):
    recording = read(mat(emg=np.column_stack([np.arange(300) / 500, EMG])))
    assert (recording.rate_hz, recording.samples.tolist()) == (500, EMG.tolist())


def test_a_wav_that_was_never_closed_is_read_as_far_as_it_goes(read):
    content = io.BytesIO()
    wavfile.write(content, 1000, EMG.astype(np.int16))
    whole = content.getvalue()
    cut = read(whole[:-3])
    assert cut.samples.tolist() == EMG.astype(np.int16)[:-1].tolist()
    assert "ends sooner" in cut.notes[0]
    assert len(read(b"RIFF" + bytes(4) + whole[8:40] + bytes(4) + whole[44:]).samples) == 300


def test_one_channels_gap_in_our_own_edf_leaves_the_others_whole(read):
    samples = np.random.default_rng(0).normal(0, 50, (500, 2))
    samples[100:150, 1] = samples[140:160] = np.nan
    sites, began = (
        [(Muscle.VASTUS_MEDIALIS, None), (Muscle.BICEPS_FEMORIS, None)],
        datetime.now(UTC),
    )

    recording = read(edf.write(samples, 250, sites, [], patient="X", began=began, origin="device"))

    assert (np.isnan(recording.samples) == np.isnan(samples)).all()
