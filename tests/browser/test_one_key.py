"""The one key reaches everything and harms nothing, on every screen."""

import pytest
from playwright.sync_api import expect

from scripts.screens.patient_page import PatientPage
from scripts.screens.patient_states import BY_NAME, READY, SCREENS, playing
from scripts.screens.tour_states import TOUR_SCREENS
from tests.support.pages import button, hold_the_key, screen

FIRST_STEP_S, NEXT_STEP_S = 1.5, 1.3
FOCUSED = "[...document.querySelectorAll('button')].indexOf(document.activeElement)"


@pytest.fixture
def patient(page):
    return PatientPage(page)


def asked(patient):
    patient.send()  # The page's requests have arrived once it has answered this.
    return [each["type"] for each in patient.requests if each["type"] != "seen"]


def test_the_ring_goes_round_every_button_but_the_way_out(patient, page):
    for each in (*SCREENS, *TOUR_SCREENS):
        patient.show(each)
        names = page.locator("button").all_text_contents()
        ring = [n for n, name in enumerate(names) if name != "Clinic"]
        visited = [page.evaluate(FOCUSED)]
        page.keyboard.down("Enter")
        for _ in ring:
            page.clock.fast_forward(round(1000 * FIRST_STEP_S))
            visited.append(page.evaluate(FOCUSED))
        page.keyboard.up("Enter")

        assert sorted(visited[1:]) == ring, each.name
        assert visited[-1] == visited[0], each.name


@pytest.mark.parametrize("steps", range(8))
def test_a_hold_of_any_length_and_then_presses_end_nothing(patient, page, steps):
    patient.send(playing())
    page.keyboard.down("Enter")
    patient.send(playing(pause="player"))
    patient.wait(FIRST_STEP_S + NEXT_STEP_S * (steps - 0.5))
    page.keyboard.up("Enter")
    for _ in range(3):
        page.keyboard.press("Enter")

    assert "pause" in asked(patient)
    assert set(asked(patient)) <= {"pause", "resume"}


def test_the_key_still_pauses_for_a_patient_who_is_not_moving(patient, page):
    patient.show(BY_NAME["no effort"])
    page.keyboard.press("Enter")
    assert asked(patient) == ["pause"]

    patient.send(playing(pause="player", skip_to="next"))
    button(page, "Next exercise").click()
    assert asked(patient) == ["pause", "skip", "resume"]


@pytest.mark.parametrize(("steps", "opens"), [(1, "pain"), (2, "unwell")])
def test_pain_and_feeling_unwell_are_a_step_or_two_from_play(patient, page, steps, opens):
    patient.show(BY_NAME["paused"])
    hold_the_key(page, FIRST_STEP_S + NEXT_STEP_S * (steps - 0.5))
    page.keyboard.press("Enter")

    expect(screen(page, opens)).to_be_visible()
    expect(button(page, "Back")).to_be_focused()


def test_the_key_gets_back_to_the_ring_from_the_way_out(patient, page):
    button(page, "Clinic").focus()
    hold_the_key(page, 1.8)
    page.keyboard.press("Enter")

    assert asked(patient) == ["start"]


def test_after_choosing_a_game_one_press_still_starts(patient, page):
    for name in ("Games", "Range"):
        button(page, name).focus()
        page.keyboard.press("Enter")
    patient.send(READY)
    page.keyboard.press("Enter")

    assert asked(patient) == ["prefer", "start"]
