"""Plays the stories' sessions through the real engine, and stores them as a station would.

That takes longer than a visitor should wait, so it is a process of its own.
"""

import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from datetime import datetime, time, timedelta
from pathlib import Path
from uuid import UUID

from sqlalchemy import select

from myolinks.demo.stories import DAYS, STORIES, Story
from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.sources.cues import cue_for
from myolinks.sources.simulator import Simulator
from myolinks.station.live_session import LiveSession
from myolinks.station.player import load_player
from myolinks.store.database import Database
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, SessionRow
from myolinks.therapy.commands import Stop

_BLOCK_S = 0.25
# Three days a week. The first six already show each trend.
_DAYS_AGO = (1, 26, 3, 19, 5, 12, 8, 10, 15, 17, 22, 24)
_ASSESSED: dict[int, Side] = {2: "right", 4: "left"}


@contextmanager
def writing_history(data_dir: Path) -> Iterator[None]:
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", __name__, str(data_dir)]
    with subprocess.Popen(command, env=environment, stdin=subprocess.PIPE) as process:
        try:
            yield
        finally:
            process.terminate()


def write_history(database: Database) -> None:
    """A day that already has a session is left alone, so a later demo only fills the gap."""
    for days_ago in _DAYS_AGO:
        for story in STORIES:
            if 1 - days_ago / DAYS <= story.gives_up_at:
                _play_once(database, story, days_ago)
    for days_ago, side in _ASSESSED.items():
        _play_once(database, STORIES[1], days_ago, side)


def _play_once(database: Database, story: Story, days_ago: int, side: Side | None = None) -> None:
    with database.reading() as db:
        patient = db.scalar(select(PatientRow).filter_by(name=story.name, simulated=True))
        if patient is None:
            return
        day = now().astimezone(patient.zone).date() - timedelta(days_ago)
        began = datetime.combine(day, time(10), patient.zone)
        if db.scalar(select(SessionRow.id).filter_by(patient_id=patient.id, created_at=began)):
            return
    play_session(database, patient.id, story, 1 - days_ago / DAYS, began, side)


def play_session(
    database: Database,
    patient_id: UUID,
    story: Story,
    run: float,
    began: datetime,
    side: Side | None = None,
    longest_s: float = 600,
) -> None:
    """With a `side`, it is an assessment of that leg."""
    leg, seed = replace(story.leg(run), pace=2.5), round(1000 * run) + len(story.name)
    simulator = Simulator(leg, seed, faults=story.faults(run), block_s=_BLOCK_S)
    with database.reading() as db:
        player = load_player(db, patient_id)
    # The days are out of order, so a level cannot carry over: each starts where it would be.
    plan = player.prescribed.prescription
    level = round(plan.difficulty + run * (min(plan.hardest, 6) - plan.difficulty))
    carried = {each.exercise: float(level) for each in plan.assignments}
    player = replace(
        player, history=replace(player.history, difficulties=carried, recent_signatures={})
    )
    live = LiveSession(player, simulator.open(), "range", side)
    while live.running:
        simulator.cue(cue_for(live.session))
        live.push(simulator.read())
        if live.session.n_samples > longest_s * live.session.config.rate_hz:
            live.apply(Stop())
    live.rate("effort", 4 + story.pain(run) // 2)
    live.rate("pain", story.pain(run))
    rows = live.recorder.take_rows()
    for row in rows:
        row.created_at = began
    database.add(rows)


def _end_with_the_demo() -> None:
    """The pipe closes however the demo ends, also where it is killed."""
    os.read(0, 1)
    os._exit(0)


if __name__ == "__main__":
    threading.Thread(target=_end_with_the_demo, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)
    # A visitor may erase a patient in the middle of their history.
    with suppress(KeyboardInterrupt, MyolinksError), closing(Database(Path(sys.argv[1]))) as opened:
        write_history(opened)
