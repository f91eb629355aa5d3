from contextlib import closing

from playwright.sync_api import expect

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.sources.sensor_setup import SensorSetup, save_sensor_setup
from myolinks.store.patients import prescribe
from tests.support.clinic import PLAN
from tests.support.pages import button, violations
from tests.support.processes import Server, run


def wear(folder, side):
    channels = [{"muscle": muscle, "side": side} for muscle in SIX_SENSORS]
    save_sensor_setup(folder, SensorSetup(source="sim", channels=channels))


def test_sensors_on_the_sound_leg_are_named_after_pairing_and_mended_in_one_press(
    clinic, home, patient_id, new_code, page
):
    folder = home.path.parent
    wear(folder, "left")
    with closing(Server(["station"], folder)) as station:
        page.goto(station.url)
        page.get_by_label("address").fill(clinic.url)
        page.get_by_label("Code").fill(new_code(patient_id))
        button(page, "Pair").click()
        expect(page.get_by_role("alert")).to_contain_text("The plan is for the right leg")
        doctor = run("doctor", "--data-dir", folder, "--port", station.port, status=1)
        assert "right leg" in doctor.stdout

        page.get_by_role("link", name="Set up the sensors").click()
        button(page, "Connect").click()
        expect(page.get_by_role("alert")).to_contain_text("has no sensor")
        assert violations(page) == []
        button(page, "The sensors are on the right leg").click()
        button(page, "Keep this and play").click()

        expect(button(page, "Start")).to_be_visible()


def test_the_therapist_sees_why_a_new_plan_cannot_be_started(
    clinic, database, home, paired, patient_id, therapist_id, therapist, page
):
    wear(home.path.parent, "right")
    clinic.sign_in_browser(page, therapist_id)
    with closing(Server(["station"], home.path.parent)) as station, station.page():
        page.goto(f"{clinic.url}/patients/{patient_id}/live")
        expect(page.get_by_role("status")).to_contain_text("The game is open")
        with database.writing() as db:
            prescribe(db, patient_id, PLAN.model_copy(update={"side": "left"}))
        therapist.send_json(f"/api/patients/{patient_id}/dials", difficulty=2)

        expect(page.get_by_text("cannot start")).to_contain_text("plan is for the left leg")
