"""Accessibility checks and locators for any page in the browser."""

import re
from pathlib import Path

AXE = Path(__file__).parents[2] / "frontend/node_modules/axe-core/axe.min.js"
WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


def violations(page):
    """Return the page's violations of WCAG 2.2 AA, as axe-core finds them."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text())
    found = page.evaluate("tags => axe.run({runOnly: tags})", WCAG_22_AA)
    assert found["passes"]
    return [(each["id"], each["nodes"][0]["html"]) for each in found["violations"]]


def button(page, name):
    return page.get_by_role("button", name=name)


def choose_game(page, name):
    """Choose a game on the first screen, and wait until the station has taken it."""
    button(page, "Games").click()
    button(page, re.compile(f"^{name}")).click()
    page.get_by_role("heading", name=name, exact=True).wait_for()


def stop_the_clock(page):
    """Let time pass on the page only as `hold_the_key` says, however slow the machine is."""
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 600)


def hold_the_key(page, duration_s):
    page.keyboard.down("Enter")
    page.clock.run_for(round(1000 * duration_s))
    page.keyboard.up("Enter")


def screen(page, name):
    return page.locator(f"[data-screen='{name}']")
