"""Going on, dead ends and safety, with a real station behind the page."""

import re

import pytest
from playwright.sync_api import expect

from myolinks.store.tables import RepetitionRow, SessionRow, SymptomRow
from tests.support.freezing import freeze_at, unfreeze
from tests.support.pages import button, hold_the_key, screen, stop_the_clock

FAST = ("station", "--source", "sim:speed=8")
TOES, HEEL = "isolate-tibialis-anterior", "isolate-gastrocnemius-medialis"
LONG_REST = {"rest_s": 600, "shortest_rest_s": 600}
CONTACT = {"contact_name": "the ward", "contact_phone": "020 7946 0123", "emergency_number": "999"}


def begin(page, server):
    page.goto(f"{server.url}/play")
    expect(screen(page, "ready")).to_be_visible()
    page.keyboard.press("Enter")


def with_lasting_fault(muscle):
    source = f"sim:speed=8,fault=flat,fault_muscle={muscle},fault_for_s=99999"
    return "station", "--source", source


def leave_the_summary(page):
    for words in ("How hard", "Any pain", "Thank you"):
        expect(screen(page, "summary")).to_contain_text(words)
        page.keyboard.press("Enter")


def played(database):
    with database.reading() as db:
        return [row.exercise for row in db.query(RepetitionRow).order_by(RepetitionRow.created_at)]


def reported(database):
    with database.reading() as db:
        rows = db.query(SymptomRow).order_by(SymptomRow.created_at)
        return [(row.symptom, row.pain) for row in rows]


@pytest.mark.parametrize("ending", ["stop", "kill"])
def test_the_day_goes_on_where_it_ended(start_server, prescribed, page, database, ending):
    plan = prescribed((TOES, 1, 3), (HEEL, 1, 2), **LONG_REST)
    begin(page, server := start_server(*FAST, *plan))
    expect(screen(page, "rest")).to_be_visible()
    if ending == "stop":
        button(page, "Stop").click()
        button(page, "Yes, stop").click()
        leave_the_summary(page)
    else:
        server.kill()
        page.goto(f"{start_server(*FAST, *plan).url}/play")

    expect(button(page, "Go on")).to_be_focused()
    expect(page.locator(".plan li")).to_have_text(["Toes up Done", re.compile("Heel up1 . 2")])
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_contain_text("All done!")
    assert played(database) == [TOES] * 3 + [HEEL] * 2


def test_a_finished_day_says_so_and_one_press_plays_more(start_server, prescribed, page, database):
    begin(page, start_server(*FAST, *prescribed((TOES, 1, 2))))
    leave_the_summary(page)

    expect(screen(page, "ready")).to_contain_text("All done for today!")
    expect(button(page, "Play more")).to_be_focused()
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_be_visible()
    assert played(database) == [TOES] * 4


def test_play_goes_on_without_a_watched_sensor_that_stays_faulty(start_server, prescribed, page):
    freeze_at(page, "[role=status]", text="without")
    begin(
        page, start_server(*with_lasting_fault("gastrocnemius-medialis"), *prescribed((TOES, 1, 2)))
    )

    expect(page.get_by_role("status")).to_have_text("Going on without calf.")
    unfreeze(page)
    expect(screen(page, "summary")).to_contain_text("All done!")


def test_a_target_that_stays_faulty_offers_the_next_exercise(
    start_server, prescribed, page, database
):
    plan = prescribed(("knee-extension", 1, 2), (TOES, 1, 2))
    begin(page, start_server(*with_lasting_fault("vastus-medialis"), *plan))

    expect(button(page, "Next exercise")).to_be_focused()
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_be_visible()
    assert played(database) == [TOES] * 2


def test_with_no_other_exercise_a_faulty_target_offers_to_finish(start_server, prescribed, page):
    begin(page, start_server(*with_lasting_fault("tibialis-anterior"), *prescribed((TOES, 1, 2))))

    expect(button(page, "Finish")).to_be_focused()
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_contain_text("Done for now")


def test_the_key_can_stop_a_session_whose_sensor_box_is_unplugged(start_server, page):
    begin(page, start_server("station", "--source", "sim:fault=unplugged,fault_for_s=9999"))
    expect(screen(page, "trouble")).to_be_visible()
    stop_the_clock(page)

    for held_s, name in ((4.5, "Stop"), (1.8, "Yes, stop")):
        hold_the_key(page, held_s)
        expect(button(page, name)).to_be_focused()
        page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_be_visible()


