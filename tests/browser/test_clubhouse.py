"""The tour's map and the clubhouse: their layout, and all that one key can do in them."""

from typing import get_args

import pytest
from PIL import Image
from playwright.sync_api import expect

from myolinks.tour.golfer import Golfer
from scripts.screens.clubhouse_states import BY_NAME, SCREENS
from scripts.screens.patient_page import PatientPage, preferring
from scripts.screens.patient_states import changed
from tests.browser.test_layout import LAPTOP, MEASURE, SETTINGS
from tests.browser.test_one_key import FIRST_STEP_S, NEXT_STEP_S
from tests.support.pages import button, hold_the_key, screen, stop_the_clock, violations

FAST = ("station", "--source", "sim:speed=6")
STEPS_TO = """target => {
  const ring = [...document.querySelectorAll("main button:not([data-leaves])")];
  return (ring.indexOf(target) - ring.indexOf(document.activeElement) + ring.length) % ring.length;
}"""
# A headless browser cannot share, so this stands in for the system's dialog.
SHARING = """
window.shared = [];
navigator.canShare = () => true;
navigator.share = async ({ files }) => void shared.push(files[0].type);"""
SMALLEST_PICTURE_PX = """Math.min(...[...document.querySelectorAll(".sheet canvas")]
  .filter((each) => each.checkVisibility())
  .flatMap((each) => [each.clientWidth, each.clientHeight]))"""


@pytest.fixture
def patient(page):
    page.add_init_script(path=MEASURE)
    return PatientPage(page)


def work_with_the_key(page, name):
    """Hold the key until the ring is on the button, and then press it."""
    if steps := button(page, name).evaluate(STEPS_TO):
        hold_the_key(page, FIRST_STEP_S + NEXT_STEP_S * (steps - 0.5))
    expect(button(page, name)).to_be_focused()
    page.keyboard.press("Enter")


def requests_of(patient, kind):
    patient.send()  # The page's requests have arrived once it has answered this.
    return [each for each in patient.requests if each["type"] == kind]


@pytest.mark.parametrize("size", [LAPTOP, (1024, 768), (390, 844), (640, 360)], ids=str)
def test_every_screen_fits_and_keeps_its_pictures(patient, size):
    patient.page.set_viewport_size({"width": size[0], "height": size[1]})
    found = {}
    for each in SCREENS:
        state = patient.show(each)
        for settings in SETTINGS:
            problems, smallest_px = patient.send(
                preferring(state, settings), then=f"[measure().problems, {SMALLEST_PICTURE_PX}]"
            )
            if problems or smallest_px < min(size) / 25:
                found[each.name, *settings.values()] = problems or f"a picture of {smallest_px} px"

    assert not found, "\n".join(f"{where}: {problems}" for where, problems in found.items())


@pytest.mark.parametrize("settings", [{}, {"high_contrast": True, "language": "es"}], ids=str)
def test_no_screen_breaks_wcag(patient, settings):
    found = {}
    for each in SCREENS:
        patient.show(each, settings)
        patient.page.clock.resume()  # axe-core waits on timers.
        found[each.name] = violations(patient.page)
        patient.stop_the_clock()

    assert {name: each for name, each in found.items() if each} == {}


def test_every_screen_opens_on_back_and_has_few_other_buttons(patient, page):
    for each in SCREENS:
        patient.show(each)
        names = page.locator("button").all_text_contents()

        assert names[0] == "Back", each.name
        assert len(names) <= 5, each.name
        assert "Back" in page.evaluate("document.querySelector('[data-first]').textContent")


def test_the_map_says_where_the_player_is_and_what_comes_next(patient, page):
    patient.show(BY_NAME["map, early"])
    assert page.evaluate("voice.saying") == "Week 4. Sea Cliffs. Coming next: The Highlands."

    patient.show(BY_NAME["map, late"])
    expect(page.get_by_role("heading")).to_have_text("Season 2, week 11")


def test_there_is_no_trace_of_what_the_player_does_not_have_yet(patient, page):
    patient.show(BY_NAME["clubhouse, first day"])
    expect(page.locator("button")).to_have_text(["Back", "My golfer", "Trophies"])
    expect(screen(page, "clubhouse")).not_to_contain_text("Handicap")

    patient.show(BY_NAME["clubhouse, late"])
    expect(screen(page, "clubhouse")).to_contain_text("Handicap +1.2")
    expect(button(page, "Then and now")).to_be_visible()


