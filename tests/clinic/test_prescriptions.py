import pytest

from myolinks.clinic.prescriptions.form_fields import as_form
from myolinks.demo.history import play_session
from myolinks.demo.patients import DEMO_PATIENTS
from myolinks.store.clinic_tables import OwnExerciseRow
from myolinks.store.patients import current_prescription
from myolinks.store.rows import now
from myolinks.store.tables import CalibrationRow
from tests.release.clinic_client import form_at, save_plan
from tests.support.clinic import PLAN, add_user, enrol, error_of


@pytest.fixture
def save(therapist, patient_id):
    """Submits the editor as it was opened on version 1, with some fields changed."""
    opened = as_form(PLAN, 1).values
    return lambda fields: therapist.submit(
        f"/patients/{patient_id}/prescription", **opened | fields
    )


@pytest.fixture
def in_force(database, patient_id):
    def read():
        with database.reading() as db:
            return current_prescription(db, patient_id)

    return read


def test_a_saved_change_is_a_new_version_with_its_history(therapist, save, in_force):
    saved = save(
        {
            "0.hold_s": "1,5",
            "0.watched": "none",
            "feedback": "faded",
            "putting": "",
            "message": "¡Ánimo!",
        }
    )

    prescription = in_force().prescription
    assert (prescription.assignments[0].hold_s, prescription.putting, prescription.message) == (
        1.5,
        False,
        "¡Ánimo!",
    )
    page = therapist.get(saved.headers["location"]).text
    assert "Version 2" in page
    assert "Sliders: from full to faded" in page


def test_saving_what_was_opened_changes_nothing(save, in_force):
    assert save({}).status_code == 303
    assert in_force().version == 1


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("0.sets", "2,5", "whole number"),
        ("0.repetitions", "", "whole number"),
        ("0.hold_s", "nan", "Enter"),
        ("0.watched", "vastus-medialis", "target cannot"),
        ("0.exercise", "cartwheel", "none of"),
        ("success_target", "100", "95 or less"),
        ("standing_allowed", "", "standing is not allowed"),
        ("message", "x" * 201, "200 characters"),
        ("shortest_rest_s", "78", "no more than the longest"),
        ("shortest_rest_s", "soon", "whole number"),
        ("stand_up_s", "2", "5 or more"),
        ("sit_down_s", "", "whole number"),
        ("emergency_number", "1" * 11, "10 characters"),
    ],
)
def test_a_wrong_field_is_named_and_the_rest_is_kept(save, in_force, field, typed, message):
    refused = save({field: typed, "rest_s": "77"})

    assert message in error_of(refused, field)
    assert 'value="77"' in refused.text
    assert in_force().version == 1


CONTACT = {"contact_name": "<b>Ward</b> 4", "contact_phone": "+44 0123", "emergency_number": "000"}
TIMES = {"shortest_rest_s": "10", "stand_up_s": "20", "sit_down_s": "15"}


def test_times_and_whom_to_call_are_saved_as_typed_and_told_in_the_history(
    therapist, save, in_force
):
    page = therapist.get(save(CONTACT | TIMES).headers["location"]).text

    plan = in_force().prescription
    assert (plan.rest_bounds_s, plan.stand_up_s, plan.sit_down_s) == ((10, 30), 20, 15)
    assert plan.model_dump(include=set(CONTACT)) == CONTACT
    assert "Shortest rest, s: from automatic to 10" in page
    assert "Whom to call: from none to &lt;b&gt;Ward&lt;/b&gt; 4" in page
    assert "<b>Ward" not in page


def test_a_post_without_the_newer_fields_keeps_them_and_a_blank_one_clears_them(
    therapist, patient_id, save, in_force
):
    save(CONTACT | TIMES)
    before = in_force().prescription
    older = {k: v for k, v in as_form(before, 2).values.items() if k not in CONTACT | TIMES}

    therapist.submit(f"/patients/{patient_id}/prescription", **older | {"days_a_week": "2"})
    therapist.send_json(f"/api/patients/{patient_id}/dials", difficulty=6)

    assert in_force().prescription == before.model_copy(update={"days_a_week": 2, "difficulty": 6})
    save({"version": "4"})
    assert in_force().prescription == PLAN


TOUR_SWITCHES = ("approaches", "bunkers", "gold_line", "wind", "brisk_beat")


def turned_off(prescription):
    return {key for key in ("putting", *TOUR_SWITCHES) if not getattr(prescription, key)}


@pytest.mark.parametrize("key", ["putting", *TOUR_SWITCHES])
def test_each_kind_of_shot_is_turned_off_by_itself(therapist, patient_id, in_force, key):
    ticked = {k: v for k, v in as_form(PLAN, 1).values.items() if k != key}

    saved = therapist.submit(f"/patients/{patient_id}/prescription", **ticked)

    assert turned_off(in_force().prescription) == {key}
    assert therapist.get(saved.headers["location"]).text.count(": from yes to no") == 1
    save_plan(therapist, patient_id, {"days_a_week": "2"})
    assert turned_off(in_force().prescription) == {key}


