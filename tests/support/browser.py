"""Fixtures for tests in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.chromium import launch
from tests.support.processes import GIVE_UP_S

expect.set_options(timeout=1000 * GIVE_UP_S)


def new_context(browser, **options):
    """Open a browser context whose actions wait as long as the tests' other waits."""
    context = browser.new_context(**options)
    context.set_default_timeout(1000 * GIVE_UP_S)
    return context


@pytest.fixture(scope="module")
def playwright():
    # Not shared between modules: Playwright keeps an event loop running that others would trip on.
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="module")
def browser(playwright):
    with launch(playwright) as launched:
        yield launched


@pytest.fixture
def page(browser):
    """Yield a browser page, and fail the test if a script on it throws."""
    errors = []
    # The layout is that of the full size. With no GPU, painting is most of a test's work.
    with new_context(
        browser, viewport={"width": 1280, "height": 720}, device_scale_factor=0.25
    ) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(error))
        yield page
    assert errors == []
