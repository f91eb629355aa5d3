"""Playing the tour: with a real station, and moment by moment with its messages."""

import re
from dataclasses import replace

import pytest
from playwright.sync_api import expect

from myolinks.station.messages import Levels
from myolinks.store.tables import RepetitionRow
from scripts.screens.patient_page import PatientPage
from scripts.screens.patient_states import changed
from scripts.screens.tour_states import TOUR_BY_NAME
from tests.support.pages import button, hold_the_key, screen, stop_the_clock

FAST = ("station", "--source", "sim:speed=6")
FIRST_STEP_S, NEXT_STEP_S = 1.5, 1.3


@pytest.fixture
def patient(page):
    return PatientPage(page)


def choose_with_the_key(page, target):
    """Hold the key until the ring is on the button, and then press it."""
    names = page.locator("main button:not([data-leaves])").all_text_contents()
    focused = page.evaluate("document.activeElement.textContent")
    steps = (names.index(target.text_content()) - names.index(focused)) % len(names)
    hold_the_key(page, FIRST_STEP_S + NEXT_STEP_S * (steps - 0.5))
    expect(target).to_be_focused()
    page.keyboard.press("Enter")


def finish_the_reminder(patient):
    """Let the safety reminder end, since other words wait for it."""
    patient.page.evaluate("voice.saying = null")
    patient.wait(0.3)


def guest_shots(patient):
    patient.send()  # The page's requests have arrived once it has answered this.
    return [each["meter"] for each in patient.requests if each["type"] == "guest-shot"]


def test_one_press_plays_a_round_of_the_tour_and_the_summary_shows_it(
    start_server, prescribed, page
):
    plan = prescribed(("knee-extension", 2, 22), rest_s=3)
    page.goto(f"{start_server('station', '--source', 'sim:speed=12', *plan).url}/play")
    for words in ("The Park", "Week 1 · Hole 1", "Greenkeeper", "New this week"):
        expect(screen(page, "ready")).to_contain_text(words)
    page.keyboard.press("Enter")
    expect(page.locator("[data-company='greenkeeper']")).to_be_visible()
    for question in ("How hard", "Any pain"):
        expect(screen(page, "summary")).to_contain_text(question)
        page.keyboard.press("Enter")

    expect(page.locator("[data-shots]")).to_have_attribute("data-shots", "44")
    expect(page.locator(".finished").first).to_contain_text(re.compile("The Park .* par"))
    for row in (".strokes", ".company-strokes"):
        *holes, total = map(int, page.locator(f"{row} td").all_text_contents())
        assert (len(holes), sum(holes)) == (9, total)
    expect(page.get_by_role("list", name="New trophies")).to_be_visible()
    expect(screen(page, "summary")).not_to_contain_text("Handicap")  # One round gives none yet.
    expect(screen(page, "summary")).to_contain_text("Next week: The cup · Captain")


def test_company_is_chosen_with_one_key(start_server, page):
    page.goto(f"{start_server(*FAST).url}/play")
    expect(button(page, "Company")).to_contain_text("Your rival")
    stop_the_clock(page)
    choose_with_the_key(page, button(page, "Company"))
    choose_with_the_key(page, button(page, "A partner"))

    expect(button(page, "Company")).to_contain_text("Your partner")
    expect(button(page, "Start")).to_be_focused()


def test_the_company_button_keeps_its_size_when_a_challenge_is_next(patient, page):
    heights_px = []
    for name in ("the tour's first screen", "a challenge is next"):
        patient.show(TOUR_BY_NAME[name])
        heights_px.append(button(page, "Company").bounding_box()["height"])

    assert heights_px[1] == pytest.approx(heights_px[0], rel=0.1)


def test_a_guests_key_plays_their_own_ball_and_stores_nothing(
    start_server, prescribed, page, database
):
    plan = prescribed(("knee-extension", 2, 1), rest_s=600, shortest_rest_s=600)
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    button(page, "Company").click()
    button(page, "Guest Against you").click()
    expect(page.get_by_role("status")).to_contain_text("press →")
    for name in ("Back", "Start"):
        expect(button(page, name)).to_be_focused()
        page.keyboard.press("Enter")
    expect(screen(page, "rest")).to_be_visible()
    stop_the_clock(page)
    page.keyboard.press("ArrowRight")
    page.clock.run_for(1100)
    page.keyboard.press("ArrowRight")

    expect(page.locator(".guest")).to_have_text(re.compile(r"[1-9]\d+\sm"))
    expect(button(page, "Pause")).to_be_focused()
    expect(page.locator("[data-shots]")).to_have_attribute("data-shots", "1")
    with database.reading() as db:
        assert db.query(RepetitionRow).count() == 1


@pytest.mark.parametrize(("less_motion", "best_after_s"), [(False, 1.1), (True, 2)])
def test_a_guest_can_play_by_touch_and_leaves_the_key_to_the_patient(
    patient, page, less_motion, best_after_s
):
    patient.show(TOUR_BY_NAME["a guest's turn"], {"reduced_motion": less_motion})
    page.locator(".guest").click(force=True)
    assert page.locator(".needle").evaluate("e => getComputedStyle(e).visibility") == (
        "hidden" if less_motion else "visible"
    )
    patient.wait(best_after_s)
    page.locator(".guest").click(force=True)

    assert guest_shots(patient) == [pytest.approx(1, abs=0.01)]
    expect(button(page, "Pause")).to_be_focused()
    assert "pause" not in [each["type"] for each in patient.requests]


