import io

import pytest
from pypdf import PdfReader

from myolinks.clinic.prescriptions.form_fields import as_form
from myolinks.store.patients import prescribe
from myolinks.store.rescoring import rescore
from myolinks.store.tables import CalibrationRow, SessionRow
from myolinks.therapy.prescription import Assignment
from tests.support.clinic import PLAN, add_user, enrol

LONG = PLAN.model_copy(update={"assignments": (Assignment(exercise="knee-swing", repetitions=99),)})


@pytest.fixture
def game(clinic, database, patient_id):
    """The patient's own socket, one shot into a long session."""
    with database.writing() as db:
        prescribe(db, patient_id, LONG)
    with clinic.visitor(add_user(database, "a", "patient", patient_id)).socket(
        "/play/socket"
    ) as page:
        page.send("start")
        page.session(lambda s: s["shots"] == 1)
        yield page


def test_a_viewer_sees_sliders_and_shots_and_the_patient_knows(therapist, patient_id, game):
    with therapist.socket(f"/api/patients/{patient_id}/live") as live_view:
        game.state(lambda state: state["viewers"] == ["Therapist"])
        assert len(live_view.message("levels", lambda frame: frame["effort"] > 0.5)["values"]) == 3
        assert live_view.session(lambda s: s["shots"] > 1)["last"]["score"] > 0
        assert "Playing now" in therapist.get("/").text
    game.state(lambda state: state["viewers"] == [])


def test_pause_and_recalibration_keep_the_count_and_score_the_same_again(
    database, therapist, patient_id, game
):
    def act(kind):
        assert (
            therapist.send_json(f"/api/patients/{patient_id}/actions", type=kind).status_code == 204
        )

    act("pause")
    done = game.session(lambda s: s["pause"] == "therapist")["repetitions_done"]
    act("recalibrate")
    therapist.send_json(f"/api/patients/{patient_id}/dials", sensitivity=9)
    game.send("resume")
    assert game.session(lambda s: s["phase"] == "calibration")["repetitions_done"] == done
    game.session(lambda s: s["shots"] > done)
    act("stop")
    game.session(lambda s: s["summary"])

    with database.reading() as db:
        session = db.query(SessionRow).one()
        assert db.query(CalibrationRow).count() == 2
        assert session.repetitions[-1].sensitivity == 9
        assert [each.repetition.score.total for each in rescore(db, session)] == [
            each.score for each in session.repetitions
        ]


def test_new_exercises_wait_for_the_next_session_but_a_ban_on_standing_does_not(
    therapist, patient_id, game
):
    def save(version, fields):
        therapist.submit(
            f"/patients/{patient_id}/prescription", **as_form(LONG, version).values | fields
        )

    save(2, {"0.exercise": "knee-extension", "message": "Hello", "difficulty": "2", "hardest": "4"})
    running = game.state(lambda state: state["message"] == "Hello")["session"]
    assert (running["dose"]["exercise"], running["summary"]) == ("knee-swing", None)
    assert running["controls"]["difficulty"] == 2
    game.send("turn", difficulty=10)
    assert game.session(lambda s: s["controls"]["difficulty"] > 2)["controls"]["difficulty"] == 4

    save(3, {"0.exercise": "knee-extension", "standing_allowed": ""})
    assert not game.session(lambda s: s["summary"])["summary"]["completed"]


def test_nobody_takes_the_sensors_from_a_patient_at_play(database, therapist_id, therapist, game):
    other = enrol(database, therapist_id, "B")

    assert "Someone else" in therapist.submit(f"/patients/{other}/play").text
    assert (
        "not connected"
        in therapist.send_json(f"/api/patients/{other}/actions", type="pause").json()["detail"]
    )
    game.send("stop")
    game.session(lambda s: s["summary"])
    assert "Someone else" in therapist.submit(f"/patients/{other}/play").text
    for question in ("effort", "pain"):
        game.send("rate", question=question, value=1)
    game.session(lambda s: s["summary"]["question"] is None)
    assert therapist.submit(f"/patients/{other}/play").headers["location"] == "/play"


def test_an_assessment_sets_the_legs_side_by_side_and_is_no_part_of_the_dose(therapist, patient_id):
    address = f"/api/patients/{patient_id}"
    with therapist.socket(f"{address}/live") as live_view:
        for side in ("right", "left"):
            therapist.send_json(f"{address}/assessments", side=side)
            live_view.state(
                lambda state, side=side: (
                    state["side"] == side and state["session"] and not state["session"]["summary"]
                )
            )
            assert len(live_view.message("scope")["high_uv"]) == 6
            live_view.session(lambda s: "tensor" in s["dose"]["exercise"])
            therapist.send_json(f"{address}/actions", type="skip")
            live_view.session(lambda s: "vastus" in s["dose"]["exercise"])
            therapist.send_json(f"{address}/actions", type="stop")
            ended = live_view.session(lambda s: s["summary"])

    assert therapist.get(f"{address}/assessments/{ended['id']}/arrived").json() is True
    report = therapist.get(f"{address}/report.pdf").content
    assert "Gluteus medius" in PdfReader(io.BytesIO(report)).pages[0].extract_text()
    page = therapist.get(f"/patients/{patient_id}/assessment").text
    weak_of_sound = int(page.split("<td><b>")[1].split()[0])
    assert 35 < weak_of_sound < 70  # The simulated leg has half the strength.
    assert "No effort measured" in page
    assert therapist.get("/api/patients").json()["patients"][0]["standing"]["last_played"] is None
