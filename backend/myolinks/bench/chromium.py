"""Controls one headless Chromium tab over the DevTools protocol.

Playwright could do this, but a patient's computer should not need its 100 MB for one measurement.
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from websockets.exceptions import ConnectionClosed
from websockets.sync.client import ClientConnection, connect

from myolinks.errors import MyolinksError

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
FLAGS = ("--disable-gpu", "--disable-background-networking", "--disable-component-update")
_TIMEOUT_S = 180


def _playwrights_path() -> str:
    with suppress(ImportError):
        from playwright.sync_api import sync_playwright

        with sync_playwright() as playwright:
            return playwright.chromium.executable_path
    return ""


def find_chromium(playwrights_path: Callable[[], str] = _playwrights_path) -> str:
    """Return the path in MYOLINKS_CHROMIUM, or else a Chromium on PATH, or else Playwright's."""
    on_path = (shutil.which(name) for name in _NAMES)
    if found := os.environ.get("MYOLINKS_CHROMIUM") or next(filter(None, on_path), None):
        return found
    if Path(own_build := playwrights_path()).is_file():
        return own_build
    raise MyolinksError("No Chromium was found; install it, or set MYOLINKS_CHROMIUM to its path.")


class Tab:
    def __init__(self, socket: ClientConnection, browser_pid: int) -> None:
        self.browser_pid = browser_pid
        self._socket = socket
        self._numbers = count(1)
        self._session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", **target, flatten=True)

    def call(self, method: str, **params: object) -> dict[str, Any]:
        """Call a DevTools method, and return its result."""
        number = next(self._numbers)
        request = {"id": number, "method": method, "params": params, **self._session}
        try:
            self._socket.send(json.dumps(request))
            while (answer := json.loads(self._socket.recv(_TIMEOUT_S))).get("id") != number:
                pass
        except (ConnectionClosed, TimeoutError):
            raise MyolinksError("Chromium has stopped answering; try again.") from None
        if "error" in answer:
            cause = answer["error"].get("message")
            raise MyolinksError(f"Chromium refused {method} ({cause}); try a newer one.")
        return dict(answer["result"])

    def open(self, url: str, first_script: str) -> None:
        """Go to `url`, and run `first_script` before the page's own scripts."""
        size = {"width": 1280, "height": 720, "deviceScaleFactor": 1, "mobile": False}
        self.call("Emulation.setDeviceMetricsOverride", **size)
        self.call("Page.enable")
        self.call("Page.addScriptToEvaluateOnNewDocument", source=first_script)
        self.call("Page.navigate", url=url)

    def evaluate(self, expression: str) -> Any:  # noqa: ANN401 - whatever the page says
        """Run a script in the page as if the user had set it off, so that it may start sounds."""
        options = {"awaitPromise": True, "returnByValue": True, "userGesture": True}
        answer = self.call("Runtime.evaluate", expression=expression, **options)
        if "exceptionDetails" in answer:
            cause = answer["result"].get("description", "no cause given").partition("\n")[0]
            raise MyolinksError(f"A script failed in Chromium ({cause}); try again.")
        return answer["result"].get("value")


@contextmanager
def chromium_tab(path: str) -> Iterator[Tab]:
    flags = ["--headless", "--remote-debugging-port=0", "--no-first-run", "--no-proxy-server"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")  # It will not start as root otherwise.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        try:
            browser = subprocess.Popen(
                [path, *FLAGS, *flags, f"--user-data-dir={profile}"],
                stdout=subprocess.DEVNULL,
                stderr=subprocess.PIPE,
                text=True,
                errors="replace",
            )
        except OSError as error:
            raise MyolinksError(
                f"{path} does not start ({error.strerror}); set MYOLINKS_CHROMIUM to a Chromium."
            ) from None
        try:
            patience: dict[str, Any] = {"open_timeout": _TIMEOUT_S, "ping_timeout": _TIMEOUT_S}
            address = _devtools_address(browser)
            with connect(address, proxy=None, max_size=None, **patience) as socket:
                yield Tab(socket, browser.pid)
        finally:
            browser.terminate()
            browser.wait()


def _devtools_address(browser: "subprocess.Popen[str]") -> str:
    log = browser.stderr
    assert log

    def drain() -> None:
        """Discard the rest of the log, because a full pipe would block the browser."""
        with log:
            log.read()

    found, last_said = None, "it gave no reason"
    for line in log:
        if found := re.search(r"ws://127\.0\.0\.1:\S+", line):
            break
        last_said = line.strip() or last_said
    threading.Thread(target=drain, daemon=True).start()
    if found is None:
        raise MyolinksError(
            f"Chromium ended as it started ({last_said}); set MYOLINKS_CHROMIUM to another."
        )
    return found[0]
