from contextlib import closing

from playwright.sync_api import expect

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.sources.assignment import Assignment, keep_assignment
from tests.support.pages import button, violations
from tests.support.processes import Server, run


def test_sensors_on_the_sound_leg_are_named_after_pairing_and_mended_in_one_press(
    clinic, home, patient_id, new_code, page
):
    folder, channels = home.path.parent, [{"muscle": m, "side": "left"} for m in SIX_SENSORS]
    keep_assignment(folder, Assignment(source="sim", channels=channels))
    with closing(Server(["station"], folder)) as station:
        page.goto(station.url)
        page.get_by_label("address").fill(clinic.url)
        page.get_by_label("Code").fill(new_code(patient_id))
        button(page, "Pair").click()
        expect(page.get_by_role("alert")).to_contain_text("The plan is for the right leg")
        assert "right leg" in run("doctor", "--data-dir", folder, "--port", station.port).stdout

        page.get_by_role("link", name="Set up the sensors").click()
        button(page, "Connect").click()
        expect(page.get_by_role("alert")).to_contain_text("has no sensor")
        assert violations(page) == []
        button(page, "The sensors are on the right leg").click()
        button(page, "Keep this and play").click()

        expect(button(page, "Start")).to_be_visible()
