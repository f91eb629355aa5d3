from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from myolinks.golf.course import PARS, lay_out
from myolinks.golf.hole import Lie, Spot
from myolinks.golf.round import Round, first_tee, play_putt, play_shot
from myolinks.golf.shot import Club, Strike, Touch

CLUBS = st.sampled_from([Club.DRIVER, Club.WOOD, Club.IRON, Club.WEDGE])
SHARE = st.floats(0, 1)


def stroke(before, club, power, error, putting=True):
    if before.lie is Lie.GREEN:
        return play_putt(before, Touch(power, error > 0), [club] * 3)
    return play_shot(before, club, Strike(power, error), [club] * 3, putting=putting)


@pytest.mark.parametrize("club", [Club.DRIVER, Club.WEDGE])
def test_good_shots_with_any_club_reach_each_green_with_two_putts_in_hand(club):
    for number, par in enumerate(PARS, 1):
        now = Round(lay_out(number, [club] * 3))
        for _ in range(par - 2):
            assert now.lie is not Lie.GREEN
            now = stroke(now, club, 0.85, 0.05).after
        assert now.lie is Lie.GREEN
        assert stroke(now, club, 1, 0).hole_score == par - 1


@given(CLUBS, st.lists(st.tuples(SHARE, st.floats(-1, 1)), min_size=1), st.booleans())
def test_nine_holes_end_however_badly_they_are_played(club, strikes, putting):
    now = first_tee([club] * 3)
    for n in range(36 + 9 * 3):
        now = stroke(now, club, *strikes[n % len(strikes)], putting).after
        assert now.lie not in (Lie.WATER, Lie.CUP)
        assert putting or now.lie is not Lie.GREEN
        if now.total:
            break
    assert all(1 <= strokes <= par + 3 for strokes, par in zip(now.card, PARS, strict=True))
    assert stroke(now, club, 0.5, 0).after.card == ()


@settings(max_examples=300)
@given(CLUBS, st.integers(1, 9), st.floats(-40, 40), SHARE, SHARE, SHARE, SHARE, SHARE)
def test_a_better_strike_never_ends_further_from_the_pin(club, number, x, along, a, b, c, d):
    hole = lay_out(number, [club] * 3)
    ball = Spot(x, along * hole.pin.z)
    before = Round(hole, ball, hole.lie_at(ball))
    better = stroke(before, club, max(a, b), min(c, d) or 1e-9)
    worse = stroke(before, club, min(a, b), max(c, d) or 1e-9)
    assert better.end.distance_to(hole.pin) <= worse.end.distance_to(hole.pin) + 1e-6


def test_wide_shots_find_rough_sand_and_water_and_water_costs_no_stroke():
    tee = first_tee([Club.DRIVER] * 3)
    strokes = [
        stroke(tee, Club.DRIVER, power / 10, error / 10)
        for power in range(11)
        for error in range(-10, 11)
    ]
    assert {each.lie for each in strokes} == {Lie.FAIRWAY, Lie.ROUGH, Lie.SAND, Lie.WATER}
    wet = next(each for each in strokes if each.lie is Lie.WATER)
    assert wet.after.strokes == 1
    assert wet.after.to_pin_m == pytest.approx(wet.end.distance_to(wet.hole.pin))
    assert tee.hole.lie_at(wet.after.ball) is Lie.ROUGH


def test_a_firm_putt_runs_past_and_a_soft_one_stays_short():
    tee = first_tee([Club.IRON] * 3)
    green = replace(tee, ball=Spot(0, tee.hole.pin.z - 8), lie=Lie.GREEN)
    firm, soft = (play_putt(green, Touch(0.2, too_firm), []) for too_firm in (True, False))
    assert soft.end.z < tee.hole.pin.z < firm.end.z
