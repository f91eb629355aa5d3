"""A real station, paired with a real clinic, played by steps and watched in Chromium."""

import queue
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from importlib.resources import files
from pathlib import Path
from uuid import UUID

from fastapi import FastAPI
from sqlalchemy import func, select

from myolinks.bench.chromium import Tab, chromium_tab, find_chromium
from myolinks.bench.latency.backlog import Backlog, paired_with_a_clinic
from myolinks.bench.latency.steps import EXERCISE, Carrier, Steps
from myolinks.bench.latency.timing import Timing, Trail, time_step
from myolinks.emg.envelopes import EnvelopeMethod
from myolinks.errors import MyolinksError
from myolinks.games.game import GolfSession
from myolinks.relay.hub import Hub
from myolinks.server.serving import listen, make_server
from myolinks.server.settings import Settings
from myolinks.server.station_app import station_app
from myolinks.station.host import StationHost
from myolinks.station.patient_choice import open_for_someone
from myolinks.station.startup import StartupChoices
from myolinks.store.database import Database
from myolinks.store.stored_json import TOUR
from myolinks.store.tables import PatientRow, RepetitionRow, SessionRow
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.sliders import read_sliders
from myolinks.tour.calendar import Week
from myolinks.tour.state import Career, Event, Tour

_PLAN = Prescription(
    assignments=(Assignment(exercise=EXERCISE.id, sets=20, repetitions=1000),),
    standing_allowed=True,
    # A band would show one slider for all the targets, and the steps are timed on the first's own.
    putting=False,
    approaches=False,
    bunkers=False,
)
_PATIENCE_S = 180  # The first step comes only after the whole warm-up.
_KEPT = 2000  # points of each trail, which is several steps' worth
_MOST_MISSED = 20  # in a row
_READY = """new Promise(function look(done) {
  if (document.querySelector("[data-screen=ready]")) setTimeout(done, 500);
  else setTimeout(look, 50, done);
})"""
# A click, since a busy page can take a press of the key for a hold, which starts nothing.
_START = 'document.querySelector("[data-first]").click()'
_TAKE_TRAILS = "[probe.arrived.splice(0), probe.drawn.splice(0)]"


class Rig:
    def __init__(self, steps: Steps, database: Database, tab: Tab, backlog: Backlog | None) -> None:
        self.database, self.tab = database, tab
        self._steps, self._backlog = steps, backlog
        self._read: Trail = deque(maxlen=_KEPT)
        self._arrived: Trail = deque(maxlen=_KEPT)
        self._drawn: Trail = deque(maxlen=_KEPT)
        self._n_timed = self._n_missed = 0

    def read_sliders(self, session: GolfSession) -> SliderReading:
        """For the station: its own reading, or what the classic envelope makes of the block."""
        reading, exercise = read_sliders(session), session.exercise
        if self._steps.envelope is EnvelopeMethod.CLASSIC and exercise:
            columns = exercise.channel_map.columns(exercise.calibration.muscles)
            levels = exercise.calibration.activation(session.signal.classic_uv[columns])
            effort = float(levels[: len(exercise.channel_map.targets)].mean())
            reading = replace(reading, sliders=levels, effort=effort)
        self._read.append((time.perf_counter(), float(reading.sliders[0])))
        return reading

    def next_timing(self) -> Timing:
        """Of the live and the classic envelope in turn."""
        wanted, n_missed = (EnvelopeMethod.LIVE, EnvelopeMethod.CLASSIC)[self._n_timed % 2], 0
        while n_missed < _MOST_MISSED:
            try:
                step = self._steps.done.get(timeout=_PATIENCE_S)
            except queue.Empty:
                raise MyolinksError(
                    f"The station asked for no step in {_PATIENCE_S} s; close other programs, and "
                    "give --recording only a steady contraction."
                ) from None
            self._take_trails()
            if self._backlog:
                self._backlog.top_up()
            if step.envelope is not wanted:
                continue
            trails = self._read.copy(), self._arrived, self._drawn
            if timing := time_step(step, self._steps.rate_hz, *trails):
                self._n_timed += 1
                return timing
            n_missed += 1
            self._n_missed += 1
        raise MyolinksError(
            f"The slider did not show {_MOST_MISSED} steps in a row; close other programs, and "
            "give --recording only a steady contraction."
        )

    def load(self) -> dict[str, int]:
        """What the station has done besides, and the steps that the page never drew."""
        own = select(func.count()).select_from(RepetitionRow).join(SessionRow)
        with self.database.reading() as db:
            n_stored = db.execute(own.where(SessionRow.source == "Steps")).scalar_one()
        return {
            "steps_missed": self._n_missed,
            "repetitions_stored": n_stored,
            "backlog_rows_uploaded": max(self._backlog.top_up(), 0) if self._backlog else 0,
        }

    def _take_trails(self) -> None:
        offset_s = min(self._clock_offset_s() for _ in range(5))[1]
        for trail, points in zip(
            (self._arrived, self._drawn), self.tab.evaluate(_TAKE_TRAILS), strict=True
        ):
            trail.extend((time_ms / 1000 + offset_s, level) for time_ms, level in points)

    def _clock_offset_s(self) -> tuple[float, float]:
        """How long it took to ask the page for its time, and how far ahead of it ours is."""
        asked_s = time.perf_counter()
        page_s = self.tab.evaluate("performance.now()") / 1000
        answered_s = time.perf_counter()
        return answered_s - asked_s, (asked_s + answered_s) / 2 - page_s


@contextmanager
def playing(carrier: Carrier, *, backlog: bool, day: int = 1) -> Iterator[Rig]:
    """Play on the course of this day of the tour."""
    chromium, steps = find_chromium(), Steps(carrier)
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        database = stack.enter_context(closing(Database(folder / "station")))
        patient_id = stack.enter_context(paired_with_a_clinic(database, _PLAN, folder / "clinic"))
        _go_to_day(database, patient_id, day)
        waiting = Backlog(database, patient_id) if backlog else None
        rig = Rig(steps, database, stack.enter_context(chromium_tab(chromium)), waiting)
        station_host = stack.enter_context(closing(StationHost(steps, database, Hub())))
        open_for_someone(station_host, StartupChoices()).read_sliders = rig.read_sliders
        address = stack.enter_context(
            _serving(station_app(station_host, Settings(), StartupChoices()))
        )
        rig.tab.open(f"{address}/play", (files(__package__) / "probe.js").read_text())
        rig.tab.evaluate(_READY)
        rig.tab.evaluate(_START)
        yield rig


def _go_to_day(database: Database, patient_id: UUID, day: int) -> None:
    week = Week.of_day(day)
    earlier = [each for each in week.open_courses if each != week.course]
    career = Career(day, bests=dict.fromkeys([*earlier, *week.open_challenges], 0))
    tour = TOUR.dump_python(Tour(career, Event(week.course, week.season)), mode="json")
    with database.writing() as db:
        db.get_one(PatientRow, patient_id).clinic_tour = tour


@contextmanager
def _serving(app: FastAPI) -> Iterator[str]:
    server = make_server(app)
    with listen(0) as listener:
        thread = threading.Thread(target=server.run, args=[[listener]], name="server")
        thread.start()
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()
