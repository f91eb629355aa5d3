"""Starts Chromium for benchmarks and tests. Run as a program, it fails where there is none."""

import os
import shutil
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome")
_FLAGS = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]


def find_chromium(playwright: Playwright) -> str:
    on_path = (shutil.which(name) for name in _NAMES)
    own_build = playwright.chromium.executable_path
    return os.environ.get("MYOLINKS_CHROMIUM") or next(filter(None, on_path), own_build)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(playwright), args=_FLAGS)


if __name__ == "__main__":
    with sync_playwright() as running:
        sys.exit(not Path(find_chromium(running)).exists())
