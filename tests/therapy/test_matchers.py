import json
from dataclasses import replace
from functools import cache

import numpy as np

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.games import new_game, range_session
from myolinks.games.game import GameConfig
from myolinks.store.stored_json import SESSION_CONFIG
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.events import SetAside, SetAsideReason
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.session import Session
from tests.support.signals import emg, shots, swing

# In the order of the six sensors.
LIFT = [0, 1, 0.1, 1, 0, 0]
SWING = [0, 0, 1, 0, 1, 0.1]
STEP = [0, 0, 1, 0.1, 0, 1]


def still(duration_s):
    return np.zeros((1000 * duration_s, 6))


def move(levels):
    return swing()[:, :1] * levels


def warm_up(levels):
    return np.concatenate([still(9), *[move(levels)] * 3])


def config_of(*exercises, **settings):
    doses = [Assignment(exercise=each, sets=1, repetitions=5) for each in exercises]
    plan = Prescription(assignments=doses, standing_allowed=True, rest_s=0, **settings)
    return SessionConfig(plan, 1000, SIX_SENSORS)


def free_session(*exercises, **settings):
    config = config_of(*exercises, **settings)
    return Session(config, new_game(config, GameConfig("free")))


@cache
def yesterday():
    session = free_session("knee-lift", "step-support", "knee-swing")
    session.push(emg(warm_up(LIFT), warm_up(STEP), warm_up(SWING), seed=7))
    return {name: each.calibration.signature for name, each in session.calibrated.items()}


def guided(*moves, gains=1):
    stored = json.dumps(
        SESSION_CONFIG.dump_python(
            replace(config_of("knee-swing"), signatures=yesterday()), mode="json"
        )
    )
    session = range_session(SESSION_CONFIG.validate_json(stored))
    return session, session.push(emg(warm_up(SWING), *map(move, moves)) * gains)


def asides(events):
    return [(each.reason, each.recognised) for each in events if isinstance(each, SetAside)]


def test_another_exercise_is_noticed_at_no_cost_though_the_sensors_have_been_refitted():
    session, events = guided(LIFT, STEP, gains=[1, 0.7, 2, 1.5, 0.6, 1])

    other = SetAsideReason.OTHER_EXERCISE
    assert asides(events) == [(other, "knee-lift"), (other, "step-support")]
    assert session.schedule.repetitions_done == 0
    assert session.difficulty.of("knee-swing") == 5


def test_a_weak_or_tense_try_at_the_right_exercise_still_plays():
    _, events = guided(np.multiply(SWING, 0.55), [0, 0, 1, 0, 0.6, 0.8])

    assert (len(shots(events)), asides(events)) == (2, [])


def test_it_says_nothing_about_a_movement_that_it_does_not_know():
    _, events = guided([1, 1, 0, 0, 0, 0])

    assert (shots(events), asides(events)) == ([], [])


def test_being_noticed_is_no_dead_end():
    session, events = guided(STEP, STEP, STEP)

    assert (len(asides(events)), len(shots(events))) == (2, 1)
    assert session.difficulty.of("knee-swing") == 5


def free(*moves, **settings):
    session = free_session("knee-lift", "step-support", "knee-swing", **settings)
    return session.push(emg(*map(warm_up, (LIFT, STEP, SWING)), still(1), *map(move, moves)))


def test_in_free_play_the_exercise_picks_the_club():
    events = free(SWING, LIFT, STEP, STEP, SWING)

    assert [each.outcome.shot.club for each in shots(events)] == [
        "driver",
        "iron",
        "wood",
        "wood",
        "driver",
    ]
    assert min(each.repetition.score.total for each in shots(events)) > 70
    assert asides(events) == []


def test_free_play_abstains_between_two_exercises_but_not_for_ever():
    between = [0, 0, 1, 0.1, 1, 1]

    events = free(between, between, between)

    assert asides(events) == [(SetAsideReason.UNSURE, None)] * 2
    assert len(shots(events)) == 1


def test_free_play_asks_for_no_more_than_is_prescribed_and_can_be_ruled_out():
    allowed = free_session("knee-lift", "knee-swing")
    ruled_out = free_session("knee-lift", "knee-swing", free_play=False)

    assert sum(step.repetitions for step in allowed.schedule.steps) == 10
    assert [step.any_exercise for step in ruled_out.schedule.steps] == [False, False]
