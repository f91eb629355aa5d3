"""The patient's page says where they are in the game."""

import html
import re
from datetime import timedelta
from pathlib import Path

import pytest
from sqlalchemy import event

from benchmarks.made_up_sessions import add_session
from myolinks.clinic.progress.game_summary import CHALLENGE_NAMES, COURSE_NAMES, game_summary
from myolinks.golf.hole import Hole, Spot
from myolinks.golf.round import Round
from myolinks.store.preferences import Preferences, save_preferences
from myolinks.store.rows import now
from myolinks.store.stored_json import CAREER, TOUR_EVENT
from myolinks.store.tables import SessionRow, TourSaveRow
from myolinks.tour.results import Trophy
from myolinks.tour.state import Career, Event, Match
from tests.support.touring import play_tour

FOURTH = Round(Hole(4, 4, Spot(0, 300), 20, 12, ()), card=(4, 5, 4))
CAREER_SO_FAR = Career(
    day=84 + 17,
    rounds=31,
    tees=2,
    differentials=(14, 14.5, 15),
    trophies=(Trophy("days", "1", 1), Trophy("cup", "park", 12)),
)


@pytest.fixture
def save(database, patient_id):
    def add(career, under_way, ago=timedelta()):
        with database.writing() as db:
            session_id = add_session(db, patient_id, now() - ago, {"knee-swing": 1})
            db.add(
                TourSaveRow(
                    session_id=session_id,
                    number=1,
                    career=CAREER.dump_python(career, mode="json"),
                    event=TOUR_EVENT.dump_python(under_way, mode="json"),
                )
            )

    return add


@pytest.fixture
def card(therapist, patient_id):
    def read():
        page = therapist.get(f"/patients/{patient_id}").text
        markup = re.search('id="game">(.*?)</section>', page, re.DOTALL)[1]
        return " ".join(html.unescape(re.sub("<.*?>", " ", markup)).split())

    return read


def test_the_page_gives_the_place_in_the_tour_and_calls_it_a_games_figure(save, card):
    save(CAREER_SO_FAR, Event("links", 2, round=FOURTH, match=Match("captain", "opponent", ())))

    assert (
        "Week, season 2 3 of 12 Course Sea Cliffs Hole 4 of 9 Rounds finished 31 "
        "Handicap 14.5 Tees 2 Trophies 2 "
        "You could ask: How is your round against the Captain going, at Sea Cliffs? "
        "These are a game's figures, and no clinical measure."
    ) in card()


@pytest.mark.parametrize(
    ("career", "under_way", "words"),
    [
        (Career(), Event("park", 1, "longest-drive"), "Challenge Longest drive Rounds finished 0"),
        (Career(), Event("park", 1, round=FOURTH), "Handicap None yet"),
        (Career(differentials=(-1.2,) * 3), Event("park", 1), "Handicap +1.2, better than 0"),
        (Career(day=14, trophies=(Trophy("cup", "park", 12),)), Event("park", 1), "won the cup"),
        (Career(), Event("park", 1, match=Match("caddie", "partner", ())), "with the Caddie"),
        (Career(), Event("park", 1, match=Match("ghost", "opponent", ())), "your last round"),
    ],
)
def test_each_state_of_the_tour_has_its_words(save, card, career, under_way, words):
    save(career, under_way)

    assert words in card()


def test_the_first_shot_begins_the_tour(database, patient_id, card):
    assert "begins with their next shot" in card()

    play_tour(database, patient_id, now())

    assert "Week, season 1 1 of 12 Course The Park Hole" in card()


@pytest.mark.parametrize(
    ("mode", "words"),
    # This plan has one exercise, so free play falls back on the range.
    [("range", "driving range"), ("course", "practice course"), ("free", "driving range")],
)
def test_another_game_is_named_and_the_tour_waits(database, patient_id, save, card, mode, words):
    save(CAREER_SO_FAR, Event("links", 2, round=FOURTH))
    with database.writing() as db:
        save_preferences(db, patient_id, Preferences(mode=mode))

    shown = card()

    assert all(each in shown for each in (f"They play the {words}", "tour waits", "3 of 12"))
    assert "You could ask" not in shown


def test_without_settings_the_last_session_tells_the_game(database, patient_id, card):
    with database.writing() as db:
        session_id = add_session(db, patient_id, now(), {"knee-swing": 1})
        db.get(SessionRow, session_id).setup = {"mode": "course"}

    assert "They play the practice course" in card()


def test_a_long_record_takes_no_more_queries(database, patient_id, save):
    def n_queries():
        statements = []
        with database.reading() as db:
            event.listen(db, "do_orm_execute", statements.append)
            assert game_summary(db, patient_id, None).facts
        return len(statements)

    counts = []
    for days in (range(5), range(5, 40)):
        for n in days:
            save(CAREER_SO_FAR, Event("links", 2, round=FOURTH), timedelta(n))
        counts.append(n_queries())

    assert counts[0] == counts[1]


def test_the_therapist_reads_the_names_that_the_patient_sees():
    names = Path(__file__).parents[2] / "frontend/src/play/texts/tour-names.ts"
    source = names.read_text().replace('"', "")

    pairs = (COURSE_NAMES | CHALLENGE_NAMES).items()
    assert [key for key, name in pairs if f" {key}: {name},\n" not in source] == []
