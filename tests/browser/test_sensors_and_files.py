import re

import numpy as np
from playwright.sync_api import expect

from tests.support.boards import Arduino
from tests.support.pages import button, violations
from tests.support.signals import emg, rest, swing, write_csv


def test_a_helper_sets_up_one_myoware_and_the_patient_plays_with_it(start_server, page, tmp_path):
    board = Arduino(tmp_path / "port")
    envelope = np.round(5 + 300 * swing()[::2, 0]).astype(int)
    board.line = lambda n: f"0 {envelope[n % len(envelope)]}"
    with board.plugged_in(speed=4):
        server = start_server("station")
        assert "/setup" in server.first_line
        page.goto(f"{server.url}/setup")
        page.get_by_label("Device").select_option(label="Arduino or MyoWare board")
        button(page, "Connect").click()
        expect(page.get_by_role("alert")).to_contain_text("name its port")
        page.get_by_label("Which one").fill(f"{board.port},rate=500")
        page.get_by_label("smoothed").check()
        button(page, "Connect").click()
        page.get_by_label("The weak leg").select_option("left")
        page.get_by_label("Muscle of Channel 2").select_option("tibialis-anterior")
        expect(page.locator(".scope path")).to_have_count(2)
        expect(page.get_by_label("Isolate tibialis anterior")).to_be_checked()
        expect(page.get_by_label("Knee swing")).to_have_count(0)
        assert violations(page) == []
        button(page, "Keep this and play").click()
        page.wait_for_url("**/play")
        page.goto("about:blank")
        server.close()

        server = start_server("station")
        with server.page() as play:
            state = play.state()
            assert (state["side"], state["sensors"][0]["channel"]) == ("left", 2)
            play.send("start")
            assert play.session(lambda session: session["shots"])["last"]["score"] > 80


def test_a_therapist_imports_a_file_that_states_no_rate(
    clinic, page, therapist_id, patient_id, tmp_path
):
    path = write_csv(tmp_path / "leg.csv", emg(rest(2), *[swing()] * 3), ["TA", "EMG 2", "MG"])
    path.write_text(re.sub(r"(?m)^[^,]*,", "", path.read_text()))
    clinic.sign_in_browser(page, therapist_id)
    page.goto(f"{clinic.url}/patients/{patient_id}/sessions")
    page.get_by_role("link", name="Import a recording").click()
    page.get_by_label("File", exact=True).set_input_files(path)
    expect(page.get_by_role("alert")).to_contain_text("states no rate")
    page.get_by_label("Rate").fill("1000")
    page.get_by_label("Muscle of EMG 2").select_option("vastus-medialis")
    assert violations(page) == []
    button(page, "Score and import").click()
    expect(page.locator(".badge")).to_have_text("Imported")
    expect(page.get_by_role("link", name="Shot")).to_have_count(3)
