import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import myolinks
from tests.support.processes import json_of
from tests.support.signals import emg, rest, swing, write_csv

LEG = emg(rest(2), *[swing()] * 3)


def test_the_functions_agree_with_the_commands(tmp_path):
    path = write_csv(tmp_path / "leg.csv", LEG, ["EMG 1 (uV)", "VM (uV)", "MG (uV)"])
    recording = myolinks.read(path, muscles={"EMG 1": "TA"})
    printed = json_of("analyze", path, "--exercise", "knee-swing", "--map", "1=TA")
    scores = [each.score for each in myolinks.analyze(recording, "knee-swing")]
    assert len(scores) == 3
    assert scores == pytest.approx([r["score"] for r in printed["repetitions"]], abs=0.1)


def test_an_array_of_ones_own_keeps_its_unit():
    channels = [myolinks.Channel(name="thigh", muscle="vastus-medialis", unit="mV")]
    sine = np.sin(2 * np.pi * 85 * np.arange(3000) / 1000)[:, None]
    recording = myolinks.Recording(samples=sine, rate_hz=1000, channels=channels)
    assert myolinks.envelope(recording, "rms")[-1] == pytest.approx(0.5**0.5, rel=0.02)
    with pytest.raises(myolinks.MyolinksError, match="needs tibialis anterior"):
        myolinks.analyze(recording, "knee-swing")


def test_the_examples_in_the_manual_run(tmp_path):
    write_csv(tmp_path / "leg.csv", LEG)
    manual = (Path(__file__).parents[1] / "docs/python.md").read_text()
    code = "\n".join(re.findall(r"```python\n(.*?)```", manual, re.DOTALL))
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True)
    assert printed.count("score") == 3
