from datetime import timedelta

import pytest
from playwright.sync_api import expect

from benchmarks.chromium import launch
from benchmarks.made_up_sessions import MadeUpLeg
from myolinks.emg.muscles import Muscle
from myolinks.store.patients import prescribe
from myolinks.store.preferences import Preferences, save_preferences
from myolinks.store.rows import now
from myolinks.store.tables import PrescriptionRow, RepetitionRow
from myolinks.therapy.prescription import Assignment
from tests.support.browser import new_context
from tests.support.clinic import PLAN, add_user, running_clinic
from tests.support.freezing import freeze_at, unfreeze
from tests.support.histories import fortnight
from tests.support.pages import button, screen, violations

NOTE_WHAT_IS_SHOWN = """
window.said = [];
new MutationObserver(() => said.push(document.body.textContent))
  .observe(document.body, { subtree: true, childList: true });
"""


@pytest.fixture
def clinic(database):
    with running_clinic(database, "sim:speed=4") as running:
        yield running


@pytest.fixture
def therapist_page(clinic, therapist_id, page):
    """The therapist's page, which fails its test if the content security policy blocks anything."""
    blocked = []
    clinic.sign_in_browser(page, therapist_id)
    page.on("console", lambda each: "Content Security" in each.text and blocked.append(each.text))
    page.goto(clinic.url)
    yield page
    assert blocked == []


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()
    page.wait_for_load_state()


def test_the_therapist_raises_the_difficulty_and_the_patients_line_moves(
    clinic, database, patient_id, playwright, therapist_page
):
    with database.writing() as db:
        doses = (Assignment(exercise="knee-swing", repetitions=99),)
        prescribe(db, patient_id, PLAN.model_copy(update={"assignments": doses}))
        save_preferences(db, patient_id, Preferences(mode="range"))  # Each shot there has a line.
    with launch(playwright) as home:
        game = new_context(home, device_scale_factor=0.25).new_page()
        clinic.sign_in_browser(game, add_user(database, "a", "patient", patient_id))
        game.goto(f"{clinic.url}/play")
        game.keyboard.press("Enter")
        therapist_page.goto(f"{clinic.url}/patients/{patient_id}/live")
        expect(game.get_by_role("img", name="Therapist is watching")).to_be_visible()
        expect(therapist_page.get_by_role("rowheader", name="Shot 1", exact=True)).to_be_visible()
        line = game.locator(".slider .line").first
        expect(line).to_have_attribute("style", "bottom: 45%;")
        button(therapist_page, "Pause").click()
        expect(screen(game, "paused")).to_contain_text("Your therapist paused")
        n_before = int(game.locator("[data-shots]").get_attribute("data-shots"))
        assert violations(therapist_page) == []

        button(therapist_page, "Raise difficulty").click()
        game.evaluate(NOTE_WHAT_IS_SHOWN)
        expect(therapist_page.locator(".line").first).to_have_attribute("style", "bottom: 50%;")
        button(therapist_page, "Resume").click()

        expect(line).to_have_attribute("style", "bottom: 50%;")
        expect(
            therapist_page.get_by_role("rowheader", name=f"Shot {n_before + 1}", exact=True)
        ).to_be_visible()
        assert any("Your therapist raised the line." in each for each in game.evaluate("said"))
    with database.reading() as db:
        query = db.query(RepetitionRow.difficulty, PrescriptionRow.version).join(PrescriptionRow)
        stored = query.order_by(RepetitionRow.number).all()
    assert stored[n_before - 1 : n_before + 1] == [(5, 2), (6, 3)]


def test_a_therapist_goes_from_the_caseload_to_one_repetition_and_zooms(played, therapist_page):
    therapist_page.reload()
    assert violations(therapist_page) == []
    follow(therapist_page, "Patient A")
    expect(therapist_page.locator(".chart canvas")).to_have_count(11)
    assert violations(therapist_page) == []
    follow(therapist_page, "Sessions")
    assert violations(therapist_page) == []
    therapist_page.locator("tbody a").click()
    therapist_page.wait_for_load_state()
    assert violations(therapist_page) == []
    follow(therapist_page, "Shot 2")
    charts = therapist_page.locator("[data-part=muscles]")
    expect(charts.locator("canvas")).to_have_count(3)
    whole_s = float(charts.get_attribute("data-span"))

    button(therapist_page, "Zoom in").click()
    therapist_page.get_by_label("Raw").check()

    assert float(charts.get_attribute("data-span")) == pytest.approx(whole_s / 2, abs=0.02)
    expect(therapist_page.locator(".alignment")).to_have_count(2)
    assert violations(therapist_page) == []
    button(therapist_page, "Make this the template").click()
    expect(therapist_page.locator("main")).to_contain_text("The template, from the next session")


