import gc
import sys

import numpy as np
import pytest

from myolinks.therapy.detection.trial_finder import TrialFinder
from tests.support.detection import TARGETS, frames_of, trials_in
from tests.support.signals import RATE_HZ, rest, swing

FAINT = 0.035  # with the noise, 1.5 times the RMS at rest


def starts_s(trials):
    return [each.times_s(trials.movement)[0] for each in trials.bursts]


def test_a_slow_patient_keeps_their_trials_and_the_wait_is_not_kept():
    frames = frames_of(rest(3), swing(), rest(130), swing(), rest(20), swing())
    finder = TrialFinder(TARGETS, RATE_HZ)

    assert not any(map(finder.push, frames[:6500]))
    gc.collect()
    holders = [sys.getrefcount(each) for each in frames[:6500]]
    assert (finder.n_found, finder.unheard) == (1, None)
    assert sum(count > min(holders) for count in holders) < 2000

    trials = next(filter(None, map(finder.push, frames[6500:])))
    assert starts_s(trials) == pytest.approx([3, 136.6, 160.2], abs=0.2)


@pytest.mark.parametrize(
    "three",
    [
        [swing(), swing(0.33, 0.33), swing()],
        [swing(0.33, 0.33), swing(0.33, 0.33), swing()],
        [swing(hold_s=3.3), swing(hold_s=3.3), swing(hold_s=0.8)],
        [swing(hold_s=0.8), swing(hold_s=3.3), swing(hold_s=0.8)],
    ],
)
def test_trials_that_differ_threefold_pass_within_a_second_of_the_third(three):
    assert trials_in(frames_of(rest(0.5), *three)[:-50])


def test_a_wildly_uneven_trial_is_outwaited_and_the_others_are_kept():
    trials = trials_in(frames_of(rest(3), swing(), swing(hold_s=12), swing(), swing()))

    assert starts_s(trials) == pytest.approx([3, 21.2, 24.8], abs=0.2)


def test_a_pause_loses_only_the_trial_under_way():
    finder = TrialFinder(TARGETS, RATE_HZ)
    assert not any(map(finder.push, frames_of(rest(3), swing(), swing(), swing()[:1000])))

    finder.interrupt()

    assert not any(map(finder.push, frames_of(rest(4))))
    assert any(map(finder.push, frames_of(rest(1), swing())))


@pytest.mark.parametrize("tibialis", [FAINT, 0])
def test_faint_trials_are_found_whole_and_rest_is_measured_without_bias(tibialis):
    frames = frames_of(rest(3), *[swing(tibialis, FAINT, calf=0, hold_s=1.7)] * 3)

    trials = trials_in(frames)

    at_rest_uv = np.mean([each.envelope_uv for each in frames_of(rest(20))], axis=0)
    assert trials.rest_uv == pytest.approx(at_rest_uv, rel=0.03)
    for start_s, burst in zip([3, 7.3, 11.6], trials.bursts, strict=True):
        assert burst.frames[0].time_s < start_s + 0.15
        assert burst.frames[-1].time_s > start_s + 2.15