def test_the_editor_can_turn_all_of_the_tours_shots_off(therapist, patient_id, in_force):
    address = f"/patients/{patient_id}/prescription"
    ticked = {k: v for k, v in form_at(therapist, address).items() if k not in TOUR_SWITCHES}

    therapist.post(address, data=ticked)

    assert turned_off(in_force().prescription) == set(TOUR_SWITCHES)


def test_the_first_releases_form_keeps_the_tours_shots_and_its_putting_stands_for_all_holds(
    therapist, patient_id, save, in_force
):
    def post_old_form(**changes):
        held = in_force()
        fields = as_form(held.prescription, held.version).values
        old = {k: v for k, v in fields.items() if k not in (*TOUR_SWITCHES, "has_tour_switches")}
        therapist.submit(f"/patients/{patient_id}/prescription", **old | changes)
        assert in_force().version == held.version + 1
        return turned_off(in_force().prescription)

    save({"wind": ""})

    assert post_old_form(days_a_week="2") == {"wind"}
    assert post_old_form(putting="") == {"wind", "putting", "approaches", "bunkers"}
    assert post_old_form(putting="on") == {"wind", "approaches", "bunkers"}
    save({"version": "5", "putting": ""})
    assert post_old_form(days_a_week="3") == {"putting"}


def test_a_new_plan_is_offered_whom_this_therapist_last_named(
    clinic, database, therapist, therapist_id, patient_id, save
):
    def editor_of_a_new_patient(visitor):
        added = visitor.submit("/patients/new", name="New", side="left", time_zone="UTC")
        return visitor.get(added.headers["location"]).text

    other_id = enrol(database, therapist_id, "B")
    save(CONTACT | {"contact_phone": "111"})
    therapist.submit(f"/patients/{other_id}/prescription", **as_form(PLAN, 1).values | CONTACT)
    therapist.send_json(f"/api/patients/{patient_id}/dials", difficulty=6)  # This names nobody.

    page = editor_of_a_new_patient(therapist)

    assert all(each in page for each in ('value="+44 0123"', 'value="000"', "you last entered"))
    assert "+44 0123" not in editor_of_a_new_patient(clinic.visitor(add_user(database, "other")))
    assert "+44 0123" not in therapist.get(f"/patients/{patient_id}/prescription").text


def test_two_editors_cannot_silently_overwrite_each_other(save, in_force):
    save({"difficulty": "8"})

    second = save({"rest_s": "77"})

    assert second.status_code == 409
    assert all(
        each in second.text
        for each in ("Difficulty: from 5 to 8", 'value="77"', 'name="version" value="2"')
    )
    assert (in_force().prescription.difficulty, in_force().prescription.rest_s) == (8, 30)
    assert save({"rest_s": "77", "version": "2"}).status_code == 303


def test_a_therapists_own_exercise_is_prescribed_played_and_reported(
    clinic, database, therapist, patient_id, save
):
    own = {
        "name": "Toe <taps>",
        "instruction": "Tap.",
        "targets": "tibialis-anterior",
        "club": "wedge",
    }
    assert error_of(therapist.submit("/exercises", **own, watched="tibialis-anterior"), "watched")
    therapist.submit("/exercises", **own)
    with database.reading() as db:
        own_id = db.query(OwnExerciseRow).one().id

    save({"0.exercise": f"own-{own_id}"})
    therapist.submit(f"/exercises/{own_id}/remove")
    play_session(database, patient_id, DEMO_PATIENTS[3], 0, now())

    with clinic.visitor(add_user(database, "a", "patient", patient_id)).socket(
        "/play/socket"
    ) as page:
        assert page.state()["plan"][0]["own"] == {"name": "Toe <taps>", "instruction": "Tap."}
    rows = therapist.get(f"/api/patients/{patient_id}/repetitions.csv").text.splitlines()
    assert [",Toe <taps>," in row and ",wedge," in row for row in rows] == [False, True, True, True]


def test_one_click_makes_a_repetition_the_template_until_it_is_cleared(
    database, therapist, patient_id, played, save, in_force
):
    address = f"/patients/{patient_id}/repetitions/{played[2].id}"

    therapist.submit(f"{address}/template")
    play_session(database, patient_id, DEMO_PATIENTS[3], 0.5, now())

    chosen = [each["played"] for each in therapist.get(f"/api{address}/signal").json()["shapes"]]
    with database.reading() as db:
        used = (
            db.query(CalibrationRow)
            .order_by(CalibrationRow.created_at)
            .all()[-1]
            .content["template"]
        )
    assert [point[1] for point in used] == pytest.approx(chosen[1], abs=0.006)
    save({"version": "2", "0.template": str(played[2].id), "0.sets": "2"})
    assert in_force().prescription.assignments[0].template.source == played[2].id
    save({"version": "3"})
    assert in_force().prescription.assignments[0].template is None


def test_the_other_legs_repetition_cannot_be_the_template(therapist, patient_id, played, save):
    address = f"/patients/{patient_id}/repetitions/{played[0].id}"
    assert "Make this the template" in therapist.get(address).text

    save({"side": "left"})

    assert "Make this the template" not in therapist.get(address).text
    assert therapist.submit(f"{address}/template").status_code == 409
