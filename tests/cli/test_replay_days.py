"""`myolinks replay`."""

from statistics import fmean, median

import pytest

from benchmarks.made_up_days import MadeUpDay, changing, halfway_down_s, samples_of
from tests.support.processes import json_of, refusal, run
from tests.support.signals import emg, rest, swing, write_csv

SWINGS = ("--exercise", "knee-swing")


@pytest.fixture
def write_days(tmp_path):
    def write(days):
        return [write_csv(tmp_path / f"day{n:02}.csv", each) for n, each in enumerate(days, 1)]

    return write


def swings(n=5, **levels):
    return emg(rest(3), *[swing(**levels)] * n)


def test_a_leg_that_doubles_is_rising_and_drives_further(data, write_days):
    days = [MadeUpDay(each.efforts_uv, n_efforts=7) for each in changing(targets=2, watched=2)]
    files = write_days(samples_of(day, 0, n) for n, day in enumerate(days))

    found = json_of("replay", *files, *SWINGS, "--json")

    assert found["trends"] == {"activation": "rising", "co_contraction": "steady"}
    played = [day["repetitions"] for day in found["days"]]
    first_m, last_m = (
        fmean(each["distance_m"] for day in some for each in day)
        for some in (played[:5], played[-5:])
    )
    assert last_m > 1.1 * first_m
    assert [len(day) for day in played] == [4] * 15
    delays_s = [e["shot_at_s"] - halfway_down_s(n) for day in played for n, e in enumerate(day, 3)]
    assert 0 < median(delays_s) < 0.35


def test_the_table_and_the_plot_say_what_went_wrong_each_day(write_days, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))
    lazy = emg(rest(3), *[swing(0.3, 0.3)] * 3, swing())
    files = write_days([swings(), lazy, swings(tibialis=0), emg(rest(20))])

    lines = run("replay", *files, *SWINGS, "--plot", tmp_path / "days.png").stdout.splitlines()

    first, second, third, fourth = (line for line in lines if ".csv" in line)
    assert first.split()[:4] == ["1", "day01.csv", "2", "100"]
    assert "low warm-up" in second
    assert "tibialis anterior silent or faint" in third
    assert "no warm-up" in fourth
    assert "Activation: too early, with 3 of the 6 days needed." in lines
    assert (tmp_path / "days.png").read_bytes().startswith(b"\x89PNG")
    assert not (tmp_path / "data").exists()


def test_a_prescription_sets_the_lines_but_not_the_number_of_shots(write_days, prescribed):
    hard = prescribed(("knee-swing", 1, 1), standing_allowed=True, difficulty=10, adaptive=False)
    (file,) = write_days([emg(rest(3), *[swing()] * 3, *[swing(0.9, 0.9)] * 3)])

    def successes(*options):
        (day,) = json_of("replay", file, *SWINGS, *options, "--json")["days"]
        return [each["success"] for each in day["repetitions"]]

    assert (successes(), successes(*hard)) == ([True] * 3, [False] * 3)


def test_files_with_no_unit_keep_one_scale(tmp_path):
    # Alone, the second would be guessed to be in a unit ten times as large.
    files = [
        write_csv(tmp_path / f"{n}.csv", swings() * scale, ("TA", "VM", "MG"))
        for n, scale in enumerate([0.6, 6])
    ]

    days = json_of("replay", *files, *SWINGS, "--json")["days"]

    assert days[1]["activation_uv"] == pytest.approx(10 * days[0]["activation_uv"], rel=0.1)


def test_it_warns_of_days_that_a_shell_has_put_out_of_order(tmp_path):
    files = [write_csv(tmp_path / f"day{n}.csv", swings(4)) for n in (1, 10, 2)]

    assert "not in the order of their numbers" in run("replay", *files, *SWINGS).stderr


def test_it_names_what_is_wrong(write_days, prescribed, tmp_path):
    (good,) = write_days([swings(4)])
    no_shin = write_csv(tmp_path / "thigh.csv", swings(4), ("BF (uV)", "VM (uV)", "MG (uV)"))

    assert "absent.csv does not exist" in refusal("replay", good, tmp_path / "absent.csv", *SWINGS)
    assert "Day 2, thigh.csv: knee-swing needs" in refusal("replay", good, no_shin, *SWINGS)
    assert ".png" in refusal("replay", good, *SWINGS, "--plot", tmp_path / "days.doc")
    assert "no exercise 'jump'" in refusal("replay", good, "--exercise", "jump")
    seated = prescribed(("knee-extension", 1, 5))
    assert "does not prescribe knee-swing" in refusal("replay", good, *SWINGS, *seated)
