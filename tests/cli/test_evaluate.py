import pytest

from myolinks.errors import MyolinksError
from myolinks.recordings.clip_list import ClipReader
from myolinks.recordings.read_options import ReadOptions
from tests.support.processes import json_of, refusal, run
from tests.support.signals import emg, swing, write_csv

HEADER = "file,subject,label,start_s,end_s\n"


@pytest.fixture
def clips(tmp_path):
    """Two people, each with a kick and then a step. The second's columns are in another order."""
    samples = emg(swing(1, 1, 0), swing(0, 1, 1), swing(1, 1, 0), swing(0, 1, 1))
    write_csv(tmp_path / "a.csv", samples)
    write_csv(tmp_path / "b.csv", samples[:, ::-1], ("MG (uV)", "VM (uV)", "TA (uV)"))
    rows = [
        f"{person}.csv,{person},{label},{3.6 * n:.1f},{3.6 * n + 2:.1f}\n"
        for person in "ab"
        for n, label in enumerate(["kick", "[step]"] * 2)
    ]
    (tmp_path / "clips.csv").write_text(HEADER + "".join(rows))
    return tmp_path / "clips.csv"


def test_the_default_method_recognises_the_knee_clips_of_people_it_has_not_met(data):
    found = json_of("evaluate", data / "knee/clips.csv")

    assert found["accuracy"] >= 0.97
    assert len(found["predictions"]) == 119


def test_methods_are_compared_in_a_table_with_a_confusion_matrix(clips):
    lines = run("evaluate", clips, "--method", "rms", "--method", "curves/dtw").stdout.splitlines()

    rows = [line.split() for line in lines]
    assert ["curves", "-", "-", "-", "1.000"] in rows
    assert ["[step]", "4", "0"] in rows


def test_a_test_set_without_labels_gets_predictions_alone(clips):
    test = clips.with_name("test.csv")
    test.write_text("File;Start_s;End_s\nb.csv;3,5;5\na.csv;0;1,9\n", encoding="utf-16")

    found = json_of("evaluate", clips, "--test", test)

    assert found["predictions"] == ["[step]", "kick"]
    assert "accuracy" not in found


def test_an_unknown_method_or_a_lone_subject_is_refused(clips):
    assert "no method 'best'" in refusal("evaluate", clips, "--method", "best")
    clips.write_text(clips.read_text().replace(",b,", ",a,"))
    assert "--test" in refusal("evaluate", clips)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (HEADER, "lists no clips"),
        ("file,label\na.csv,kick\n", "column 'start_s'"),
        (HEADER + "a.csv,a,,0,2\n", "no label on line 2"),
        (HEADER + "a.csv,a,kick,2,1\n", "line 2"),
        (HEADER + "a.csv,a,kick,13,20\n", "within the 14.4 s"),
        (HEADER + "a.csv,a,kick,soon,2\n", "start_s"),
        (HEADER + "a.csv,a,kick,0,5,2,5\n", "more values"),
        (HEADER + "c.csv,a,kick,0,2\n", "c.csv cannot be read"),
    ],
)
def test_a_bad_list_is_refused_with_its_cause(clips, content, cause):
    clips.write_text(content)

    with pytest.raises(MyolinksError, match=cause):
        ClipReader(ReadOptions()).read(clips, ("subject", "label"))
