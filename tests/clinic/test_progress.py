import html
import json
import re
from datetime import UTC, date, datetime, timedelta

import numpy as np
import pytest

from benchmarks.made_up_sessions import add_session
from myolinks.clinic.progress.activity import read_activity
from myolinks.clinic.progress.patient_status import status_of
from myolinks.store.clinic_tables import PatientStatusRow
from myolinks.store.packing import pack, unpack
from myolinks.store.rows import now
from myolinks.store.tables import FaultRow, PatientRow, PrescriptionRow, RatingRow, SignalChunkRow
from tests.support.clinic import PLAN, enrol

NOON = datetime(2026, 3, 20, 12, tzinfo=UTC)
DAILY = PLAN.model_copy(update={"days_a_week": 7})  # 3 repetitions a day


@pytest.fixture
def history(database, therapist_id):
    """Makes a patient who was added 30 days ago, with a session for each (days ago, settings)."""

    def make(sessions, moment=NOON, name="P", **details):
        patient_id = enrol(database, therapist_id, name, DAILY, **details)
        with database.writing() as db:
            began = {"created_at": moment - timedelta(30)}
            db.query(PatientRow).filter_by(id=patient_id).update(began)
            db.query(PrescriptionRow).filter_by(patient_id=patient_id).update(began)
            for days_ago, settings in sessions:
                plain = {key: settings[key] for key in ("difficulty", "success") if key in settings}
                done = {"knee-swing": settings.get("repetitions", 4)}
                session_id = add_session(
                    db, patient_id, moment - timedelta(days_ago), done, **plain
                )
                db.add(
                    RatingRow(session_id=session_id, question="pain", value=settings.get("pain", 0))
                )
                if settings.get("fault"):
                    db.add(
                        FaultRow(
                            session_id=session_id, time_s=1, muscle="vastus-medialis", fault="flat"
                        )
                    )
            return db.get(PatientRow, patient_id)

    return make


def fortnight(**lately):
    return [(n, lately if n <= 3 else {}) for n in range(1, 15)]


@pytest.mark.parametrize(
    ("sessions", "flags", "trend"),
    [
        (fortnight(), [], "steady"),
        (fortnight(pain=3), [], "steady"),
        (fortnight(pain=4), ["pain"], "steady"),
        (fortnight(success=0.25), ["falling"], "falling"),
        (fortnight(difficulty=3), ["falling"], "falling"),
        (fortnight(fault=True), ["sensors"], "steady"),
        (fortnight(success=1), ["ready"], "rising"),
        (fortnight(success=1, pain=7), ["pain"], "rising"),
        (fortnight()[1:], [], "steady"),
        (fortnight()[2:], ["missed"], "steady"),
        ([(n, {"repetitions": 1}) for n in range(1, 15)], ["missed"], "steady"),
        ([], ["missed"], None),
    ],
)
def test_each_flag_is_raised_by_its_cause_alone(database, history, sessions, flags, trend):
    patient = history(sessions)

    with database.reading() as db:
        status = status_of(db, patient, NOON)

    assert ([each.kind for each in status.flags], status.trend) == (flags, trend)


def test_adherence_counts_part_days_and_no_extra(database, history):
    patient = history(
        [
            (1, {"repetitions": 30}),
            (2, {"repetitions": 2}),
            (2.1, {"repetitions": 1}),
            (3, {"repetitions": 1}),
        ]
    )

    with database.reading() as db:
        # Two whole days and a third, of the 13 that are over.
        assert status_of(db, patient, NOON).adherence == round(100 * (2 + 1 / 3) / 13)