def test_a_therapist_explains_a_drop_by_moved_sensors(history, therapist_page):
    dropped = MadeUpLeg(30, low_warm_up=True, silent=Muscle.TIBIALIS_ANTERIOR)
    history(fortnight(leg=dropped, rules=1), now())
    therapist_page.reload()
    expect(therapist_page.locator(".flag")).to_have_text(
        ["Decline", "Silent or faint muscle", "Low warm-ups"]
    )
    assert violations(therapist_page) == []
    follow(therapist_page, "P")
    plot = therapist_page.locator("[data-recovery] .u-over").first
    plot.hover(position={"x": 0.7 * plot.bounding_box()["width"], "y": 50})
    expect(therapist_page.locator(".reading").first).to_contain_text("80 µV")

    therapist_page.get_by_text("Sensors moved or replaced?").click()
    therapist_page.get_by_label("First day").fill(str(now().date() - timedelta(3)))
    assert violations(therapist_page) == []
    button(therapist_page, "Start a new stretch").click()

    expect(button(therapist_page, "Take back")).to_be_visible()
    expect(therapist_page.locator(".flag.falling")).to_have_count(0)
    assert violations(therapist_page) == []


def test_the_gain_of_a_long_record_counts_from_its_first_days(history, therapist_page):
    early = [(200 + n, {"leg": MadeUpLeg(40)}) for n in range(20)]
    patient = history(early + [(n, {"leg": MadeUpLeg(80)}) for n in range(20)], now())

    therapist_page.goto(f"{therapist_page.url}patients/{patient.id}")

    expect(therapist_page.locator(".recovery")).to_contain_text("since the start: up about 100 %")


def test_a_therapist_adds_a_patient_prescribes_and_assesses(therapist_page):
    assert violations(therapist_page) == []
    follow(therapist_page, "Add a patient")
    therapist_page.get_by_label("Name").fill("王小明")
    button(therapist_page, "Add, and go").click()
    expect(therapist_page.get_by_label("Weak leg")).to_be_focused()
    assert violations(therapist_page) == []
    therapist_page.get_by_label("Weak leg").select_option("Left")
    button(therapist_page, "Add, and go").click()

    button(therapist_page, "Add an exercise").click()
    therapist_page.locator("[name='1.exercise']").select_option("isolate-tibialis-anterior")
    button(therapist_page, "Remove").first.click()
    expect(therapist_page.locator("fieldset.ruled")).to_have_count(1)
    therapist_page.get_by_label("Hold, s").fill("1,5")
    therapist_page.keyboard.press("Enter")

    expect(therapist_page.locator("details[open]")).to_contain_text(
        "Added Isolate tibialis anterior: 2 \N{MULTIPLICATION SIGN} 8, hold 1.5 s"
    )
    assert violations(therapist_page) == []
    freeze_at(therapist_page, "h2", text="tensor")
    for tab in ("Progress", "Sessions", "Live", "Details", "Assessment"):
        follow(therapist_page, tab)
        assert violations(therapist_page) == []
    button(therapist_page, "Assess the left leg").click()
    expect(therapist_page.locator(".scope")).to_have_count(6)
    assert violations(therapist_page) == []
    expect(therapist_page.locator("h2").first).to_contain_text("tensor")
    button(therapist_page, "Stop").click()
    unfreeze(therapist_page)
    expect(therapist_page.locator(".sides")).to_contain_text("µV")
    assert violations(therapist_page) == []


def test_the_pages_round_accounts_break_no_rule_of_wcag(clinic, database, patient_id, page):
    page.goto(clinic.url)
    button(page, "Sign in").click()
    expect(page.locator(".error")).to_be_visible()
    assert violations(page) == []
    clinic.sign_in_browser(page, add_user(database, "head", "administrator"))
    for path in ("/nowhere", "/account", "/exercises", "/admin/audit", "/admin"):
        page.goto(clinic.url + path)
        assert violations(page) == []
    button(page, "Reset password").click()
    link = page.get_by_label("Link").input_value()
    assert violations(page) == []
    page.goto(link)
    assert violations(page) == []
