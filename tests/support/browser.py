"""Fixtures for tests in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.chromium import launch

expect.set_options(timeout=40_000)


@pytest.fixture
def playwright():
    # Not shared between tests: Playwright keeps an event loop running that others would trip on.
    with sync_playwright() as running:
        yield running


@pytest.fixture
def browser(playwright):
    with launch(playwright) as launched:
        yield launched


@pytest.fixture
def page(browser):
    """Fails its test where the page's script throws."""
    errors = []
    page = browser.new_context(viewport={"width": 1280, "height": 720}).new_page()
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    assert errors == []