@pytest.mark.parametrize(
    ("zone", "moments", "days"),
    [
        ("Pacific/Auckland", ["2026-03-01T10:59", "2026-03-01T11:01"], [1, 2]),
        # The clocks go forward on the 8th, so that day ends at 04:00 UTC and began at 05:00.
        (
            "America/New_York",
            ["2026-03-08T04:30", "2026-03-09T03:30", "2026-03-09T04:30"],
            [7, 8, 9],
        ),
    ],
)
def test_days_are_the_patients_own(database, history, zone, moments, days):
    ago = [(NOON - datetime.fromisoformat(f"{each}Z")) / timedelta(1) for each in moments]
    patient = history([(each, {}) for each in ago], time_zone=zone)

    with database.reading() as db:
        activity = read_activity(db, patient, date(2026, 3, days[0]), date(2026, 3, days[-1]))

    assert [each.day.day for each in activity.tallies] == days


def test_the_caseload_puts_the_most_urgent_first_and_follows_new_data(database, therapist, history):
    made = {
        name: history(sessions, now(), name)
        for name, sessions in {
            "fine": fortnight(),
            "gone": fortnight()[5:],
            "hurts": fortnight(pain=8),
        }.items()
    }

    def order():
        return [each["name"] for each in therapist.get("/api/patients").json()["patients"]]

    assert order() == ["hurts", "gone", "fine"]
    with database.writing() as db:
        session_id = add_session(db, made["gone"].id, now(), {"knee-swing": 3})
    assert therapist.get("/api/patients").json()["flagged"] == 1
    database.add([RatingRow(session_id=session_id, question="pain", value=9)])
    assert order() == ["gone", "hurts", "fine"]
    with database.writing() as db:
        db.query(PatientStatusRow).update({"good_until": now(), "urgency": 0})
    assert order() == ["gone", "hurts", "fine"]


def charts(visitor, patient, **query):
    page = visitor.get(f"/patients/{patient.id}", params=query).text
    found = [json.loads(html.unescape(each)) for each in re.findall('data-chart="(.*?)"', page)]
    return {each["title"]: [value for value in each["values"] if value] for each in found}


def test_charts_follow_the_exercise_and_the_period(database, therapist, history):
    patient = history([(2, {"difficulty": 4}), (200, {"difficulty": 2})], now())
    with database.writing() as db:
        add_session(db, patient.id, now() - timedelta(2), {"knee-lift": 12}, difficulty=8)

    assert charts(therapist, patient)["Difficulty held"] == [7]
    assert charts(therapist, patient, exercise="knee-lift")["Dose"] == [12]
    assert charts(therapist, patient, exercise="knee-swing", period="all")["Difficulty held"] == [
        2,
        4,
    ]


def test_a_repetitions_signal_is_the_stored_one_with_its_marks_and_alignment(
    database, therapist, patient_id, played
):
    repetition = played[1]
    pressed = round(1000 * repetition.start_s) + 100
    with database.writing() as db:
        chunks = db.query(SignalChunkRow).order_by(SignalChunkRow.first_sample).all()
        stored = np.concatenate([unpack(each.samples) for each in chunks])
        stored[pressed : pressed + 250, -1] = 1
        for each in chunks:
            each.samples = pack(stored[each.first_sample :][: len(unpack(each.samples))])

    found = therapist.get(f"/api/patients/{patient_id}/repetitions/{repetition.id}/signal").json()

    tibialis, rows = found["muscles"][0], np.round(1000 * np.array(found["time_s"])).astype(int)
    assert found["time_s"][0] < repetition.start_s < repetition.end_s < found["time_s"][-1]
    assert tibialis["raw_uv"] == pytest.approx(stored[rows, 4], abs=0.01)
    assert np.mean(tibialis["detrended_uv"]) == pytest.approx(0, abs=0.01)
    held_s = np.count_nonzero(np.array(tibialis["live_uv"]) >= tibialis["line_uv"]) / 1000
    assert held_s >= repetition.hold_s - 0.1
    assert found["presses_s"] == [[pressed / 1000, (pressed + 250) / 1000]]
    assert (found["alignment"][0], found["alignment"][-1]) == ([0, 0], [49, 49])
