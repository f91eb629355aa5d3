from playwright.sync_api import expect

from myolinks.sources.leg import Patient
from myolinks.sources.pacing import Pacer
from myolinks.sources.simulator import Simulator
from myolinks.sources.source import Block
from tests.support.pages import button, screen, violations


class Rewired(Simulator):
    order = (0, 1, 2, 3, 4, 5)

    def read(self):
        return Block.without_button(super().read().emg_uv[:, self.order])


def test_swapped_sensors_are_named_and_play_begins_once_they_are_put_right(
    clinic, page, therapist_id, patient_id, played
):
    clinic.room.source = leg = Rewired(Patient(pace=2), 5, Pacer(5))
    leg.order = (2, 1, 0, 3, 4, 5)
    clinic.room.seat(patient_id)
    clinic.sign_in_browser(page, therapist_id)
    page.goto(f"{clinic.url}/play")
    button(page, "Start").click()

    expect(page.get_by_text("Sensors 1 and 3 may be swapped")).to_be_visible()
    leg.order = Rewired.order
    button(page, "I moved it").click()

    expect(screen(page, "displaced")).to_have_count(0)
    expect(page.locator("[data-shots]")).to_have_attribute("data-shots", "3")
    assert violations(page) == []
