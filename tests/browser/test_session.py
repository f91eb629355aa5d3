import re

from playwright.sync_api import expect

from myolinks.sources.pacing import Pacer
from myolinks.store.tables import RatingRow, RepetitionRow, SessionRow
from tests.support.freezing import freeze_at, unfreeze
from tests.support.pages import button, choose_game, screen

FAST = ("station", "--source", "sim:speed=6")
# Listens in on the browser's own speech and wake lock.
SPIES = """
window.spoken = [];
const speak = speechSynthesis.speak.bind(speechSynthesis);
speechSynthesis.speak = (utterance) => { spoken.push(utterance.text); speak(utterance); };
window.wakeLocks = [];
const request = navigator.wakeLock.request.bind(navigator.wakeLock);
navigator.wakeLock.request = (kind) => { wakeLocks.push(kind); return request(kind); };
"""
# A headless browser never hides a tab.
SET_SIGHT = """(state) => {
  Object.defineProperty(document, "visibilityState", { value: state, configurable: true });
  document.dispatchEvent(new Event("visibilitychange"));
}"""
# The page does this itself, since the session could be over before a slow test did.
HIDE_AT_THE_SLIDERS = f"""() => new MutationObserver((_, observer) => {{
  if (!document.querySelector(".slider")) return;
  observer.disconnect();
  ({SET_SIGHT})("hidden");
}}).observe(document.body, {{ subtree: true, childList: true }})"""


def test_one_key_press_plays_a_whole_prescription(start_server, prescribed, page, database):
    plan = prescribed(("knee-swing", 2, 2), ("knee-lift", 1, 2), standing_allowed=True, rest_s=3)
    page.add_init_script(SPIES)
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    page.keyboard.press("Enter")
    expect(screen(page, "summary")).to_contain_text("All done!")
    expect(page.locator("[data-shots]")).to_have_attribute("data-shots", "6")
    assert "Kick forward. Toes up. As strong as you can." in page.evaluate("spoken")
    assert page.evaluate("wakeLocks") == ["screen"]

    button(page, "4").hover()
    devtools = page.context.new_cdp_session(page)
    devtools.send("Animation.setPlaybackRate", {"playbackRate": 0})  # No time passes between taps.
    for _ in range(2):
        page.mouse.down()
        page.mouse.up()
        expect(screen(page, "summary")).to_contain_text("Any pain?")
    devtools.send("Animation.setPlaybackRate", {"playbackRate": 1})
    button(page, "6").click()
    expect(screen(page, "summary")).to_contain_text("tell your therapist")
    page.keyboard.press("Enter")
    button(page, "Progress").click()
    expect(screen(page, "progress")).to_contain_text("1 day this week.")
    with database.reading() as db:
        assert {row.question: row.value for row in db.query(RatingRow)} == {"effort": 4, "pain": 6}
        longest_m = max(row.distance_m for row in db.query(RepetitionRow))
    expect(screen(page, "progress")).to_contain_text(f"{longest_m:.0f} m")


def test_a_hole_is_played_from_tee_to_scorecard(start_server, prescribed, page):
    freeze_at(page, ".band")
    page.goto(f"{start_server(*FAST, *prescribed(('knee-extension', 1, 7))).url}/play")
    choose_game(page, "Course")
    button(page, "Start").click()
    expect(page.locator(".band")).to_be_visible()
    unfreeze(page)
    for question in ("How hard", "Any pain"):
        expect(screen(page, "summary")).to_contain_text(question)
        page.keyboard.press("Enter")
    expect(page.locator(".scorecard .strokes td").first).to_have_text(re.compile("^[2-7]$"))


def test_one_key_pauses_and_resumes(start_server, page):
    page.goto(f"{start_server(*FAST).url}/play")
    expect(button(page, "Start")).to_be_focused()
    page.keyboard.press("Space")
    for name in ("Pause", "Go on"):
        expect(button(page, name)).to_be_focused()
        page.keyboard.press("Space")
    expect(button(page, "Pause")).to_be_focused()


def test_the_pushbutton_works_as_the_key(start_server, page, card, tmp_path):
    pressed = []
    card.pacer = Pacer()  # A press must not queue behind signal that the station has yet to read.
    card.volts = lambda name, t: 0 * t + 1.2 * (name == "ai6" and bool(pressed))
    (tmp_path / "nidaq.toml").write_text(f'grpc_server = "{card.address}"')
    page.goto(f"{start_server('station', '--source', 'nidaq').url}/play")
    button(page, "Start").click()
    button(page, "Stop").focus()
    pressed.append(True)
    expect(screen(page, "paused")).to_be_visible()


