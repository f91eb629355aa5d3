"""Measures the frames in flight, and the processor time, of a session in Chromium with no GPU."""

import argparse
import time
from collections import Counter
from dataclasses import dataclass
from statistics import quantiles

import httpx
import psutil
from playwright.sync_api import Browser, Page, Request, sync_playwright

from benchmarks.chromium import launch
from benchmarks.servers import served
from myolinks.golf.courses import COURSES
from myolinks.tour.calendar import DAYS, Week

# Runs in the scene's worker. An animation frame counts only if it drew on the window-wide canvas
# while the stage was "flight", so each gap is the time between two pictures of a moving ball.
_COUNT_FRAMES = """width => {
  const context = OffscreenCanvasRenderingContext2D.prototype;
  const [drawImage, request, post] = [context.drawImage, requestAnimationFrame, postMessage];
  let [stage, drew, lastMs] = ["", false, null];
  self.gapsMs = [];
  context.drawImage = function (...given) {
    drew ||= this.canvas.width === width;
    drawImage.apply(this, given);
  };
  self.postMessage = (message) => {
    [stage, lastMs] = [message, null];
    post(message);
  };
  self.requestAnimationFrame = (draw) => request((time) => {
    drew = false;
    draw(time);
    const nowMs = performance.now();
    if (drew && stage === "flight" && lastMs !== null) gapsMs.push(nowMs - lastMs);
    lastMs = drew ? nowMs : null;
  });
}"""
_WIDTH_PX, _HEIGHT_PX = 1280, 720
_SHOTS = "() => Number(document.querySelector('main').dataset.shots)"


@dataclass(frozen=True)
class Figures:
    gaps_ms: list[float]
    cores: dict[str, float]  # by the kind of process
    wall_s: float
    loaded_kb: float  # the page, its worker, styles and fonts


def _processor_ms(browser: Browser) -> Counter[str]:
    """Return the processor time so far of all Chromium's processes, by their kind."""
    session = browser.new_browser_cdp_session()
    listed = session.send("SystemInfo.getProcessInfo")["processInfo"]
    session.detach()
    kinds = {each["id"]: each["type"] for each in listed}
    root = psutil.Process(next(pid for pid, kind in kinds.items() if kind == "browser"))
    used: Counter[str] = Counter()
    for process in [root, *root.children(recursive=True)]:
        times = process.cpu_times()
        kind = kinds.get(process.pid, "other")
        used[kind if kind in ("browser", "renderer", "GPU") else "other"] += round(
            1000 * (times.user + times.system)
        )
    return used


def _wait_for_shots(page: Page, shots: int) -> None:
    page.wait_for_function(f"() => ({_SHOTS})() >= {shots}", polling=500, timeout=600_000)


def _as_sent(url: str) -> bytes:
    """Return a file's bytes on the wire, for a browser that accepts gzip."""
    with httpx.stream("GET", url, headers={"Accept-Encoding": "gzip"}, trust_env=False) as response:
        return b"".join(response.iter_raw())


def measure(browser: Browser, url: str, shots: int) -> Figures:
    """Measure from the first scored shot on, which leaves out the quiet of the sensor check."""
    page = browser.new_page(viewport={"width": _WIDTH_PX, "height": _HEIGHT_PX})
    requests: list[Request] = []
    page.on("requestfinished", lambda request: requests.append(request))
    with page.expect_worker(lambda worker: worker.url.endswith("scene.js")) as started:
        page.goto(f"{url}/play")
    page.locator("[data-screen=ready] [data-first]").click()
    _wait_for_shots(page, 1)
    started.value.evaluate(_COUNT_FRAMES, _WIDTH_PX)
    before, start_s = _processor_ms(browser), time.monotonic()
    _wait_for_shots(page, 1 + shots)
    used, wall_s = _processor_ms(browser) - before, time.monotonic() - start_s
    cores = {kind: used_ms / 1000 / wall_s for kind, used_ms in used.items()}
    loaded_kb = sum(len(_as_sent(url)) for url in {each.url for each in requests}) / 1000
    return Figures(started.value.evaluate("gapsMs"), cores, wall_s, loaded_kb)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shots", type=int, default=20, help="how many to measure on each course")
    parser.add_argument("--course", choices=COURSES, action="append")
    arguments = parser.parse_args()
    for course in arguments.course or COURSES:
        day = next(each for each in range(1, DAYS) if Week.of_day(each).course == course)
        with (
            served("demo", "--day", str(day)) as url,
            sync_playwright() as playwright,
            launch(playwright) as browser,
        ):
            figures = measure(browser, url, arguments.shots)
        gaps_ms = figures.gaps_ms
        parts = ", ".join(f"{kind} {cores:.2f}" for kind, cores in sorted(figures.cores.items()))
        print(
            f"{course}: {1000 * len(gaps_ms) / sum(gaps_ms):.1f} frames a second over "
            f"{len(gaps_ms)} frames in flight, slowest twentieth "
            f"{1000 / quantiles(gaps_ms, n=20)[-1]:.0f}; "
            f"{sum(figures.cores.values()):.2f} of a core over {figures.wall_s:.0f} s ({parts})"
        )
    print(f"The page loads {figures.loaded_kb:.0f} kB, as the server sends it.")


if __name__ == "__main__":
    main()
