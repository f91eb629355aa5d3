"""An exception that nobody foresaw ends no thread: play recovers, or stops and says so."""

import asyncio
import threading

import pytest

from myolinks.bugs import restart_after_bugs
from myolinks.sources.leg import LegProfile
from myolinks.sources.pacing import Pacer
from myolinks.sources.simulator import Simulator
from myolinks.station import session_control, station
from myolinks.store.tables import RepetitionRow, SessionEndRow
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.session import Session
from tests.support.station import play_page, running_station
from tests.support.waiting import count, until

SECRET = "Part of a record"
PRESCRIPTION = Prescription(assignments=(Assignment(exercise="knee-extension", repetitions=500),))


@pytest.fixture
def leg():
    return Simulator(LegProfile(pace=2), 1, Pacer(speed=10))


@pytest.fixture
def page(leg, database):
    with running_station(leg, database, PRESCRIPTION) as address, play_page(address) as opened:
        opened.send("start")
        opened.session(lambda s: s["shots"] >= 1)
        yield opened


@pytest.fixture
def break_it(monkeypatch):
    """Makes a function raise whenever `when` holds, until the returned event is cleared."""

    def patch(owner, name, when=lambda *_: True):
        broken, real = threading.Event(), getattr(owner, name)

        def failing(*arguments):
            if broken.is_set() and when(*arguments):
                raise ZeroDivisionError(SECRET)
            return real(*arguments)

        broken.set()
        monkeypatch.setattr(owner, name, failing)
        return broken

    return patch


def plays_again(page):
    page.send("start")
    return page.state(lambda s: s["session"] and s["session"]["shots"] >= 1)["trouble"] is None


def test_a_bug_in_reading_pauses_play_without_blaming_the_cable(page, leg, break_it, caplog):
    broken = [break_it(leg, "read"), break_it(leg, "close")]
    state = page.state(lambda s: s["trouble"])
    assert (state["trouble"], state["session"]["pause"]) == ("driver", "device")
    assert "ZeroDivisionError" in state["trouble_detail"]
    assert "cable" not in state["trouble_detail"]

    for each in broken:
        each.clear()
    going_on = page.session(lambda s: s["shots"] > state["session"]["shots"])
    assert going_on["id"] == state["session"]["id"]
    assert "ZeroDivisionError" in caplog.text
    assert SECRET not in caplog.text


def test_a_passing_bug_in_storing_loses_nothing(page, database, break_it):
    failures = iter([True, True])
    break_it(database, "add", lambda _rows: next(failures, False))

    shots = page.session(lambda s: s["shots"] >= 4)["shots"]

    assert next(failures, None) is None
    assert count(database, RepetitionRow) >= shots


def test_a_lasting_bug_in_storing_stops_play_and_shows_no_unstored_shot(page, database, break_it):
    broken = break_it(database, "add", lambda rows: RepetitionRow in map(type, rows))
    shown = [1]

    def has_stopped(state):
        shown.append(state["session"]["shots"] if state["session"] else 0)
        return state["trouble"] == "bug"

    assert page.state(has_stopped)["session"] is None
    assert max(shown) == count(database, RepetitionRow)
    broken.clear()
    assert plays_again(page)


@pytest.mark.parametrize(("owner", "name"), [(Session, "push"), (session_control, "session_view")])
def test_a_bug_in_the_session_ends_its_record_and_says_so(page, database, break_it, owner, name):
    broken = break_it(owner, name)

    state = page.state(lambda s: s["trouble"] == "bug")

    assert state["session"] is None
    until(lambda: count(database, SessionEndRow) == 1)
    broken.clear()
    assert plays_again(page)


def test_a_bug_in_loading_the_patient_is_shown_and_start_works_afterwards(page, break_it):
    broken = break_it(station, "load_player")
    page.send("stop")

    assert "ZeroDivisionError" in page.state(lambda s: s["trouble"] == "bug")["trouble_detail"]
    broken.clear()
    assert plays_again(page)


def test_a_background_task_starts_again_after_a_bug(caplog):
    starts = []

    async def work():
        starts.append(len(starts))
        return 1 / starts[-1]

    # Playwright keeps an event loop running on the main thread.
    thread = threading.Thread(target=lambda: asyncio.run(restart_after_bugs("Tidying", work)))
    thread.start()
    thread.join()

    assert starts == [0, 1]
    assert "Tidying failed with ZeroDivisionError" in caplog.text
