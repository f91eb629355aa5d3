"""Whole days through the live engine, on made-up signal."""

import copy
from functools import cache
from statistics import fmean

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.made_up_days import new_patient, play
from myolinks.emg.muscles import Muscle
from myolinks.therapy.scoring import Hint
from tests.support.signals import emg, rest, swing

SHIN = Muscle.TIBIALIS_ANTERIOR
RANK = {"falling": -1, "steady": 0, "rising": 1}


def day(played=(1, 1, 0.3), warm_up=None, n=4, seed=0, **shape):
    warm_up = played if warm_up is None else warm_up
    return emg(rest(3), *[swing(*warm_up, **shape)] * 3, *[swing(*played, **shape)] * n, seed=seed)


def first_day(samples_uv):
    return play(new_patient(), samples_uv).days[0]


@cache
def _after_four_days():
    patient = new_patient()
    for seed in range(4):
        play(patient, day(seed=seed, n=3))
    return patient


def next_day(samples_uv):
    return play(copy.deepcopy(_after_four_days()), samples_uv).days[-1]


def mean(replayed, part="total"):
    return fmean(getattr(each.repetition.score, part) for each in replayed.shots)


def test_a_lazy_warm_up_is_marked_and_does_not_pay():
    lazy_warm_up = (0.3, 0.3, 0.09)
    honest, lazy = next_day(day()), next_day(day(warm_up=lazy_warm_up))
    half = next_day(day((0.5, 0.5, 0.15), lazy_warm_up))

    assert [each.low_warm_up for each in (honest, lazy, half)] == [False, True, True]
    assert mean(lazy) <= mean(honest)
    assert mean(half) < mean(honest) - 15
    # Nor does it make tomorrow easier.
    yesterday = _after_four_days().days[-1].shots[-1].carried_difficulty
    assert half.shots[-1].carried_difficulty == yesterday


def test_the_lines_rise_when_play_shows_more_than_the_first_warm_up():
    played = first_day(day(warm_up=(0.4, 0.4, 0.1), n=5)).shots

    first, last = (each.calibration.targets[0].effort_uv for each in (played[0], played[-1]))
    assert last == pytest.approx(2.5 * first, rel=0.2)
    assert played[-1].repetition.score.total < played[0].repetition.score.total


def test_a_day_with_quieter_sensors_is_still_playable():
    quieter = next_day(day((0.7, 0.7, 0.2), n=8))

    assert not quieter.low_warm_up
    assert fmean(each.repetition.score.success for each in quieter.shots) >= 0.6


def test_a_tense_calf_costs_the_same_whatever_the_warm_up():
    quiet, tense = first_day(day()), first_day(day((1, 1, 3)))
    after_a_quiet_warm_up = first_day(day((1, 1, 3), warm_up=(1, 1, 0.1)))

    assert mean(tense) < mean(quiet) - 8
    assert mean(tense, "isolation") == pytest.approx(
        mean(after_a_quiet_warm_up, "isolation"), abs=1
    )


def test_a_spastic_leg_still_succeeds_and_is_praised_for_beating_its_own_usual():
    usual, quieter = first_day(day((1, 1, 3))), first_day(day((1, 1, 2), warm_up=(1, 1, 3)))

    assert all(each.repetition.score.success for each in usual.shots)
    assert usual.shots[0].repetition.score.hint is Hint.RELAX_WATCHED_MUSCLE
    assert quieter.shots[0].repetition.score.hint is Hint.WELL_DONE


def test_a_silent_shin_is_named_earns_a_modest_shot_and_its_flicker_earns_more():
    silent, flicker = (0, 1, 0.1), (0.04, 1, 0.1)
    quiet, stirring = first_day(day(silent)), first_day(day(flicker, warm_up=silent))
    working = first_day(day((1, 1, 0.1)))

    assert (quiet.silent, working.silent) == ((SHIN,), ())
    assert 10 < mean(quiet) < mean(stirring) - 10 < mean(working) - 20
    assert all(each.repetition.score.success for each in quiet.shots)
    hints = [each.shots[0].repetition.score for each in (quiet, stirring)]
    assert [(each.hint, each.hint_muscle) for each in hints] == [
        (Hint.WAKE_MUSCLE, SHIN),
        (Hint.FLICKER, SHIN),
    ]