def test_the_two_distances_are_the_clubs_reach_in_the_players_units(patient, page):
    patient.show(BY_NAME["four weeks ago"], {"units": "yards"})

    expect(page.get_by_role("heading")).to_have_text("Driver's reach")
    expect(page.locator("figure")).to_have_text(
        ["You, four weeks ago 179 yd", "Club's reach today 222 yd"]
    )


def test_presses_reach_every_look_that_the_station_knows(patient, page):
    reached = {name: set() for name in Golfer.model_fields}
    for name in ("hair", "face", "clothes", "body"):
        state = patient.show(BY_NAME[f"golfer's {name}"])
        for feature in page.locator(".feature").all():
            feature.focus()
            for _ in range(feature.locator("[data-option]").count()):
                page.keyboard.press("Enter")
                preferences = requests_of(patient, "prefer")[-1]["preferences"]
                patient.send(changed(state, preferences=preferences))
                for field, option in preferences["golfer"].items():
                    reached[field].add(option)

    assert reached == {
        name: set(get_args(field.annotation) or (False, True))
        for name, field in Golfer.model_fields.items()
    }


def test_a_touch_goes_straight_to_an_option(patient, page):
    patient.show(BY_NAME["golfer's body"])
    button(page, "Stance").locator("[data-option]").last.click()

    assert requests_of(patient, "prefer")[-1]["preferences"]["golfer"]["stance"] == "seated"


def test_a_postcard_that_cannot_be_made_is_not_said_to_be_saved(patient, page):
    patient.show(BY_NAME["postcard, early"])  # This page's canvases cannot be painted.
    work_with_the_key(page, "Save")

    expect(page.get_by_role("status")).to_have_text("Not saved. Try again.")
    assert page.evaluate("measure()")["problems"] == []


def test_one_key_changes_the_look_and_chooses_a_game_and_both_are_kept(
    start_server, prescribed, page
):
    page.goto(f"{start_server(*FAST, *prescribed(('knee-extension', 1, 2))).url}/play")
    stop_the_clock(page)
    for name in ("Clubhouse", "My golfer", "Hat"):
        work_with_the_key(page, name)
    expect(button(page, "Hat")).to_have_text("Hat None")
    for name in ("Back", "Back", "Map", "Choose what", "Another", "Play this next"):
        work_with_the_key(page, name)
    expect(button(page, "Your choice")).to_contain_text("Longest drive")

    page.reload()
    for name in ("Map", "Your choice", "Another", "Play this next"):
        work_with_the_key(page, name)
    expect(button(page, "Your choice")).to_contain_text("The Park")
    work_with_the_key(page, "Follow the tour")
    expect(button(page, "Choose what")).to_be_visible()
    expect(button(page, "Back")).to_be_focused()
    for name in ("Back", "Clubhouse", "My golfer"):
        work_with_the_key(page, name)
    expect(button(page, "Hat")).to_have_text("Hat None")


def test_one_key_saves_the_postcard_and_only_a_touch_opens_sharing(start_server, prescribed, page):
    page.add_init_script(SHARING)
    page.goto(f"{start_server(*FAST, *prescribed(('knee-extension', 1, 2))).url}/play")
    button(page, "Start").click()
    for question in ("How hard", "Any pain"):
        expect(screen(page, "summary")).to_contain_text(question)
        page.keyboard.press("Enter")
    button(page, "Done").click()
    stop_the_clock(page)
    for name in ("Clubhouse", "Postcard"):
        work_with_the_key(page, name)
    with page.expect_download() as download:
        work_with_the_key(page, "Save")

    expect(page.get_by_role("status")).to_have_text("Saved in Downloads")
    assert download.value.suggested_filename == "postcard-week-1.png"
    with Image.open(download.value.path()) as saved:
        assert (saved.format, saved.size) == ("PNG", (1500, 1000))
        assert len(saved.getcolors(1500 * 1000)) > 1000
    assert page.evaluate("shared") == []

    with page.expect_download():
        button(page, "Save").click()
    assert page.evaluate("shared") == ["image/png"]
