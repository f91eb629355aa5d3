import re

from playwright.sync_api import expect

from myolinks.store.tables import RepetitionRow, SessionRow
from tests.support.pages import choose_game

TWO_OR_MORE = re.compile(r"^([2-9]|\d\d+)$")


def test_real_emg_plays_shots_that_outlast_a_reload_and_a_restart(
    data, start_server, page, database
):
    command = ("demo", "--replay", data / "knee/1Nsen.txt", "--exercise", "knee-extension")
    server = start_server(*command)
    page.goto(f"{server.url}/demo/patient")
    choose_game(page, "Range")
    page.keyboard.press("Enter")
    shots = page.locator("[data-shots]")
    expect(shots).to_have_attribute("data-shots", TWO_OR_MORE)
    expect(page.locator(".slider .line")).to_have_count(3)
    expect(page.get_by_text("Replayed")).to_be_visible()

    page.reload()
    expect(shots).to_have_attribute("data-shots", TWO_OR_MORE)
    n_shown = int(shots.get_attribute("data-shots"))
    server.kill()

    page.goto(f"{start_server(*command).url}/demo/therapist")
    page.get_by_role("link", name="Replayed recording").click()
    page.locator("tbody a[href*='/sessions/']").click()
    expect(page.get_by_role("link", name=f"Shot {n_shown}", exact=True)).to_be_visible()
    with database.reading() as db:
        first = (
            db.query(RepetitionRow)
            .filter_by(number=1)
            .join(SessionRow)
            .filter_by(origin="replayed")
            .one()
        )
    expect(page.locator("tbody tr").first).to_contain_text(f"{first.score:.0f}")
