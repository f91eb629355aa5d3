import pytest
from playwright.sync_api import expect

from tests.support.arrays import TA, VM, phone_photo, record_array, write_layout
from tests.support.freezing import freeze_at, unfreeze
from tests.support.pages import button, violations


@pytest.fixture
def placement(clinic, page, therapist_id, patient_id):
    clinic.sign_in_browser(page, therapist_id)
    page.goto(f"{clinic.url}/patients/{patient_id}")
    page.get_by_role("link", name="Placement").click()
    return page


def test_a_simulated_array_is_cued_and_mapped_live_and_its_faults_are_found(placement):
    page = placement
    freeze_at(page, "circle.now")
    page.reload()
    page.get_by_label("Signal from").select_option("simulator")
    button(page, "Start").click()

    expect(page.locator(".cue")).to_contain_text("Straighten the knee")
    expect(page.locator("circle.now")).to_be_visible()
    unfreeze(page)
    expect(page.locator(".electrode.faulty")).to_have_count(2)
    expect(page.locator("[data-site]")).to_contain_text(" mm.")
    assert violations(page) == []


def test_the_sites_of_a_recording_go_onto_a_photo_that_the_patient_then_sees(
    placement, clinic, patient_id, tmp_path
):
    page, truth = placement, record_array(tmp_path / "leg.csv", VM, TA)
    (tmp_path / "leg.jpg").write_bytes(phone_photo())
    page.get_by_label("Signal from").select_option("recording")
    page.get_by_label("Recording", exact=True).set_input_files(tmp_path / "leg.csv")
    page.get_by_label("Tibialis anterior").check()
    button(page, "Start").click()
    expect(page.get_by_role("alert")).to_contain_text("25 electrodes, but there are 30 channels")
    page.get_by_label("Layout").set_input_files(write_layout(tmp_path / "layout.csv"))
    button(page, "Start").click()
    expect(page.locator("[data-site]")).to_have_count(2)

    page.get_by_label("Time").fill("30")
    expect(page.locator("circle.now")).to_be_visible()
    page.get_by_label("Time").fill("5")
    expect(page.locator("circle.now")).to_have_count(0)
    sound = next(n for n in range(30) if n not in truth.faulty)
    page.locator(".electrode").nth(sound).click()
    expect(page.get_by_label(f"Electrode {sound + 1} is faulty")).to_be_checked()

    page.get_by_label("A photo of the leg").set_input_files(tmp_path / "leg.jpg")
    expect(page.get_by_text("Click electrode 1, the array's corner A")).to_be_visible()
    for x, y in ((40, 40), (200, 50), (210, 250), (30, 260)):
        button(page, "The photo").click(position={"x": x, "y": y})
    expect(button(page, "Keep this photo")).to_be_enabled()
    assert violations(page) == []
    button(page, "Keep this photo").click()
    page.wait_for_url("**saved=1")

    clinic.station_host.open_for(patient_id)
    page.goto(f"{clinic.url}/play")
    button(page, "Sensors").click()
    expect(page.locator(".marked b")).to_have_count(2)
    expect(page.locator(".marked img")).to_have_js_property("naturalWidth", 960)
    assert violations(page) == []


def test_spots_are_ranked_as_they_are_tried(placement):
    page = placement
    page.get_by_label("spot by spot").check()

    button(page, "Try this spot").click()
    button(page, "Try another spot").click()

    expect(page.get_by_role("rowheader")).to_have_count(2)
    page.get_by_label("With an electrode array").check()
    page.get_by_label("spot by spot").check()
    expect(page.get_by_role("row").nth(1)).to_contain_text("Best")
    assert violations(page) == []
