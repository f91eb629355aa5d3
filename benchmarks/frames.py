"""Measures the frame rate of a ball's flight in Chromium with no GPU, and the script's size."""

import gzip
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

from benchmarks.chromium import launch
from benchmarks.servers import served
from myolinks.assets import BUNDLE

_SHOTS = 4
# The gaps between frames, in ms, for 2.5 s from the next full shot.
_TIME_A_FLIGHT = """async () => {
  const main = document.querySelector("main");
  const frame = () => new Promise(requestAnimationFrame);
  let putt = true;
  while (putt) {
    const before = main.dataset.shots;
    while (main.dataset.shots === before) {
      putt = document.querySelector(".band") !== null;
      await frame();
    }
  }
  const times = [await frame()];
  while (times.at(-1) - times[0] < 2500) times.push(await frame());
  return times.slice(1).map((time, n) => time - times[n]);
}"""


def main() -> None:
    for mode in ("Range", "Course"):
        with (
            served("station", "--source", "sim", "--exercise", "knee-swing") as url,
            sync_playwright() as playwright,
            launch(playwright) as browser,
        ):
            page = browser.new_page(viewport={"width": 1280, "height": 720})
            page.goto(f"{url}/play")
            page.get_by_role("button", name=mode).click()
            page.get_by_role("button", name="Start").click()
            gaps_ms = [gap for _ in range(_SHOTS) for gap in page.evaluate(_TIME_A_FLIGHT)]
        print(
            f"{mode}: median {1000 / median(gaps_ms):.0f} frames a second, "
            f"mean {1000 * len(gaps_ms) / sum(gaps_ms):.0f}, "
            f"slowest twentieth {1000 / quantiles(gaps_ms, n=20)[-1]:.0f}"
        )
    print(f"play.js: {len(gzip.compress((BUNDLE / 'play.js').read_bytes())) / 1000:.0f} kB gzipped")


if __name__ == "__main__":
    main()
