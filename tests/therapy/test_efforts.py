"""The detector on days made of real contractions."""

import numpy as np
import pytest

from benchmarks import efforts
from myolinks.therapy.detection.survey import survey
from tests.support.detection import played_s
from tests.support.signals import rest, swing


def outcome_of(day):
    return efforts.outcome(efforts.frames_of(day), day.ends_s)


@pytest.mark.parametrize(("trials", "play"), [(1, 1), (0.3, 1), (1, 0.5), (1, 0.35)])
def test_every_effort_is_decided_as_the_leg_lets_go(data, trials, play):
    found = outcome_of(efforts.clear_day(np.random.default_rng(0), trials, play))

    assert (found.warmed_up, found.false_alarms) == (True, 0)
    # Efforts vary, so one of those at 35 % may be far weaker still.
    assert len(found.delays_s) >= (11 if play < 0.5 else 12)
    assert 0 < np.median(found.delays_s) < 0.35


@pytest.mark.parametrize("real_rest", [False, True])
@pytest.mark.parametrize("contrasts", [[1.5, 1.5, 1], [1, 1.5, 1]])
def test_efforts_at_one_and_a_half_times_the_noise_play(data, contrasts, real_rest):
    found = outcome_of(efforts.day(np.random.default_rng(0), contrasts, real_rest=real_rest))

    assert len(found.delays_s) >= 9
    assert found.false_alarms == 0


def drifting_rest(n_efforts):
    rng = np.random.default_rng(0)
    day = efforts.day(rng, [1.5, 1.5, 1], real_rest=False, n_efforts=n_efforts, then_s=120)
    return efforts.drifting(rng, day)


def test_drifting_rest_after_a_faint_warm_up_gives_no_shot(data):
    assert outcome_of(drifting_rest(3)) == efforts.Outcome(True, [], 0)


def test_drifting_rest_passes_for_neither_trials_nor_repetitions(data):
    frames = efforts.frames_of(drifting_rest(0))

    assert not efforts.outcome(frames, []).warmed_up
    assert not survey(frames, efforts.TARGETS, 1000).found


@pytest.mark.parametrize("level", [0.45, 1])
def test_a_hold_of_ten_seconds_is_one_repetition(level):
    ((start_s, end_s),) = played_s(rest(3), *[swing()] * 3, swing(level, level, hold_s=10))

    assert end_s - start_s == pytest.approx(10.6, abs=0.4)
