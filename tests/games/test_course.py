from dataclasses import replace

import pytest

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.games.course import Course
from myolinks.games.game import GameConfig
from myolinks.golf.hole import Lie, Spot
from myolinks.golf.round import first_tee
from myolinks.golf.shot import Club
from myolinks.sources.leg import PROFILES
from myolinks.sources.simulator import Simulator
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.exercises import GAIT_PROGRAMME
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.scoring import Hint
from myolinks.therapy.session import Session
from myolinks.therapy.steps import steps_of
from tests.support.signals import play, shots, swing
from tests.support.simulation import play_out

GAIT = tuple(Assignment(exercise=each, sets=1, repetitions=3) for each in GAIT_PROGRAMME)
TEE = first_tee([Club.DRIVER] * 3)
GREEN = replace(TEE, ball=Spot(0, TEE.hole.pin.z - 8), lie=Lie.GREEN, strokes=2)


def test_the_course_asks_for_exactly_what_was_prescribed_each_with_its_club():
    prescription = Prescription(assignments=GAIT, standing_allowed=True, rest_s=0)
    config = SessionConfig(prescription, 1000, SIX_SENSORS)
    course = Course(config, GameConfig())
    session = Session(config, course)
    clubs = dict(zip(GAIT_PROGRAMME, ("wedge", "iron", "driver", "wood"), strict=True))
    played = shots(play_out(session, Simulator(PROFILES["middling"], seed=2, block_s=0.2)))
    assert [each.exercise_id for each in played] == [e for e in GAIT_PROGRAMME for _ in range(3)]
    assert all(each.outcome.shot.club in (clubs[each.exercise_id], Club.PUTTER) for each in played)
    assert len(course.round.card) >= 2


def test_standing_exercises_are_left_out_unless_they_are_allowed():
    prescription = Prescription(assignments=(*GAIT, Assignment(exercise="knee-extension")))
    steps = steps_of(SessionConfig(prescription, 1000, SIX_SENSORS))
    assert {step.exercise.id for step in steps} == {"knee-extension"}
    with pytest.raises(ValueError, match="standing is not allowed"):
        Prescription(assignments=GAIT)


@pytest.mark.parametrize(
    ("effort", "hold_s", "lie", "hint"),
    [
        (0.7, 2.0, Lie.CUP, Hint.WELL_DONE),
        (1.3, 2.0, Lie.GREEN, Hint.EASE_OFF),
        (0.45, 2.0, Lie.GREEN, Hint.PUSH_HARDER),
        (0.7, 0.5, Lie.GREEN, Hint.HOLD_LONGER),
    ],
)
def test_a_putt_drops_only_when_the_bar_is_held_in_its_band(effort, hold_s, lie, hint):
    (putt,) = play(swing(effort, effort, hold_s=hold_s), on_course=GREEN)
    assert (putt.outcome.shot.club, putt.outcome.stroke.lie, putt.repetition.score.hint) == (
        "putter",
        lie,
        hint,
    )


@pytest.mark.parametrize("setting", [{"putting": False}, {"feedback": "hidden"}])
def test_without_putting_the_green_ends_the_hole(setting):
    played = play(*[swing(1.3, 1.3)] * 3, on_course=TEE, **setting)
    assert [each.outcome.stroke.hole.number for each in played] == [1, 1, 2]
    assert Club.PUTTER not in [each.outcome.shot.club for each in played]
