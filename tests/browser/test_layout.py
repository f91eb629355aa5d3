"""Every patient screen, in every layout, text size and language, from a desktop down to a phone."""

from itertools import product
from pathlib import Path

import pytest

from scripts.screens.patient_page import PatientPage, preferring
from scripts.screens.patient_states import BY_NAME, SCREENS
from scripts.screens.tour_states import TOUR_SCREENS
from tests.support.pages import violations

MEASURE = Path(__file__).parents[1] / "support/layout.js"
ALL_SCREENS = [*SCREENS, *TOUR_SCREENS]
LAPTOP = (1280, 720)
SIZES = [(1920, 1080), LAPTOP, (1024, 768), (768, 1024), (390, 844), (360, 640), (640, 360)]
SETTINGS = [
    {"language": language, "larger_type": larger, "layout": layout}
    for language, larger, layout in product(
        ("en", "es"), (False, True), ("centre", "left", "right")
    )
]


@pytest.fixture
def patient(page):
    """Return a page that also asks for a touch, which is the worst case for room and words."""
    page.add_init_script(path=MEASURE)
    return PatientPage(page, refuses_speech=True)


def problems_of(seen, screen, size, layout):
    width_px, height_px = size
    problems = seen["problems"]
    if size == LAPTOP and screen.is_play:
        if len(seen["words"]) > 18:
            problems.append(f"too many words: {seen['words']}")
        if seen["smallestPx"] < 28:
            problems.append(f"type of {seen['smallestPx']} px")
    # That is 300 px of a laptop's 720, or a quarter of a screen that is taller for its width.
    if any(each < (300 / 720 if size == LAPTOP else 1 / 4) * height_px for each in seen["barsPx"]):
        problems.append(f"bars of {seen['barsPx']} px")
    if any(each < height_px / 4 for each in seen["coachPx"]):
        problems.append(f"a coach of {seen['coachPx']} px")
    strays = {"left": seen["vitalToPx"] > width_px / 2, "right": seen["vitalFromPx"] < width_px / 2}
    if width_px > height_px and strays.get(layout):
        problems.append("something that matters is on the neglected side")
    return problems


@pytest.mark.parametrize("size", SIZES, ids=str)
def test_every_screen_fits_and_play_keeps_to_a_few_large_words(patient, size):
    patient.page.set_viewport_size({"width": size[0], "height": size[1]})
    found, asked_for_touch = {}, set()
    for screen in ALL_SCREENS:
        state = patient.show(screen)
        for settings in SETTINGS:
            seen = patient.send(preferring(state, settings), then="measure()")
            if problems := problems_of(seen, screen, size, settings["layout"]):
                found[screen.name, *settings.values()] = problems
            if seen["asksForTouch"]:
                asked_for_touch.add(screen.name)

    assert not found, "\n".join(f"{where}: {problems}" for where, problems in found.items())
    assert {"first screen", "a record", "hole card", "warm-up"} <= asked_for_touch


@pytest.mark.parametrize("layout", ["centre", "left"])
def test_larger_text_is_larger_though_a_full_sheet_shrinks_to_fit(patient, layout):
    type_px = "parseFloat(getComputedStyle(document.querySelector('.sheet, .hud')).fontSize)"
    no_larger = []
    for screen in ALL_SCREENS:
        state = patient.show(screen, {"layout": layout})
        usual, larger = (
            patient.send(preferring(state, {"larger_type": each}), then=type_px)
            for each in (False, True)
        )
        if larger <= usual:
            no_larger.append((screen.name, usual, larger))

    assert no_larger == []


@pytest.mark.parametrize(
    ("style", "problem"),
    [
        (".caption { margin-left: -5rem }", "overlaps"),
        (".controls button { flex: 0 0 2rem; min-width: 0 }", "overflows"),
        (".hud { translate: 0 5rem }", "off the screen"),
        (".caption p { width: 3rem }", "is split"),
    ],
)
def test_the_measure_sees_a_broken_layout(patient, style, problem):
    patient.show(BY_NAME["a record"])
    patient.page.add_style_tag(content=style)

    assert any(problem in each for each in patient.page.evaluate("measure()")["problems"])


@pytest.mark.parametrize("settings", [{}, {"high_contrast": True, "language": "es"}], ids=str)
def test_no_screen_breaks_wcag(patient, settings):
    found = {}
    for screen in ALL_SCREENS:
        patient.show(screen, settings)
        patient.page.clock.resume()  # axe-core waits on timers.
        found[screen.name] = violations(patient.page)
        patient.stop_the_clock()

    assert {name: each for name, each in found.items() if each} == {}
