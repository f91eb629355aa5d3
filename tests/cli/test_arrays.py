import numpy as np
import pytest

from myolinks.errors import MyolinksError
from myolinks.recordings.array_files import parse_layout, parse_map
from tests.support.arrays import DENSE, VM, record_array, write_layout
from tests.support.processes import json_of, refusal, run


def table(path, values):
    rows = (f"{x};{y};{v}\r\n" for (x, y), v in zip(DENSE.points_mm, values, strict=True))
    path.write_text(("X_mm;Y_mm;Value\r\n" + "".join(rows)).replace(".", ","), "utf-16")
    return path


def test_a_recordings_site_is_found_past_a_dead_and_a_humming_electrode(tmp_path):
    array = record_array(tmp_path / "leg.csv", VM)
    layout = write_layout(tmp_path / "layout.csv")

    found = json_of("hotspot", tmp_path / "leg.csv", "--layout", layout)

    assert [found["x_mm"], found["y_mm"]] == pytest.approx(array.centres_mm[VM], abs=1.5)
    faults = {each["electrode"] - 1: each["fault"] for each in found["faulty"]}
    assert faults == dict(zip(array.faulty, ["flat", "mains"], strict=True))


def test_a_table_as_a_spreadsheet_saves_it_gives_its_site_or_the_reason_why_not(tmp_path):
    values = np.exp(-((DENSE.points_mm - [23, 31]) ** 2).sum(axis=1) / 300).round(5).tolist()

    printed = run("hotspot", table(tmp_path / "a.csv", ["", *values[1:]])).stdout

    assert "x = 23.0 mm, y = 31.0 mm" in printed
    assert "electrode 1 (flat)" in printed
    assert "no clear hotspot" in refusal("hotspot", table(tmp_path / "b.csv", [5] * 30))
    assert "Too few" in refusal("hotspot", table(tmp_path / "c.csv", values[:4] + [""] * 26))


def test_a_layout_is_matched_by_name_or_by_number_and_must_fit():
    layout = parse_layout(b"channel,x_mm,y_mm\nB,5,0\na,9,0\n", "grid.csv")

    assert layout.fitted_to(["A", "b"], "leg.csv").points_mm[:, 0].tolist() == [9, 5]
    with pytest.raises(MyolinksError, match="places 2 electrodes, but there are 3 channels"):
        layout.fitted_to(["a", "b", "c"], "leg.csv")
    with pytest.raises(MyolinksError, match="has other channels"):
        layout.fitted_to(["a", "c"], "leg.csv")


@pytest.mark.parametrize(
    ("parse", "content", "cause"),
    [
        (parse_layout, "channel,x_mm,y_mm\n1,0,0\n2,8,0\n3,0,0", "1 and 3 have the same position"),
        (parse_layout, "channel,x_mm,y_mm\n1,0,0\n01,8,0", "line 3 of f is repeated"),
        (parse_layout, "channel,x_mm,y_mm\n1,0,0\n2,,0", "x_mm on line 3"),
        (parse_map, "x_mm,y_mm,value\n0,0,1\n8,0,high", "value on line 3"),
        (parse_layout, "channel,x_mm,y_mm\n1,0,0\n2,0.8,0", "give millimetres"),
        (parse_map, "RIFF\x01\x00\x00\x00WAVE", "--layout"),
        (parse_map, "time_s,VM\n0,1\n", "--layout"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(parse, content, cause):
    with pytest.raises(MyolinksError, match=cause):
        parse(content.encode(), "f")


def test_the_link_budget_is_the_published_one_and_calls_itself_a_calculation():
    found = json_of("link-budget")

    assert round(found["margin_db"]) == 11
    assert (found["channels"], round(found["sar_limited_power_mw"])) == (12, 49)
    assert found["outage_probability"] == pytest.approx(0.015, abs=0.002)
    assert "calculation" in run("link-budget", "--distance-mm", 80).stdout
    assert "25 to 80 mm" in refusal("link-budget", "--distance-mm", 500)
