from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from myolinks.games.strikes import strike_of
from myolinks.golf.shot import Club, hit
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.scoring import Hint
from myolinks.therapy.shapes import outline
from myolinks.therapy.tasks.reach import Reach
from tests.support.signals import emg, new_session, play, rest, shots, swing, warm_up

seeds = st.integers(0, 1000)
challenges = st.builds(Challenge, st.integers(1, 10), st.integers(1, 10), st.floats(0.2, 3))


@cache
def calibration():
    return play(swing())[0].calibration


def assert_no_worse(better, worse, slack):
    better_shot, worse_shot = (hit(Club.DRIVER, strike_of(each)) for each in (better, worse))
    assert better.total >= worse.total - slack
    assert better_shot.distance_m >= worse_shot.distance_m - slack
    assert abs(better_shot.offline_m) <= abs(worse_shot.offline_m) + slack


@settings(max_examples=200)
@given(
    seed=seeds,
    challenge=challenges,
    gains=st.tuples(st.floats(1, 4), st.floats(1, 4), st.floats(0, 1)),
)
def test_more_effort_or_less_spasticity_never_scores_worse(seed, challenge, gains):
    rng = np.random.default_rng(seed)
    activation = swing(*rng.uniform(0.1, 2, 3), vastus_after_s=rng.uniform(-1, 1))[::20]
    activation *= rng.uniform(0.6, 1.4, activation.shape)
    worse, better = (
        Reach(challenge).score(each, outline(each[:, :2]).shape, calibration())
        for each in (activation, activation * gains)
    )
    assert_no_worse(better, worse, slack=1e-6)


@given(
    seed=seeds,
    effort=st.floats(0.55, 1.5),
    calf=st.floats(0, 1),
    gains=st.tuples(st.floats(1, 2), st.floats(1, 2), st.floats(0, 1)),
)
def test_the_same_holds_from_raw_signal_to_shot(seed, effort, calf, gains):
    (worse,) = play(swing(effort, effort, calf), seed=seed)
    (better,) = play(swing(effort, effort, calf) * gains, seed=seed)
    # The noise floor does not scale with the effort, which is worth a fraction of a point.
    assert_no_worse(better.repetition.score, worse.repetition.score, slack=0.5)


@given(seed=seeds, gap_s=st.floats(0.4, 0.9))
def test_the_same_effort_in_the_wrong_order_scores_lower_on_form(seed, gap_s):
    levels = [swing(vastus_after_s=gap_s), swing(vastus_after_s=-gap_s)]
    right, wrong = shots(new_session().push(emg(warm_up(vastus_after_s=gap_s), *levels, seed=seed)))
    assert wrong.repetition.score.form < right.repetition.score.form - 25
    assert wrong.repetition.score.hint is Hint.MATCH_TEMPLATE


def test_a_slower_repetition_keeps_its_form():
    (slow,) = play(swing(hold_s=2))
    assert slow.repetition.score.form > 85


def test_a_tense_calf_pulls_the_shot_off_line():
    relaxed, tense = play(swing(calf=0.1), swing(calf=0.9))
    assert tense.outcome.shot.offline_m < -abs(relaxed.outcome.shot.offline_m) - 10
    assert tense.repetition.score.hint is Hint.RELAX_WATCHED_MUSCLE


def test_the_weaker_muscle_counts_most():
    even, lopsided = play(swing(0.9, 0.9), swing(1.4, 0.4))
    assert lopsided.outcome.shot.distance_m < even.outcome.shot.distance_m - 50
    assert lopsided.repetition.score.hint is Hint.PUSH_HARDER
    assert lopsided.repetition.score.hint_muscle == "vastus-medialis"


def test_a_short_hold_is_no_success():
    short, long = (each.repetition.score for each in play(swing(), swing(hold_s=3), hold_s=2))
    assert (short.success, short.hint, long.success) == (False, Hint.HOLD_LONGER, True)
    assert short.reach < long.reach


def test_difficulty_raises_the_line():
    easy, hard = (play(swing(0.8, 0.8), difficulty=level)[0].repetition.score for level in (1, 10))
    assert easy.success
    assert not hard.success
    assert hard.total < easy.total - 30


def test_sensitivity_changes_only_what_a_miss_costs():
    levels = [swing(0.55, 0.55, 0), rest(1), swing(1.1, 1.1, 0)]
    gentle, steep = (
        [p.outcome.shot.distance_m for p in play(*levels, sensitivity=s)] for s in (1, 10)
    )
    assert steep[0] < gentle[0] - 20
    assert steep[1] == pytest.approx(gentle[1])
