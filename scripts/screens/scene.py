"""Draws the scene at chosen times, without a server.

As a program it draws one course: its sheet, some of its stills, or the cost of its flights.
"""

import argparse
import base64
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.chromium import launch
from myolinks.golf.courses import COURSES
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import CourseId
from scripts.screens.contact_sheet import save_sheet

ROOT = Path(__file__).parents[2]
STILLS = ROOT / "frontend/tests/play/scene/stills.ts"
GOOD_SHOTS_M = {"holes": 180.0, "short": 45.0, "long": 330.0}


def laid_out(course: CourseId) -> dict[str, Any]:
    """Return a course's holes for a usual player, a weak one and a strong one."""
    numbered = list(enumerate(COURSES[course], 1))
    return {"id": course} | {
        name: [asdict(lay_out(design, course, n, [shot_m] * 3)) for n, design in numbered]
        for name, shot_m in GOOD_SHOTS_M.items()
    }


@contextmanager
def stills_page(browser: Browser) -> Iterator[Page]:
    esbuild = ROOT / "frontend/node_modules/.bin/esbuild"
    bundle = subprocess.run([esbuild, STILLS, "--bundle"], stdout=subprocess.PIPE, check=True)
    with browser.new_page() as page:
        page.add_script_tag(content=bundle.stdout.decode())
        yield page


def draw_stills(
    page: Page, course: CourseId, of: str = "course", patterns: Sequence[str] = ("*",)
) -> list[tuple[str, bytes]]:
    """Return the name and the PNG of each still of a course, or of the "shots", that matches."""
    page.evaluate("laid => { window.course = laid }", laid_out(course))
    listed: list[str] = page.evaluate("of => stillNames(course, of)", of)
    names = [name for name in listed if any(fnmatch(name, each) for each in patterns)]
    if not names:
        raise SystemExit(f"No still matches. Choose from: {', '.join(listed)}.")
    urls = [page.evaluate("args => drawStill(course, ...args)", [of, name]) for name in names]
    pngs = [base64.b64decode(url.partition(",")[2]) for url in urls]
    return list(zip(names, pngs, strict=True))


def flight_costs_ms(browser: Browser, page: Page, course: CourseId) -> list[float]:
    """Return the processor time of the mean frame of each hole's drive, on a laptop's screen."""
    devtools = browser.new_browser_cdp_session()

    def spent_s() -> float:
        processes = devtools.send("SystemInfo.getProcessInfo")["processInfo"]
        return float(sum(each["cpuTime"] for each in processes))

    costs_ms = []
    holes = laid_out(course)["holes"]
    # The first drive is played once more beforehand, so that the code has been compiled.
    for hole in [holes[0], *holes]:
        page.evaluate("hole => { window.drive = addressDrive(hole) }", hole)
        start_s = spent_s()
        frames = page.evaluate("() => drive()")
        costs_ms.append(1000 * (spent_s() - start_s) / frames)
    return costs_ms[1:]


def save(browser: Browser, folder: Path) -> None:
    with stills_page(browser) as page:
        save_sheet(folder / "shots.png", draw_stills(page, "park", "shots"), 4, 640)
        for course in COURSES:
            save_sheet(folder / f"course-{course}.png", draw_stills(page, course), 6, 640)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.screens.scene", description=__doc__)
    parser.add_argument("course", choices=[*COURSES, "shots"])
    parser.add_argument("stills", nargs="*", help='names or patterns, as "tee 4" or "green *"')
    parser.add_argument("--cost", action="store_true", help="time the drives; draw no picture")
    parser.add_argument("--folder", type=Path, default=ROOT / "screens")
    arguments = parser.parse_args()
    of = "shots" if arguments.course == "shots" else "course"
    course = "park" if of == "shots" else arguments.course
    with (
        sync_playwright() as playwright,
        launch(playwright) as browser,
        stills_page(browser) as page,
    ):
        if arguments.cost:
            costs_ms = flight_costs_ms(browser, page, course)
            print("By hole:", *(f"{each:.1f}" for each in costs_ms))
            print(f"A frame of flight takes {sum(costs_ms) / len(costs_ms):.2f} ms of processor.")
            return
        stills = draw_stills(page, course, of, arguments.stills or ["*"])
    name = "shots" if of == "shots" else f"course-{course}"
    path = arguments.folder / f"{name}{'-chosen' if arguments.stills else ''}.png"
    save_sheet(path, stills, 6 if len(stills) > 12 else 3 if len(stills) > 4 else 2, 640)
    print(path)


if __name__ == "__main__":
    main()
