"""Trends, the gain and the baseline, from days whose amplitudes are given."""

import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from myolinks.emg.muscles import Muscle
from myolinks.therapy.recovery.days import Activation, Day, merge_days
from myolinks.therapy.recovery.estimates import baseline_of, gain_four_weeks_ago
from myolinks.therapy.recovery.trends import trends_of

SHIN, CALF = Muscle.TIBIALIS_ANTERIOR, Muscle.GASTROCNEMIUS_MEDIALIS
RANK = {"falling": -1, "steady": 0, "too-early": 0, "rising": 1}


def days_of(amplitudes_uv, ratios=None, stretch="home", first=1):
    ratios = [0.5] * len(amplitudes_uv) if ratios is None else ratios
    return [
        Day(n, stretch, Activation(12, {SHIN: uv}, {SHIN: uv}, {SHIN: 2}, CALF, ratio, False))
        for n, (uv, ratio) in enumerate(zip(amplitudes_uv, ratios, strict=True), first)
    ]


def trends(days):
    return trends_of(days, today=days[-1].number)


def noisy(seed, n_days, spread=0.14, factor=1.0):
    growth = factor ** np.linspace(0, 1, n_days)
    return 50 * growth * np.random.default_rng(seed).lognormal(0, spread, n_days)


def gain(days, stretch="home"):
    return baseline_of(days, stretch, [SHIN]).gain


@pytest.mark.parametrize("spread", [0.14, 0.28, 0.65])
def test_unchanged_patients_seldom_get_a_trend_however_much_their_days_vary(spread):
    found = Counter(trends(days_of(noisy(n, 15, spread))).activation.direction for n in range(300))
    assert found["steady"] >= 275


def test_the_interval_holds_the_true_change_for_nineteen_in_twenty():
    found = [trends(days_of(noisy(seed, 15, factor=2))).activation for seed in range(200)]
    assert 180 <= sum(each.low < 2 < each.high for each in found) < 200
    assert sum(each.direction == "rising" for each in found) >= 195


@pytest.mark.parametrize(("n_before", "n_after"), [(17, 3), (6, 3), (6, 7), (10, 10)])
def test_a_leg_that_loses_three_quarters_is_falling_from_the_third_day(n_before, n_after):
    for seed in range(20):
        amplitudes_uv = noisy(seed, n_before + n_after) * ([1] * n_before + [0.25] * n_after)
        trend = trends(days_of(amplitudes_uv)).activation
        assert trend.direction == "falling"


def test_a_collapse_outweighs_the_weeks_of_recovery_before_it():
    trend = trends(days_of([*np.linspace(40, 80, 17), 15, 15, 15])).activation
    assert (trend.direction, trend.sudden) == ("falling", True)


def test_five_days_are_too_few_and_old_days_do_not_count():
    doubling = days_of([10, 20, 40, 80, 160, 320])
    assert trends(doubling[:5]).activation.direction == "too-early"
    assert trends(doubling).activation.direction == "rising"
    assert trends_of(doubling, today=100).activation.direction == "too-early"


def test_a_new_device_is_no_trend_and_takes_no_gain_away():
    before = days_of(np.geomspace(30, 60, 20))
    after = days_of([12, 13, 12, 11, 13, 12], stretch="new", first=21)
    flat = [*days_of([60, 62, 58, 61, 59, 60]), *after]

    assert trends(flat).activation.direction == "steady"
    assert gain([*before, *after], "new") == pytest.approx(gain(before), abs=0.1)
    assert gain(before) == pytest.approx(math.log(2), abs=0.05)
    assert baseline_of(before, "new", [SHIN]).usual_uv == {}


def test_the_gain_outlasts_a_restart_on_a_day_of_play_and_a_return_to_the_old_device():
    before = days_of(np.geomspace(30, 60, 40))
    same_day = days_of([12, 13, 12], stretch="new", first=40)
    back = days_of([60], first=43)

    assert gain([*before, *same_day], "new") == pytest.approx(math.log(2), abs=0.05)
    for stretch in ("new", "home"):
        assert gain([*before, *same_day, *back], stretch) == pytest.approx(math.log(2), abs=0.05)


def test_two_devices_used_in_turn_count_one_recovery_once():
    home, clinic = (days_of(np.geomspace(30, 60, 20), stretch=each) for each in ("home", "clinic"))
    assert gain(merge_days([*home, *clinic])) == pytest.approx(gain(home))


def test_the_gain_has_no_cap_and_an_unchanged_leg_is_not_told_of_one():
    assert gain(days_of(np.geomspace(5, 500, 84))) == pytest.approx(math.log(100), rel=0.02)
    assert gain(days_of(np.geomspace(60, 30, 20))) == 0
    told = [baseline_of(days_of(noisy(n, 40)), "home", [SHIN]).gain_is_clear for n in range(200)]
    assert sum(told) <= 2


def test_one_bad_day_leaves_the_baseline_and_two_move_it():
    def usual_uv(*amplitudes_uv):
        return baseline_of(days_of(amplitudes_uv), "home", [SHIN]).usual_uv[SHIN]

    assert usual_uv(50, 50, 50, 50, 12) == pytest.approx(50)
    assert usual_uv(50, 50, 50, 12, 12) == pytest.approx(12)


logs = st.floats(-1.5, 1.5)
improvements = st.sampled_from([0, 0, 0, 0.01, 0.1, 0.6])


@settings(max_examples=300)
@given(st.lists(st.tuples(logs, improvements), min_size=6, max_size=24), st.floats(-0.2, 0.2))
def test_more_effort_or_less_co_contraction_as_days_go_by_never_looks_worse(days, slope):
    noise, steps = np.transpose(days)
    before = np.exp(noise / 3 + slope * np.arange(len(days)))
    better = np.exp(np.cumsum(steps))
    # Co-contraction is judged with 0.03 added, under which a muscle is simply quiet.
    worse = trends(days_of(50 * before, 1e3 * before - 0.03))
    stronger = trends(days_of(50 * before * better, 1e3 * before / better - 0.03))

    assert RANK[stronger.activation.direction] >= RANK[worse.activation.direction]
    assert RANK[stronger.co_contraction.direction] <= RANK[worse.co_contraction.direction]


def test_a_run_of_ten_lucky_days_is_not_yet_told_as_a_gain():
    logs = [4.17, 4.29, 4.63, 4.53, 4.61, 4.34, 4.86, 5.18, 5.03, 4.92]
    baseline = baseline_of(days_of(np.exp(logs)), "home", [SHIN])
    assert (baseline.gain > 0.5, baseline.gain_is_clear) == (True, False)


@pytest.mark.parametrize(("last_weeks_rise", "least", "most"), [(0.0, 0, 1), (0.5, 30, 40)])
def test_four_weeks_ago_is_shown_for_a_leg_that_still_gains_and_not_for_one_that_has_stopped(
    last_weeks_rise, least, most
):
    path = np.concatenate([np.linspace(0, 1, 40), 1 + np.linspace(0, last_weeks_rise, 50)])
    shown = 0
    for seed in range(40):
        days = days_of(30 * np.exp(path + np.random.default_rng(seed).normal(0, 0.17, 90)))
        shown += gain_four_weeks_ago(days, days[-1].number) is not None
    assert least <= shown <= most