def test_a_hidden_tab_pauses_and_a_second_tab_doubles_nothing(
    start_server, prescribed, page, database
):
    url = f"{start_server(*FAST, *prescribed(('knee-extension', 1, 4))).url}/play"
    page.goto(url)
    page.evaluate(HIDE_AT_THE_SLIDERS)
    page.keyboard.press("Enter")
    expect(page.locator(".slider")).to_have_count(2)
    expect(page.get_by_role("status")).to_contain_text("Paused")

    second = page.context.new_page()
    second.goto(url)
    page.evaluate(SET_SIGHT, "visible")
    for tab in (page, second):
        expect(screen(tab, "summary")).to_be_visible()
        expect(tab.locator("[data-shots]")).to_have_attribute("data-shots", "4")
    with database.reading() as db:
        assert (db.query(SessionRow).count(), db.query(RepetitionRow).count()) == (1, 4)


def test_a_therapist_in_the_room_moves_the_line(start_server, prescribed, page, database):
    plan = prescribed(("knee-extension", 1, 99), adaptive=False)
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    choose_game(page, "Range")
    button(page, "Start").click()
    button(page, "Pause").click()
    button(page, "Therapist").click()
    button(page, "Raise difficulty").click()
    expect(page.get_by_role("status", name="Difficulty")).to_have_text("6")
    page.keyboard.press("Escape")
    button(page, "Go on").click()
    expect(page.locator(".line").first).to_have_attribute("style", re.compile("bottom: 50%"))
    expect(page.locator("[data-shots]")).not_to_have_attribute("data-shots", "0")
    page.keyboard.press("Enter")
    expect(screen(page, "paused")).to_be_visible()
    with database.reading() as db:
        assert db.query(RepetitionRow).order_by("number").all()[-1].difficulty == 6


def test_the_rest_shows_the_parts_of_the_score_and_the_swing(start_server, prescribed, page):
    plan = prescribed(("knee-extension", 2, 2), rest_s=600, shortest_rest_s=600)
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    choose_game(page, "Range")
    page.keyboard.press("Enter")
    expect(screen(page, "rest")).to_contain_text("Set 2 of 2")
    expect(page.locator(".part")).to_contain_text(["Strength", "Shape", "Calm"])
    button(page, "My swing").click()
    expect(page.locator("polyline.played").first).to_be_visible()
    page.keyboard.press("Enter")
    expect(screen(page, "paused")).to_be_visible()


def test_a_visitor_holds_a_key_to_work_the_leg(start_server, prescribed, page):
    page.goto(f"{start_server(*FAST, *prescribed(('knee-extension', 1, 99))).url}/play")
    choose_game(page, "Range")
    page.keyboard.press("Enter")
    expect(page.locator("[data-phase='play']")).to_be_visible()
    page.keyboard.down("ArrowUp")
    expect(page.get_by_role("status")).to_have_text("Foot down.")
    page.keyboard.up("ArrowUp")
    expect(
        page.locator(".result").get_by_role("img", name=re.compile("^[123] star"))
    ).to_be_visible()


def test_hidden_sliders_stay_hidden(start_server, prescribed, page):
    plan = prescribed(("knee-extension", 1, 99), feedback="hidden")
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    page.keyboard.press("Enter")
    expect(page.locator(".result .stars")).to_be_visible()
    expect(page.locator(".slider")).to_have_count(0)


def test_a_humming_sensor_pauses_play_and_says_what_to_do(start_server, prescribed, page):
    source = "sim:speed=4,fault=mains,fault_at_s=40,fault_for_s=8"
    server = start_server("station", "--source", source, *prescribed(("knee-extension", 1, 30)))
    freeze_at(page, ".fault")
    page.add_init_script(SPIES)
    page.goto(f"{server.url}/play")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_have_text("Press sensor 3 down.")
    shots = page.locator("[data-shots]").get_attribute("data-shots")
    expect(screen(page, "fault")).to_have_text("Front thigh")
    assert page.evaluate("spoken")[-1].startswith("Front thigh sensor hums. Press it down.")
    unfreeze(page)
    expect(page.locator("[data-shots]")).not_to_have_attribute("data-shots", shots)


def test_in_free_play_each_exercise_takes_its_club(start_server, prescribed, page, database):
    plan = prescribed(("knee-swing", 1, 2), ("knee-lift", 1, 2), standing_allowed=True, rest_s=2)
    freeze_at(page, "[data-phase=play]")
    page.goto(f"{start_server(*FAST, *plan).url}/play")
    choose_game(page, "Free play")
    button(page, "Start").click()
    expect(page.get_by_role("status")).to_have_text("Pick any move.")
    for name in ("Knee swing", "Knee lift"):
        expect(page.get_by_role("img", name=name)).to_be_visible()
    unfreeze(page)
    expect(screen(page, "summary")).to_contain_text("All done!")
    with database.reading() as db:
        played = [(row.exercise, row.club) for row in db.query(RepetitionRow).order_by("number")]
    assert set(played) == {("knee-swing", "driver"), ("knee-lift", "iron")}
