from datetime import date, datetime, timedelta

import numpy as np
import pytest

from benchmarks.made_up_sessions import MadeUpLeg, add_session
from myolinks.clinic.progress.activity import read_activity
from myolinks.clinic.progress.patient_status import status_of
from myolinks.emg.muscles import Muscle
from myolinks.store.clinic_tables import PatientStatusRow
from myolinks.store.packing import pack, unpack
from myolinks.store.rows import now
from myolinks.store.tables import RatingRow, SignalChunkRow
from tests.support.histories import NOON, charts_on, fortnight

SHIN = Muscle.TIBIALIS_ANTERIOR
LAZY = MadeUpLeg(warm_up_share=0.3, low_warm_up=True)


@pytest.mark.parametrize(
    ("sessions", "flags", "trend"),
    [
        (fortnight(), [], "steady"),
        (fortnight(pain=3), [], "steady"),
        (fortnight(pain=4), ["pain"], "steady"),
        (fortnight(success=0.25), [], "steady"),
        (fortnight(difficulty=3), [], "steady"),
        (fortnight(leg=MadeUpLeg(targets_uv=40)), ["falling"], "falling"),
        (fortnight(leg=MadeUpLeg(targets_uv=160)), [], "rising"),
        (fortnight(leg=MadeUpLeg(co_contraction=0.9)), ["falling"], "steady"),
        (fortnight(leg=MadeUpLeg(co_contraction=0.1)), [], "steady"),
        ([(n, {"leg": MadeUpLeg(co_contraction=2)}) for n in range(1, 15)], [], "steady"),
        (fortnight(fault=True), ["sensors"], "steady"),
        (fortnight(leg=LAZY), ["warm-up"], "steady"),
        (fortnight(leg=LAZY)[2:] + fortnight()[:2], [], "steady"),
        (fortnight(leg=MadeUpLeg(silent=SHIN)), ["falling", "silent"], "falling"),
        (fortnight(success=1), ["ready"], "steady"),
        (fortnight(success=1, pain=7), ["pain"], "steady"),
        (fortnight(success=1, leg=MadeUpLeg(targets_uv=40)), ["falling"], "falling"),
        (fortnight(success=1, leg=LAZY)[:1] + fortnight(success=1)[1:], [], "steady"),
        (fortnight(success=1, leg=MadeUpLeg(warm_up_share=0.3), rules=1), [], "steady"),
        (fortnight(success=1, rules=1), ["ready"], "steady"),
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
    found = charts_on(visitor, patient, "chart", **query)
    return {each["title"]: [value for value in each["values"] if value] for each in found}


def test_charts_follow_the_exercise_and_the_period(database, therapist, history):
    patient = history([(2, {"difficulty": 4}), (200, {"difficulty": 2})], now())
    with database.writing() as db:
        add_session(db, patient.id, now() - timedelta(2), {"knee-lift": 12}, difficulty=8)

    assert charts(therapist, patient)["Difficulty setting"] == [7]
    assert charts(therapist, patient, exercise="knee-lift")["Dose"] == [12]
    assert charts(therapist, patient, exercise="knee-swing", period="all")[
        "Difficulty setting"
    ] == [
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
