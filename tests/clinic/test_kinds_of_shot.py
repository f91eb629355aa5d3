"""On the tour most repetitions are holds. They are dose, and mislead no other figure."""

from datetime import timedelta

import pytest

from benchmarks.made_up_sessions import add_session
from myolinks.clinic.progress.activity import mean_of, read_activity
from myolinks.clinic.progress.patient_status import status_of
from myolinks.store.derived import update_totals
from myolinks.store.rows import now
from myolinks.store.tables import RepetitionRow
from tests.release.clinic_client import read_csv, read_edf, read_fhir
from tests.support.histories import NOON


def make_holds(db, session_id, after):
    """Turn the session's repetitions after this number into approaches."""
    rows = db.query(RepetitionRow).filter_by(session_id=session_id).all()
    for row in rows:
        if row.number > after:
            row.task, row.band_low, row.band_high = "moving-band", 0.6, 0.9
    db.flush()
    update_totals(db, rows)


def test_a_session_of_mostly_holds_is_whole_dose_and_weighs_only_as_its_full_efforts(
    database, therapist, history
):
    today = now()
    patient = history([], today)
    with database.writing() as db:
        add_session(db, patient.id, today, {"knee-swing": 9}, success=1)
        make_holds(db, add_session(db, patient.id, today, {"knee-swing": 12}, success=0), after=1)

    with database.reading() as db:
        activity = read_activity(db, patient, today.date(), today.date())

    assert activity.repetitions.total() == 21
    assert mean_of(activity.tallies, "success_percent") == pytest.approx(90)  # 9 of 10
    page = therapist.get(f"/patients/{patient.id}").text
    assert all(
        each in page for each in ("all 21 repetitions", "the 10 full efforts", "of 1 full effort<")
    )
    counts = [
        (each["valueQuantity"]["value"], part["valueQuantity"]["value"])
        for each in read_fhir(therapist, patient.id).values()
        if (part := each["component"].get("full_efforts"))
    ]
    assert sorted(counts) == [(9, 9), (12, 1)]


def test_a_day_of_holds_alone_is_adherence_and_keeps_its_measures_in_the_csv(
    database, therapist, history
):
    patient = history([])
    with database.writing() as db:
        make_holds(db, add_session(db, patient.id, NOON, {"knee-swing": 3}), after=0)

    with database.reading() as db:
        assert read_activity(db, patient, NOON.date(), NOON.date()).adherence([NOON.date()]) == 100
    assert {
        (row["full_effort"], row["band_low"], row["activation_uv"], row["co_contraction_percent"])
        for row in read_csv(therapist, patient.id)
    } == {("False", "0.6", "80.0", "30.0")}


@pytest.mark.parametrize(("good_days", "flags"), [(3, []), (9, ["ready"])])
def test_a_few_lucky_full_efforts_do_not_make_a_patient_ready_for_harder_work(
    database, history, good_days, flags
):
    patient = history([])
    with database.writing() as db:
        for days_ago in range(1, 15):
            began, success = NOON - timedelta(days_ago), 1 if days_ago <= good_days else 0.2
            session_id = add_session(db, patient.id, began, {"knee-swing": 9}, success=success)
            make_holds(db, session_id, after=3)

    with database.reading() as db:
        assert [each.kind for each in status_of(db, patient, NOON).flags] == flags


@pytest.fixture
def retasked(database, played):
    """The played session, as a drive over the gold line, an approach and a bunker shot."""
    changes = (
        {"task": "gold-line", "over_gold_line": True},
        {"task": "moving-band", "band_low": 0.5, "band_high": 1.0},
        {"task": "long-hold"},
    )
    with database.writing() as db:
        for row, change in zip(played, changes, strict=True):
            db.query(RepetitionRow).filter_by(id=row.id).update(change)
        update_totals(db, played)
    return played


def test_a_session_says_what_each_repetition_asked_for(therapist, patient_id, retasked):
    session_id = retasked[0].session_id

    page = therapist.get(f"/patients/{patient_id}/sessions/{session_id}").text

    expected = ("Drive 1", "Line 72 %, gold 87 %", "Approach 2", "Band 50\N{EN DASH}100 %")
    expected += ("Bunker shot 3", "Line 72 %, 1 s longer", "Success, 1 full effort<")
    assert [each for each in expected if each not in page] == []
    annotations = read_edf(therapist, patient_id, session_id)["annotations"]
    tasks = [each.partition("task: ")[2] for each in annotations if "task: " in each]
    assert tasks == ["gold-line", "moving-band", "long-hold"]


def test_a_repetitions_chart_has_its_own_lines_and_only_a_full_effort_can_be_the_template(
    therapist, patient_id, retasked
):
    drive, approach, bunker = (f"/patients/{patient_id}/repetitions/{each.id}" for each in retasked)

    target, *_, watched = therapist.get(f"/api{drive}/signal").json()["muscles"]
    banded, *_, still_watched = therapist.get(f"/api{approach}/signal").json()["muscles"]

    assert (target["gold_line_uv"] > target["line_uv"], target["band_uv"]) == (True, None)
    low_uv, high_uv = banded["band_uv"]
    assert (banded["line_uv"] - low_uv) / (high_uv - low_uv) == pytest.approx(0.44, abs=0.01)
    assert (watched["gold_line_uv"], still_watched["band_uv"]) == (None, None)
    offered = ["Make this the template" in therapist.get(e).text for e in (drive, approach, bunker)]
    assert offered == [True, False, False]
    assert "That approach was a steady hold" in therapist.submit(f"{approach}/template").text
