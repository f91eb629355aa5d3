"""The tour at a station: what is stored, what the page is told, and what the player can ask for."""

from datetime import timedelta

import pytest
from sqlalchemy import func, select

from myolinks.demo import tour_day
from myolinks.demo.outlined_leg import LegDay
from myolinks.demo.quick_sessions import play_quick_session
from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import STREAM, Simulator
from myolinks.station.idle_view import idle_view
from myolinks.station.messages import REQUEST
from myolinks.station.player import load_player
from myolinks.station.requests_and_orders import take_request
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.preferences import Preferences
from myolinks.store.rescoring import rescore
from myolinks.store.rows import now
from myolinks.store.tables import RepetitionRow, SessionRow, TourSaveRow
from myolinks.store.tours import tour_of
from tests.support.days import STEADY, AtHome, plan

ONLY_DRIVES = dict.fromkeys(("putting", "approaches", "bunkers"), False)


def ask(home, **request):
    take_request(home.control, REQUEST.validate_python(request), None)


def test_a_new_patient_plays_the_tour_and_goes_on_from_the_same_ball_next_time(database):
    home = AtHome(database, plan(("knee-swing", 1, 6)), mode=Preferences().mode)
    assert (home.state.tour.week_is_new, home.state.tour.event.company.who) == (True, "greenkeeper")
    home.start()
    ended = home.finish().event

    again = AtHome(database, plan(("knee-swing", 1, 6)), mode="tour").state.tour

    assert ended.card
    assert (again.event.card, again.event.ball, again.week_is_new) == (
        ended.card,
        ended.ball,
        False,
    )
    assert [each.subject for each in again.trophies if each.kind == "days"] == ["1"]
    with database.reading() as db:
        stored = db.query(SessionRow).one()
        played = [(each.task, each.distance_m) for each in stored.repetitions]
        rescored = [
            (e.repetition.task.kind, e.outcome.shot.distance_m) for e in rescore(db, stored)
        ]
        with_career = db.scalar(select(func.count(TourSaveRow.career)))
    assert played == rescored
    assert len({task for task, _ in played}) > 1
    assert with_career < len(played)


@pytest.mark.parametrize("mode", ["tour", "course"])
def test_the_summary_holds_the_round_that_was_finished(database, mode):
    home = AtHome(database, plan(("knee-swing", 1, 27), **ONLY_DRIVES), mode=mode)
    home.start()
    session = home.finish()
    finished = session.summary.finished[0]
    assert (len(finished.card), finished.score) == (9, sum(finished.card))
    assert home.state.progress.best_round == (finished.score if mode == "course" else None)


def test_a_choice_lasts_for_one_session_and_the_course_s_own_round_is_left_alone(database):
    home = AtHome(database, plan(("knee-swing", 1, 5)), mode="tour")
    course_round = home.state.round
    ask(home, type="choose", event="longest-drive")
    assert (home.state.tour.chosen, home.state.tour.event.challenge.balls) == ("longest-drive", 5)

    home.start()
    summary = home.finish().summary

    assert summary.finished[0].score == pytest.approx(summary.longest_m, abs=0.1)
    assert [each.kind for each in summary.trophies] == ["days", "challenge"]
    assert (home.state.tour.chosen, home.state.tour.event.challenge) == (None, None)
    assert home.state.round == course_round


def test_a_guest_s_shots_are_shown_and_never_stored_or_counted(database):
    home = AtHome(database, plan(("knee-swing", 1, 2)), mode="tour")
    ask(home, type="invite", role="opponent")
    home.start()
    for _ in range(3):
        ask(home, type="guest-shot", meter=0.6)
    session = home.state.session
    assert (session.event.company.who, session.event.company.strokes, session.shots) == (
        "guest",
        3,
        0,
    )

    home.finish()

    with database.reading() as db:
        assert db.scalar(select(func.count(RepetitionRow.id))) == 2
        saves = [(each.event, each.career) for each in db.query(TourSaveRow)]
        assert "guest" not in str([saves, db.query(SessionRow).one().setup])


@pytest.mark.parametrize(
    ("day", "week", "course"), [(1, 1, "park"), (8, 2, "park"), (15, 3, "links")]
)
def test_the_demo_opens_at_a_fresh_start_on_the_day_s_course(database, day, week, course):
    with database.writing() as db:
        patient_id = find_or_add_patient(db, tour_day.patient_name(day), simulated=True)
        prescribe(db, patient_id, plan(("knee-swing", 1, 12)))

    list(tour_day.play_up_to(database, patient_id, day))

    with database.reading() as db:
        tour = idle_view(load_player(db, patient_id), STREAM, Preferences()).tour
        assert all(each.created_at < now() - timedelta(hours=1) for each in db.query(SessionRow))
    assert (tour.week, tour.event.course, tour.event.card) == (week, course, [])
    assert tour.four_weeks == []

    tour_day.forget_earlier_run(database, day)
    with database.reading() as db:
        assert db.query(SessionRow).count() == 0


def test_a_clock_that_goes_back_a_year_loses_no_shot_of_the_tour(database):
    with database.writing() as db:
        patient_id = find_or_add_patient(db, "A", simulated=True)
        prescribe(db, patient_id, plan(("knee-swing", 1, 3)))
    for n, days_ago in enumerate([4, 3, 2, 1, 370, 369, 368]):
        play_quick_session(
            database, patient_id, LegDay(LegProfile()), now() - timedelta(days_ago), [n]
        )
    with database.reading() as db:
        assert tour_of(db, patient_id).shots == 21


def test_a_tiring_leg_is_noticed_within_its_first_set_though_most_shots_are_gentle(database):
    leg = LegProfile(fatigue=0.03, pace=2.5)
    home = AtHome(database, plan(("knee-swing", 1, 12)), leg, mode="tour", seed=1)
    home.start()
    assert home.until(lambda session: session.tiring or session.summary).phase == "play"


def test_the_state_that_brings_a_shot_already_has_the_next_shot_s_task(database):
    home = AtHome(database, plan(("knee-swing", 1, 8)), mode="tour")
    home.simulator = Simulator(STEADY, seed=0)  # Its blocks are single frames.
    home.start()
    for number in range(1, 8):
        session = home.until(lambda session, number=number: session.shots == number)
        assert (session.task == "low-band") == (session.event.shot == "putt")