def test_the_voice_names_the_guests_key_in_words(patient, page):
    finish_the_reminder(patient)
    patient.show(TOUR_BY_NAME["a guest is invited"])

    assert "press the right arrow" in page.evaluate("voice.spoken.at(-1)")


def test_a_guest_cannot_play_out_of_turn_and_a_forgotten_meter_plays_nothing(patient, page):
    for name, wait_s in (("the guest waits", 1), ("a guest's turn", 10)):
        patient.show(TOUR_BY_NAME[name])
        page.keyboard.press("ArrowRight")
        patient.wait(wait_s)
        page.keyboard.press("ArrowRight")

    assert guest_shots(patient) == []


def test_the_gold_line_lights_on_each_target_that_passes_it(patient, page):
    patient.show(TOUR_BY_NAME["gold line"])
    patient.move(Levels(values=[1.0, 0.85, 1.0], active=True))

    expect(page.locator(".gold-line")).to_have_count(2)
    zones = page.locator(".slider").evaluate_all("all => all.map((each) => each.dataset.zone)")
    assert zones == ["gold", "past", "over"]


def test_the_windsock_sinks_as_the_watched_muscle_stays_quiet(patient, page):
    patient.show(TOUR_BY_NAME["wind, with a partner"])
    expect(page.locator("[data-lit='quiet']")).to_have_accessible_name("Calf. Keep low")
    tips_px = []
    for calm in (0, 0.5, 1):
        patient.move(Levels(values=[0, 0, 0], calm=calm))
        tips_px.append(page.locator(".sock").evaluate("e => e.getBoundingClientRect().bottom"))

    assert tips_px[0] < tips_px[1] < tips_px[2]


def test_the_buckets_beat_lights_and_then_waits_for_as_long_as_it_takes(patient, page):
    patient.show(TOUR_BY_NAME["the bucket"])
    expect(page.locator(".beat")).not_to_have_attribute("data-due", "true")
    page.clock.fast_forward(60_000)

    expect(page.locator(".beat")).to_have_attribute("data-due", "true")
    expect(page.get_by_role("status")).to_have_text("Well done!")


def test_the_next_hole_is_not_announced_while_a_putt_rolls_though_its_task_comes_late(
    patient, page
):
    finish_the_reminder(patient)
    tap_in = TOUR_BY_NAME["a tap-in"]
    putting = changed(tap_in.state, session=changed(tap_in.state.session, task="low-band"))
    state = patient.show(replace(tap_in, state=putting, after_s=0.1))
    page.evaluate("voice.spoken = []")
    patient.send(changed(state, session=changed(state.session, task="reach")))
    expect(page.get_by_role("status")).to_have_text("Well done!")
    for _ in range(7):
        patient.wait(1)

    card, next_hole = page.evaluate("voice.spoken")
    assert card.startswith("Tap-in.")
    assert next_hole.startswith("Hole 4")


@pytest.mark.parametrize(("points", "shown"), [(16, "+16"), (0, "186 m")])
def test_a_ball_at_a_target_shows_its_points_or_else_its_distance(patient, page, points, shown):
    scored = TOUR_BY_NAME["a ball's points"]
    session = scored.state.session
    last = changed(session.last, tour=changed(session.last.tour, points=points))
    patient.show(replace(scored, state=changed(scored.state, session=changed(session, last=last))))

    expect(page.locator(".far")).to_have_text(shown)


def test_a_ceremony_with_shots_given_has_one_total_and_says_why_it_wins(patient, page):
    patient.show(TOUR_BY_NAME["a win with shots given"])

    expect(page.locator(".plaque")).to_have_text("40 shots")
    expect(page.get_by_role("status")).to_have_text("6 shots given. You win!")
    expect(page.locator(".match")).to_have_accessible_name("You: 2 ahead")
    expect(page.locator(".guest")).to_have_count(0)


def test_a_ceremony_that_was_cut_short_is_told_at_the_rest(patient, page):
    patient.show(TOUR_BY_NAME["a match is won"])
    patient.move(Levels(values=[1, 1, 0], active=True), Levels(values=[0, 0, 0]))
    expect(page.get_by_role("status")).to_have_text("Kick. Toes up.")
    patient.send(TOUR_BY_NAME["a rest with a guest"].state)

    expect(page.get_by_role("status")).to_have_text("The Park: 2 under par. You win!")


def test_someone_in_pain_can_see_their_round_and_is_not_cheered_on(patient, page):
    patient.show(TOUR_BY_NAME["a summary in pain"])
    finish_the_reminder(patient)
    button(page, "My golf").click()

    expect(page.locator(".finished")).to_have_text("The Park 2 under par")
    expect(screen(page, "summary")).not_to_contain_text("Next week")
    assert page.evaluate("voice.spoken.at(-1)") == "Please tell your therapist about the pain."
