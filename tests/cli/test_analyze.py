import json
import subprocess
import sys

import numpy as np
import pytest
from matplotlib.image import imread

from tests.support.processes import json_of, refusal, run
from tests.support.signals import emg, rest, swing, warm_up, write_csv

SWING = ("--exercise", "knee-swing")


@pytest.fixture
def leg(tmp_path):
    return write_csv(tmp_path / "leg.csv", emg(warm_up(), swing(0.6, 0.6)))


def test_json_gives_each_repetitions_time_and_score(leg):
    repetitions = json_of("analyze", leg, *SWING)["repetitions"]
    assert [each["start_s"] for each in repetitions] == pytest.approx(
        [9, 12.6, 16.2, 19.8], abs=0.2
    )
    assert [each["score"] > 70 for each in repetitions] == [True, True, True, False]


def test_the_table_and_the_plot(leg, tmp_path):
    result = run("analyze", leg, *SWING, "--plot", tmp_path / "leg.png")
    assert "Isolation" in result.stdout
    assert "3 of 4 passed the line" in result.stdout
    assert imread(tmp_path / "leg.png").std() > 0.05


def test_a_recording_of_rest_has_no_repetitions_and_says_why(tmp_path):
    result = run("analyze", write_csv(tmp_path / "leg.csv", emg(rest(9))), *SWING, "--json")
    assert json.loads(result.stdout)["repetitions"] == []
    assert "No effort stands clear of rest" in result.stderr


def test_a_few_nan_are_reported_and_many_are_refused(tmp_path):
    samples = emg(warm_up())
    samples[5500:5510, 0] = np.nan
    result = run("analyze", write_csv(tmp_path / "few.csv", samples), *SWING, "--json")
    assert len(json.loads(result.stdout)["repetitions"]) == 3
    assert "10 of tibialis anterior" in result.stderr
    samples[8000:, 0] = np.nan
    assert "missing (NaN)" in refusal("analyze", write_csv(tmp_path / "many.csv", samples), *SWING)


def test_bad_input_gets_one_sentence(leg, tmp_path):
    assert "cannot be read" in refusal("analyze", tmp_path / "absent.csv", *SWING)
    assert "no exercise 'golf'" in refusal("analyze", leg, "--exercise", "golf")
    assert "cannot be written" in refusal("analyze", leg, *SWING, "--plot", tmp_path / "a/b.png")
    demo = ("demo", "--replay", leg, "--port", 0, "--data-dir", tmp_path)
    assert "needs gluteus medius" in refusal(*demo, "--exercise", "weight-shift")


def test_help_loads_no_heavy_library():
    heavy = "{'numpy', 'fastapi', 'sqlalchemy'}"
    code = f"import sys, myolinks.cli.main; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
