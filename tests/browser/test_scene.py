"""The landscape behind the cards, in its worker and on the page."""

import io

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from myolinks.station.messages import Levels
from scripts.screens.patient_page import PatientPage
from scripts.screens.patient_states import BY_NAME, after_a_shot, playing
from scripts.screens.scene import laid_out, stills_page
from tests.support.pages import button

NOTE_STAGES = """canvas => {
  window.stages = [];
  const observer = new MutationObserver(() => stages.push(canvas.dataset.stage));
  observer.observe(canvas, {attributeFilter: ["data-stage"]});
}"""
BOTTOM_PIXEL = "it => [...it.getContext('2d').getImageData(0, it.height - 1, 1, 1).data]"


def scene(page):
    return page.locator("canvas.scene")


def share_of_grass(page):
    png = page.screenshot(clip=page.locator("[data-window]").bounding_box())
    red, green, blue = np.asarray(Image.open(io.BytesIO(png)).convert("RGB"), dtype=int).T
    return np.mean((green > red + 20) & (green > blue + 20))


def test_a_worker_flies_the_ball_over_the_park_and_returns_to_the_golfer(start_server, page):
    page.goto(f"{start_server('demo', '--exercise', 'knee-extension').url}/play")
    expect(scene(page)).to_have_attribute("data-stage", "address")
    scene(page).evaluate(NOTE_STAGES)

    button(page, "Start").click()
    page.wait_for_function("() => stages.length >= 2")

    assert page.evaluate("stages.slice(0, 2)") == ["flight", "address"]
    assert sum(worker.url.endswith("/scene.js") for worker in page.workers) == 1
    assert share_of_grass(page) > 0.2


def test_the_page_draws_the_park_when_the_worker_fails(start_server, page):
    page.context.route("**/static/scene.js", lambda route: route.fulfill(status=404))
    page.goto(f"{start_server('demo').url}/play")
    expect(scene(page)).to_have_attribute("data-stage", "address")

    # A canvas that a worker had been given would throw.
    red, green, blue, _ = scene(page).evaluate(BOTTOM_PIXEL)
    assert green > max(red, blue) + 20


def test_the_page_draws_the_shot_in_a_browser_that_cannot_hand_over_a_canvas(page):
    page.add_init_script("delete OffscreenCanvas")
    page.add_init_script("delete CanvasRenderingContext2D.prototype.roundRect")
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    patient = PatientPage(page, scenery=True)
    patient.send(playing(), after_a_shot())
    patient.wait(0.5)

    assert scene(page).get_attribute("data-stage") == "flight"
    assert share_of_grass(page) > 0.2
    assert errors == []


@pytest.mark.parametrize(("motion", "n_pictures"), [("no-preference", 3), ("reduce", 1)])
def test_with_reduced_motion_a_shot_is_one_picture(page, motion, n_pictures):
    page.emulate_media(reduced_motion=motion)
    patient = PatientPage(page, scenery=True)
    patient.send(playing(), after_a_shot())
    pictures = set()
    for _ in range(3):
        patient.wait(0.4)
        pictures.add(scene(page).evaluate("canvas => canvas.toDataURL()"))

    assert scene(page).get_attribute("data-stage") == "flight"
    assert len(pictures) == n_pictures


def test_the_ceremony_gives_way_to_the_next_repetition(page):
    patient = PatientPage(page, scenery=True)
    patient.show(BY_NAME["ceremony"])
    patient.wait(0.05)
    assert scene(page).get_attribute("data-stage") == "ceremony"

    patient.send(Levels(values=[0.5, 0.4, 0], effort=0.4, active=True))
    patient.wait(0.05)

    assert scene(page).get_attribute("data-stage") == "address"


@pytest.mark.parametrize("layout", ["centre", "left", "right"])
def test_the_golfer_stands_where_no_card_covers_them(page, layout):
    patient = PatientPage(page, scenery=True)
    for each in ("left", layout):
        patient.show(BY_NAME["before a shot"], {"layout": each})
    page.screenshot()  # A rendered frame delivers the window's new size.

    window = page.locator("[data-window]").bounding_box()
    patch = page.locator("canvas.scene + canvas").bounding_box()
    ball_x = patch["x"] + patch["width"] / 2
    assert 0.25 < (ball_x - window["x"]) / window["width"] < 0.45
    assert window["y"] < patch["y"] < patch["y"] + patch["height"] < window["y"] + window["height"]


@pytest.mark.parametrize("shot", ["tour: watched drive", "water", "missed putt"])
def test_drawing_only_what_moves_leaves_nothing_behind(browser, shot):
    with stills_page(browser) as page:
        assert page.evaluate("args => stalePixels(...args)", [laid_out("park"), shot]) < 30
