"""Makes the README's picture: a moment of simulated play on each course, in the real page."""

import io
import tempfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, sync_playwright

from benchmarks.chromium import launch
from myolinks.golf.courses import COURSES
from myolinks.golf.hole import CourseId
from myolinks.station.idle_view import TourWishes
from myolinks.station.messages import Levels, State
from myolinks.station.session_view import levels_view
from myolinks.store.database import Database
from myolinks.store.stored_json import TOUR
from myolinks.store.tables import PatientRow
from myolinks.therapy.sliders import read_sliders
from myolinks.tour.calendar import DAYS
from myolinks.tour.state import Career, Event, Tour
from scripts.screens.patient_page import PatientPage
from tests.support.days import BLOCK_S, AtHome, plan

PICTURE = Path(__file__).parents[1] / "docs/play.jpg"
_CELL_PX, _COLUMNS, _GAP_PX = (640, 360), 2, 8
# The shot to show on each course, and the seconds after it. None is the top of its backswing.
_MOMENTS: dict[CourseId, tuple[int, float | None]] = {
    "park": (1, None),
    "links": (1, 0.6),
    "highlands": (2, None),
    "canyon": (1, None),
    "alpine": (1, 0.5),
    "island": (1, None),
}
_LEAD_IN = 12  # blocks that the page is shown before the moment


def _played(course: CourseId, database: Database) -> Iterator[tuple[State, Levels]]:
    """Yield what the page is sent after each block, up to the course's moment."""
    home = AtHome(database, plan(("knee-swing", 2, 12)), mode="tour")
    with database.writing() as db:
        late = Tour(Career(DAYS - 7, days=50), Event(course, 1))
        db.get_one(PatientRow, home.patient_id).clinic_tour = TOUR.dump_python(late, mode="json")
    home.control.wish(TourWishes(chosen=course))
    home.start()
    live = home.control.live
    assert live
    shot, after_s = _MOMENTS[course]
    while True:
        session = home.wait(BLOCK_S)
        levels = levels_view(read_sliders(live.session))
        yield home.state, levels
        if after_s is None and session.shots == shot - 1 and levels.held == 1:
            return
        if after_s is not None and session.shots == shot and (after_s := after_s - BLOCK_S) < 0:
            return


def _photograph(browser: Browser, course: CourseId) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder, closing(Database(Path(folder))) as database:
        blocks = list(_played(course, database))[-_LEAD_IN:]
    with browser.new_context(viewport={"width": 1280, "height": 720}) as context:
        patient = PatientPage(context.new_page(), scenery=True)
        for state, levels in blocks:
            patient.send(state, levels)
            patient.wait(BLOCK_S)
        png = patient.page.screenshot(animations="disabled")
    return Image.open(io.BytesIO(png)).resize(_CELL_PX, Image.Resampling.LANCZOS)


def main() -> None:
    step_x, step_y = (each + _GAP_PX for each in _CELL_PX)
    size = _COLUMNS * step_x - _GAP_PX, len(COURSES) // _COLUMNS * step_y - _GAP_PX
    strip = Image.new("RGB", size, "white")
    with sync_playwright() as playwright, launch(playwright) as browser:
        for n, course in enumerate(COURSES):
            row, column = divmod(n, _COLUMNS)
            strip.paste(_photograph(browser, course), (column * step_x, row * step_y))
    strip.save(PICTURE, quality=88)


if __name__ == "__main__":
    main()
