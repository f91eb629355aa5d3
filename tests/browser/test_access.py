from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

import pytest
from playwright.sync_api import expect

from tests.support.browser import new_context
from tests.support.pages import button, screen, violations


def check(page, name):
    expect(screen(page, name)).to_be_visible()
    assert violations(page) == [], name


@pytest.mark.parametrize(("fault", "shown"), [("flat", "fault"), ("unplugged", "trouble")])
def test_no_screen_of_trouble_breaks_wcag(start_server, prescribed, page, fault, shown):
    plan = prescribed(("knee-extension", 1, 4), side="left")
    server = start_server("station", "--source", f"sim:fault={fault},fault_for_s=9999", *plan)
    page.goto(f"{server.url}/play")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("Press" if fault == "flat" else "cable")
    check(page, shown)
    expect(page.locator(".legs[data-side='left'] .faulty")).to_have_count(int(fault == "flat"))
    server.kill()
    check(page, "notice")


def test_touch_sets_language_units_and_side_and_they_are_kept(start_server, browser, request):
    url = start_server("station", "--source", "sim:speed=6").url
    page = new_context(browser, viewport={"width": 1024, "height": 768}, has_touch=True).new_page()
    request.addfinalizer(page.context.close)
    page.goto(f"{url}/play")
    button(page, "Settings").tap()
    for name, then in (("Distance", "Yards"), ("Screen side", "Left"), ("Language", "Español")):
        button(page, name).tap()
        expect(button(page, then)).to_be_visible()

    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "es")
    button(page, "Empezar").tap()
    expect(page.locator(".far")).to_contain_text("yd")
    box = page.locator(".controls").bounding_box()
    assert box["x"] + box["width"] < 1024 / 2


def test_all_that_the_play_page_loads_is_under_400_kb(start_server, page):
    url = start_server("station", "--source", "sim:speed=6").url
    addresses = set()
    page.context.on("request", lambda request: addresses.add(request.url))
    page.goto(f"{url}/play")
    page.keyboard.press("Enter")  # The music waits for a key.
    expect(page.locator(".far")).to_be_visible()
    while not {f"{url}/static/scene.js", f"{url}/static/music.js"} <= without_queries(addresses):
        page.context.wait_for_event("request")

    sent_bytes = {}
    for address in addresses:
        if address.startswith(url):
            asked = Request(address, headers={"Accept-Encoding": "gzip"})
            with urlopen(asked) as response:  # It does not unpack what it is sent.
                sent_bytes[urlsplit(address).path] = len(response.read())
    assert {"", ".js", ".css", ".woff2"} <= {Path(each).suffix for each in sent_bytes}
    assert sum(sent_bytes.values()) < 400_000, sent_bytes


def without_queries(addresses):
    return {each.partition("?")[0] for each in addresses}