@pytest.mark.parametrize("tense_for_s", [14, 40])
def test_a_calf_that_is_tense_at_rest_is_not_taken_for_noise(tense_for_s):
    levels = np.concatenate([rest(3), *[swing(calf=3)] * 6])
    levels[: 1000 * tense_for_s, 2] = 3

    assert mean(first_day(emg(levels)), "isolation") < 15


def test_holding_one_muscle_back_in_the_warm_up_is_marked_too():
    assert next_day(day(warm_up=(0.33, 1, 0.3))).low_warm_up


def test_a_leg_that_has_lost_three_quarters_can_still_succeed_but_scores_little():
    played = next_day(day((0.25, 0.25, 0.08), n=7)).shots

    assert [each.repetition.score.success for each in played] == [False] * 3 + [True] * 4
    assert max(each.repetition.score.total for each in played) < 30


def test_a_shin_that_goes_silent_after_the_warm_up_is_soon_played_as_faint():
    played = first_day(day((0, 1, 0.3), warm_up=(1, 1, 0.3), n=8))

    last = played.shots[-1].repetition.score
    assert (played.silent, last.success, last.hint) == ((SHIN,), True, Hint.WAKE_MUSCLE)
    assert 15 < last.total < 35


def two_humps():
    levels = swing(hold_s=2)
    return (
        levels
        * np.interp(np.arange(len(levels)), [700, 900, 1700, 1900], [1, 0.4, 0.4, 1])[:, None]
    )


def test_a_jerky_warm_up_does_not_become_the_pattern_to_match():
    after_jerky = next_day(emg(rest(3), *[two_humps()] * 6))
    after_smooth = next_day(emg(rest(3), *[swing()] * 3, *[two_humps()] * 3))

    assert mean(after_jerky, "form") == pytest.approx(mean(after_smooth, "form"), abs=3)
    assert mean(after_jerky, "form") < mean(next_day(day()), "form") - 15


def test_a_smoother_pattern_costs_nothing_and_becomes_the_template():
    jerky = [two_humps()] * 3
    played = first_day(emg(rest(3), *jerky, *jerky[:1], *[swing()] * 4, *jerky[:1])).shots
    forms = [each.repetition.score.form for each in played]

    assert min(forms[:5]) > 85
    assert forms[5] < forms[0] - 15


def test_in_a_step_a_calf_that_fires_at_heel_strike_is_a_fault_though_always_done_so():
    def step(calf_after_s):
        # The made-up signal's first two channels stand for the thigh and the calf here.
        samples_uv = day(vastus_after_s=calf_after_s)[:, :2]
        patient = new_patient("step-support")
        list(
            patient.play(samples_uv, 1000, (Muscle.VASTUS_MEDIALIS, Muscle.GASTROCNEMIUS_MEDIALIS))
        )
        return patient.days[0]

    late, together, early = step(0.5), step(0), step(-0.3)

    assert mean(late, "form") > 85
    assert max(mean(together, "form"), mean(early, "form")) < 45
    assert early.shots[0].repetition.score.hint is Hint.START_LATER


@settings(max_examples=2)
@given(
    seed=st.integers(0, 1000),
    growth=st.floats(0.85, 1.05),
    lazy=st.lists(st.floats(0.3, 1), min_size=6, max_size=6),
)
def test_more_effort_less_co_contraction_or_honest_warm_ups_never_look_worse(seed, growth, lazy):
    gains = np.random.default_rng(seed).lognormal(0, 0.1, (6, 3))

    def trends(effort=1.0, calf=1.0, warm_ups=lazy):
        patient = new_patient()
        for n, (gain, share) in enumerate(zip(gains, warm_ups, strict=True)):
            levels = gain * [(growth * effort) ** n, (growth * effort) ** n, 0.6 * calf**n]
            play(patient, day(levels, share * levels, n=2, seed=seed + n))
        return patient.trends

    usual, honest, better = trends(), trends(warm_ups=[1] * 6), trends(effort=1.2, calf=0.8)

    assert honest.activation.change == pytest.approx(usual.activation.change, rel=0.02)
    for each in (honest, better):
        assert RANK[each.activation.direction] >= RANK[usual.activation.direction]
        assert RANK[each.co_contraction.direction] <= RANK[usual.co_contraction.direction]
    assert better.activation.change > usual.activation.change
