"""A new task and a new game, as docs/architecture.md describes them, in an unchanged session."""

from dataclasses import dataclass

import pytest

from myolinks.games import GAMES
from myolinks.games.game import GolfGame
from myolinks.sources.source import Block, Origin, Stream
from myolinks.station.live_session import LiveSession
from myolinks.station.player import load_player
from myolinks.station.session_view import session_view
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.rescoring import rescore
from myolinks.store.tables import SessionRow
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.tasks import TASKS
from myolinks.therapy.tasks.hold_band import HoldBand
from myolinks.therapy.tasks.reach import Reach
from tests.support.signals import MUSCLES, RATE_HZ, emg, swing, warm_up
from tests.support.station import wait_out_countdowns


@dataclass(frozen=True)
class Endurance(Reach):
    kind = "endurance"
    label = "Endurance"

    @property
    def hold_s(self):
        return 4 * self.challenge.hold_s


class Alternating(GolfGame):
    id = "alternating"
    tasks = (Reach, Endurance)
    n_played = 0

    def next_task(self, turn):
        return self.tasks[self.n_played % 2]

    def play(self, turn, repetition):
        self.n_played += 1
        return super().play(turn, repetition)


@pytest.fixture
def live(database, monkeypatch):
    monkeypatch.setitem(TASKS, Endurance.kind, Endurance)
    monkeypatch.setitem(GAMES, Alternating.id, Alternating)
    swings = Assignment(exercise="knee-swing", sets=1, repetitions=4)
    prescription = Prescription(assignments=(swings,), standing_allowed=True, putting=False)
    with database.writing() as db:
        patient_id = find_or_add_patient(db, "A", simulated=True)
        prescribe(db, patient_id, prescription)
        stream = Stream("Made up", Origin.SIMULATED, RATE_HZ, MUSCLES)
        live = LiveSession(load_player(db, patient_id), stream, "alternating")
    wait_out_countdowns(live)
    return live


def test_they_are_played_shown_stored_and_scored_again(live, database):
    live.push(Block.without_button(emg(warm_up(), *[swing()] * 3, swing(hold_s=2.5), swing())))
    database.add(live.recorder.take_rows())

    view = session_view(live)
    assert (view.game, view.last.task, view.shots) == ("alternating", "endurance", 4)
    with database.reading() as db:
        stored = db.query(SessionRow).one()
        played = [(each.task, each.success) for each in stored.repetitions]
        again = [(e.repetition.task.kind, e.repetition.score.success) for e in rescore(db, stored)]
    expected = [("reach", True), ("endurance", False), ("reach", True), ("endurance", True)]
    assert played == again == expected


def test_a_game_cannot_ask_for_a_task_that_the_prescription_forbids(live):
    live.game.tasks = (Reach, HoldBand)

    with pytest.raises(ValueError, match="does not allow the task 'hold-band'"):
        live.push(Block.without_button(emg(warm_up(), swing())))
