import csv
import signal
import subprocess

import edfio
import numpy as np

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.recordings.reading import read_recording
from tests.support.boards import Arduino
from tests.support.processes import COMMAND, json_of, refusal, run

CUES = ("--label", "knee-swing", "--label", "knee-lift", "--repetitions", 3)


def test_what_is_recorded_is_ready_for_evaluate(tmp_path):
    for seed, name in enumerate(["a.edf", "b.csv"]):
        source = ("--source", f"sim:speed=20,seed={seed}", "--data-dir", tmp_path)
        result = run("record", tmp_path / name, *source, *CUES)
        assert "Move: knee-lift (6 of 6)" in result.stdout
        recording = read_recording(tmp_path / name)
        assert (recording.muscles, len(recording.samples), recording.notes) == (
            SIX_SENSORS,
            39_000,
            (),
        )
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.edf", "b.csv", "clips.csv"]
    outcome = json_of("evaluate", tmp_path / "clips.csv")
    assert len(outcome["predictions"]) == 26
    assert outcome["accuracy"] > 0.9
    assert "there already" in refusal("record", tmp_path / "a.edf", *source)


def test_the_pushbutton_and_the_labels_are_marked(card, tmp_path):
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    card.volts = lambda name, time_s: 1.2 * ((time_s >= 2) & (time_s < 2.5)) * (name == "ai6")
    options = ("--label", "=heel, up", "--repetitions", 1, "--rest", 1, "--move", 1)
    run("record", tmp_path / "leg.edf", "--source", "nidaq", "--data-dir", tmp_path, *options)
    marks = [
        tuple(each) for each in edfio.read_edf((tmp_path / "leg.edf").read_bytes()).annotations
    ]
    assert {(1, 0.5, "pushbutton"), (1, 1, "=heel, up"), (2, 1, "rest")} <= set(marks)
    rows = list(csv.DictReader((tmp_path / "clips.csv").read_text().splitlines()))
    assert [row["label"] for row in rows] == ["rest", "'=heel, up", "rest"]


def test_an_outage_keeps_its_place_and_ctrl_c_keeps_the_recording(tmp_path):
    board, out = Arduino(tmp_path / "port"), tmp_path / "leg.edf"
    cues = ["--label", "up", "--rest", "1", "--move", "6", "--data-dir", tmp_path]
    command = [COMMAND, "record", out, "--source", f"serial:{board.port},rate=500", *cues]
    with (
        board.plugged_in(),
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process,
    ):
        next(line for line in process.stdout if "Move" in line)
        board.stalled = True
        next(line for line in process.stdout if "Trying again" in line)
        board.stalled = False
        next(line for line in process.stdout if "Rest" in line)
        process.send_signal(signal.SIGINT)
        summary = process.stdout.read()
    samples = read_recording(out).samples[:, 0]
    assert f"with {np.isnan(samples).sum()} samples lost" in summary
    assert np.isfinite(samples[:500]).all()
    assert np.isnan(samples).sum() >= 1250
