"""The tour in a real session: what it asks of the leg, and what the leg's answers do."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from myolinks.demo.outlined_leg import LegDay
from myolinks.demo.quick_sessions import play_quick_session
from myolinks.emg.muscles import Muscle
from myolinks.games import GAMES, new_game
from myolinks.games.game import GameConfig
from myolinks.games.swings import swing_of
from myolinks.games.tour import TourGame
from myolinks.golf.courses import COURSES
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import Lie, Spot
from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.sources.leg import PROFILES
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.rows import now
from myolinks.therapy.commands import GoGently, Revise
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.game import Turn
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.scoring import Score
from myolinks.therapy.session import Session
from myolinks.therapy.tasks import allowed_tasks
from myolinks.therapy.tasks.graded_bands import MovingBand
from myolinks.therapy.tasks.reach import Reach
from myolinks.tour.play import Visit
from myolinks.tour.state import Career, Event, Tour
from tests.support.days import plan
from tests.support.signals import MUSCLES, RATE_HZ, emg, rest, shots, swing, warm_up

SWITCHES = ("putting", "approaches", "bunkers", "gold_line", "wind", "brisk_beat")
NEEDS = {
    "low-band": "putting",
    "hold-band": "putting",
    "moving-band": "approaches",
    "long-hold": "bunkers",
    "gold-line": "gold_line",
}
PARK = [lay_out(each, "park", n, [185] * 3) for n, each in enumerate(COURSES["park"], 1)]
PLAIN = replace(PARK[0], crossings=(), short_cut=None, wind=0)
LAKE = next(each for each in PARK if each.short_cut and each.short_cut.kind == "carry")


def lying(to_pin_m, lie=Lie.FAIRWAY):
    return Round(PLAIN, Spot(0, PLAIN.pin.z - to_pin_m), lie, strokes=1)


def game_at(place, config, game="tour"):
    event = Event(place.hole.course, 1, round=place, trails=(((0, 0.5),),))
    chosen = new_game(config, GameConfig(game, place, Visit(Tour(Career(), event))))
    if isinstance(chosen, TourGame):  # A hole that has not been begun is otherwise laid out anew.
        chosen.tour.event = event
    return chosen


def warmed_up_at(place, exercise="knee-swing", efforts=None, **switches):
    config = SessionConfig(plan((exercise, 1, 20), adaptive=False, **switches), RATE_HZ, MUSCLES)
    session = Session(config, game_at(place, config))
    session.push(emg(warm_up(**efforts or {})))
    return session


def shot_from(place, *levels, **switches):
    (shot,) = shots(warmed_up_at(place, **switches).push(emg(*levels, seed=1)))
    return shot


@pytest.mark.parametrize("course", COURSES)
@settings(max_examples=15)
@given(switches=st.fixed_dictionaries(dict.fromkeys(SWITCHES, st.booleans())), hidden=st.booleans())
def test_no_game_asks_for_a_task_that_is_turned_off_on_any_hole(course, switches, hidden):
    prescription = plan(("knee-swing", 1, 5), feedback="hidden" if hidden else "full", **switches)
    config = SessionConfig(prescription, RATE_HZ, MUSCLES)
    turn = Turn("knee-swing", allowed_tasks(prescription), prescription)
    for number, design in enumerate(COURSES[course], 1):
        hole = lay_out(design, course, number, [185] * 3)
        near = [Round(hole, Spot(0, hole.pin.z - 9), lie, 1) for lie in Lie if lie is not Lie.CUP]
        for place, name in ((place, name) for place in [Round(hole), *near] for name in GAMES):
            kind = game_at(place, config, name).next_task(turn)(Challenge()).kind
            assert kind == "reach" or (switches[NEEDS[kind]] and not hidden)


@pytest.mark.parametrize("off", [(), SWITCHES])
def test_a_day_on_the_tour_is_exactly_the_prescribed_repetitions(database, off):
    doses = ("knee-extension", 2, 13), ("knee-swing", 3, 7)
    with database.writing() as db:
        patient_id = find_or_add_patient(db, "A", simulated=True)
        prescribe(db, patient_id, plan(*doses, **dict.fromkeys(off, False)))

    played = play_quick_session(database, patient_id, LegDay(PROFILES["weak"]), now(), [1])

    assert [each.exercise_id for each in played] == ["knee-extension"] * 26 + ["knee-swing"] * 21
    assert any(each.outcome.finished for each in played)
    assert ({each.repetition.task.kind for each in played} == {"reach"}) == bool(off)


@pytest.mark.parametrize("off", [False, 0, "no"])
def test_a_plan_that_turned_putting_off_before_the_tour_existed_gets_no_new_hold(off):
    stored = {"assignments": [Assignment(exercise="knee-extension")], "putting": off}
    kinds = {each.kind for each in allowed_tasks(Prescription.model_validate(stored))}
    assert kinds == {"reach", "gold-line"}


def test_a_kind_that_is_turned_off_during_the_session_is_not_asked_for_again():
    session = warmed_up_at(lying(100))
    assert session.task.kind == "moving-band"
    session.apply(
        Revise(None, session.config.prescription.model_copy(update={"approaches": False}))
    )
    assert session.task.kind == "reach"


def test_the_approach_band_is_higher_for_a_longer_shot_and_the_putt_s_is_lowest():
    putt, near, far = (
        warmed_up_at(place).task.band for place in (lying(5, Lie.GREEN), lying(50), lying(200))
    )
    assert sum(putt) < sum(near) < sum(far) - 0.4


def test_an_approach_ends_nearest_when_the_band_is_held_and_long_when_it_is_overshot():
    place = lying(110)
    held, low, high = (
        shot_from(place, swing(level, level, hold_s=2)).outcome.stroke for level in (0.75, 0.4, 1.3)
    )
    assert (held.lie, low.lie == Lie.GREEN, high.lie == Lie.GREEN) == (Lie.GREEN, False, False)
    assert low.end.z < PLAIN.pin.z < high.end.z


def test_a_bunker_takes_a_longer_hold():
    brief, long = (shot_from(lying(60, Lie.SAND), swing(hold_s=s)) for s in (0.7, 2))
    assert (brief.repetition.score.success, long.repetition.score.success) == (False, True)
    assert long.outcome.stroke.end.distance_to(PLAIN.pin) < brief.outcome.stroke.after.to_pin_m


def test_only_an_effort_over_the_gold_line_carries_the_lake_and_both_succeed():
    under, over = (shot_from(Round(LAKE), swing(level, level)) for level in (0.83, 1.1))
    assert under.repetition.score.success
    assert under.outcome.stroke.end.z < LAKE.crossings[0].from_m
    assert over.outcome.stroke.end.z > LAKE.crossings[0].to_m


@pytest.mark.parametrize("place", [Round(LAKE), lying(60, Lie.SAND)])
def test_someone_in_pain_is_asked_for_no_more_than_the_usual_effort(place):
    session = warmed_up_at(place)
    assert session.task.kind != "reach"
    session.apply(GoGently())
    assert session.task.kind == "reach"


def test_a_leg_that_barely_rises_from_its_rest_is_asked_for_no_band_and_still_putts():
    faint = {"tibialis": 0.05, "vastus": 0.05, "calf": 0}
    session = warmed_up_at(lying(3, Lie.GREEN), efforts=faint)
    (shot,) = shots(session.push(emg(swing(**faint), seed=1)))
    assert (shot.repetition.task.kind, shot.outcome.shot.club) == ("reach", "putter")


def test_the_wind_drops_while_the_calf_is_quiet_before_the_swing():
    windy, tense = Round(replace(PLAIN, wind=1)), rest(4) + np.array([0, 0, 0.4])

    def distance_m(before, **switches):
        return shot_from(windy, before, swing(), **switches).outcome.shot.distance_m

    assert distance_m(tense) < 0.92 * distance_m(rest(4))
    assert distance_m(tense, wind=False) == pytest.approx(distance_m(rest(4)), rel=0.02)


def test_a_leg_that_bears_weight_is_not_asked_to_relax_hold_back_or_hurry():
    muscles = (*MUSCLES[1:], Muscle.BICEPS_FEMORIS)
    config = SessionConfig(plan(("step-support", 1, 5)), RATE_HZ, muscles)
    game = game_at(replace(lying(100), hole=replace(PLAIN, wind=1)), config)
    session = Session(config, game)
    session.push(emg(warm_up()))
    assert session.exercise.calibration.watched
    turn = session.runner.turn("step-support")
    assert (game.wind(turn), session.task.kind, turn.may_hurry) == (0, "reach", False)


@pytest.mark.parametrize("difficulty", range(1, 11))
def test_no_band_begins_over_the_line(difficulty):
    challenge = Challenge(difficulty)
    assert MovingBand(challenge, share=1).band[0] <= challenge.line + 1e-9


PERCENT = st.floats(0, 100)
SCORES = st.builds(Score, PERCENT, PERCENT, PERCENT, st.booleans(), st.none(), st.none())


@given(
    SCORES, SCORES, st.lists(st.integers(0, 100), max_size=60), st.sampled_from([Reach, MovingBand])
)
def test_a_higher_score_that_succeeds_as_well_never_gets_a_lower_grade(one, other, usual, task):
    worse, better = sorted([one, other], key=lambda each: each.total)
    better = replace(better, success=better.success or worse.success)
    efforts = dict.fromkeys(["e full", "e band"], tuple(usual))

    def grade(score):
        repetition = ScoredRepetition(0, 1, task(Challenge()), score, None, None, 0, None)
        return swing_of("e", repetition, efforts, Club.IRON, 160)[0].grade

    assert grade(better) >= grade(worse) - 1e-12
