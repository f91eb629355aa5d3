"""Starts Chromium for Playwright. Run as a program, it prints Chromium's path or fails."""

from playwright.sync_api import Browser, Playwright

from myolinks.bench.chromium import FLAGS, find_chromium


def launch(playwright: Playwright) -> Browser:
    path = find_chromium(lambda: playwright.chromium.executable_path)
    return playwright.chromium.launch(executable_path=path, args=FLAGS)


if __name__ == "__main__":
    print(find_chromium())