def test_stop_asks_once_and_a_key_held_too_long_ends_nothing(
    start_server, prescribed, page, database
):
    begin(page, start_server(*FAST, *prescribed((TOES, 1, 999))))
    expect(button(page, "Pause")).to_be_focused()
    stop_the_clock(page)
    for ask in (button(page, "Stop").click, lambda: page.keyboard.press("Escape")):
        ask()
        expect(screen(page, "stop")).to_be_visible()
        expect(button(page, "Go on")).to_be_focused()
        page.keyboard.press("Enter")
        expect(button(page, "Pause")).to_be_focused()

    page.keyboard.down("Enter")
    expect(screen(page, "paused")).to_be_visible()
    page.clock.run_for(1800)
    page.keyboard.up("Enter")
    for name in ("Pain", "Back", "Go on"):
        expect(button(page, name).first).to_be_focused()
        page.keyboard.press("Enter")

    shots = page.locator("[data-shots]")
    expect(shots).not_to_have_attribute("data-shots", shots.get_attribute("data-shots"))
    with database.reading() as db:
        assert db.query(SessionRow).count() == 1


def test_each_button_of_the_first_screen_leads_back_to_it_by_the_key(start_server, page):
    page.goto(f"{start_server('demo').url}/demo/patient")
    expect(screen(page, "ready")).to_be_visible()
    stop_the_clock(page)
    start, reached = page.locator(".start [data-first]"), []

    for steps in range(1, page.locator("button").count()):
        hold_the_key(page, 1.8 + 1.3 * (steps - 1))
        if start.evaluate("start => start === document.activeElement"):
            break
        reached.append(page.locator("button:focus").text_content())
        page.keyboard.press("Enter")
        if not screen(page, "ready").count():
            page.keyboard.press("Enter")
        expect(start).to_be_focused()

    assert reached[0].startswith("Not well")
    assert reached[1:-1] == ["Map", "Clubhouse", "Games", "Sensors", "Progress", "Settings"]
    assert reached[-1].startswith("Your rival")
    expect(page.locator("[data-leaves]")).to_be_visible()


def test_dizziness_keeps_the_day_seated(start_server, prescribed, page, database):
    plan = prescribed(("knee-swing", 1, 2), (TOES, 1, 2), standing_allowed=True, **CONTACT)
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    expect(button(page, "Start")).to_contain_text("I feel well")
    button(page, "Not well").click()
    page.keyboard.press("Enter")  # A stray press.
    button(page, "Not well").click()
    button(page, "I am dizzy").click()
    for words in ("Sit down", "Call the ward 020 7946 0123", "Call 999 now"):
        expect(screen(page, "help")).to_contain_text(words)
    page.keyboard.press("Enter")

    expect(screen(page, "ready")).to_contain_text("Today we play seated.")
    expect(page.locator(".plan b")).to_have_text(["Toes up"])
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_be_visible()
    assert (played(database), reported(database)) == ([TOES] * 2, [("dizzy", None)])


def test_a_fall_ends_the_session_and_with_no_seated_exercise_the_day(
    start_server, prescribed, page, database
):
    begin(page, start_server(*FAST, *prescribed(("knee-swing", 1, 999), standing_allowed=True)))
    expect(page.locator("[data-phase=play]")).to_be_visible()
    page.keyboard.press("Enter")
    expect(screen(page, "paused")).to_contain_text("Sit down first.")
    button(page, "Not well").click()
    button(page, "I fell").click()
    expect(page.locator("[data-phase=ready]")).to_be_visible()
    button(page, "Done").click()

    expect(screen(page, "rest-today")).to_be_visible()
    assert reported(database) == [("fall", None)]


def test_mild_pain_lets_play_go_on_and_strong_pain_ends_the_day(
    start_server, prescribed, page, database
):
    begin(page, start_server(*FAST, *prescribed((TOES, 1, 999), **CONTACT)))
    button(page, "Pain").click()
    button(page, "4").click()
    expect(screen(page, "paused")).to_contain_text("Go on only if it eases.")
    button(page, "Go on").click()
    expect(button(page, "Pause")).to_be_focused()

    button(page, "Pain").click()
    button(page, "10").click()
    page.keyboard.press("Enter")  # A stray press goes back.
    button(page, "8").click()
    button(page, "Yes, strong pain").click()
    for words in ("No more play today.", "020 7946 0123", "Call 999 now", "Hot, swollen calf"):
        expect(screen(page, "help")).to_contain_text(words)
    page.keyboard.press("Enter")
    expect(screen(page, "rest-today")).to_be_visible()
    page.reload()

    expect(screen(page, "rest-today")).to_contain_text("020 7946 0123")
    expect(button(page, re.compile("Start|Go on|Play more"))).to_have_count(0)
    assert reported(database) == [("pain", 4), ("pain", 8)]
