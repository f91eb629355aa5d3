"""What must hold on each of the tour's holes, for any club and from wherever a ball lies."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from myolinks.golf.courses import COURSES, pars_of
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import Lie
from myolinks.golf.round import Round, settle
from myolinks.golf.shot import Club
from myolinks.golf.strokes import Swing, full_shot, kind_of, offers_short_cut, putt

HOLES = [(course, number) for course in COURSES for number in range(1, 10)]
every_hole = pytest.mark.parametrize(("course", "number"), HOLES)
RANK = {Lie.CUP: 3, Lie.GREEN: 2, Lie.FAIRWAY: 1, Lie.ROUGH: 0, Lie.SAND: 0, Lie.WATER: 0}


def any_layout(rng, course, number):
    """Lay the hole out for three clubs that may differ, from a weak wedge to a recovered driver."""
    shots_m = rng.uniform(60, 400, 3).tolist()
    return lay_out(COURSES[course][number - 1], course, number, shots_m, int(rng.integers(1, 6)))


def any_swing(rng, now):
    reach_m = rng.uniform(120, 480)
    gold = (
        bool(rng.random() < 0.5) if offers_short_cut(now, reach_m) and rng.random() < 0.8 else None
    )
    side, firm = int(rng.choice([-1, 1])), bool(rng.random() < 0.5)
    return Swing(Club.IRON, reach_m, rng.random(), rng.random(), side, firm, gold, rng.random())


def improved(rng, swing):
    """Better some parts of the swing. The side of the miss and its direction may change freely."""

    def up(value):
        return value + (1 - value) * rng.random() ** 3 * (rng.random() < 0.6)

    return replace(
        swing,
        power=up(swing.power),
        grade=up(swing.grade),
        wind=1 - up(1 - swing.wind),
        gold=swing.gold if swing.gold is None else swing.gold or bool(rng.random() < 0.5),
        side=int(rng.choice([-1, 1])),
        too_firm=bool(rng.random() < 0.5),
    )


def stroke(now, swing, putting=True):
    is_putt = kind_of(now, swing.reach_m) == "putt"
    to = putt(now, swing) if is_putt else full_shot(now, swing, putting=putting)
    return settle(now, to.shot, to.end, to.lie, to.given, lambda _number: now.hole)


def left_m(played):
    ball = played.end if played.hole_score else played.after.ball
    return ball.distance_to(played.hole.pin)


@every_hole
def test_a_better_swing_never_leaves_a_worse_position(course, number):
    rng = np.random.default_rng(HOLES.index((course, number)))
    for _ in range(40):
        now, putting = Round(any_layout(rng, course, number)), rng.random() < 0.8
        while now:
            swing = any_swing(rng, now)
            worse, better = stroke(now, swing, putting), stroke(now, improved(rng, swing), putting)
            assert left_m(better) <= left_m(worse) + 1e-6
            assert RANK[better.lie] >= RANK[worse.lie]
            if worse.hole_score:
                assert better.hole_score <= worse.hole_score
            now = None if worse.hole_score else worse.after


@every_hole
@pytest.mark.parametrize("worst", [False, True])
def test_the_hole_ends_and_no_ball_comes_to_rest_in_a_crossing(course, number, worst):
    rng = np.random.default_rng(HOLES.index((course, number)))
    for _ in range(10):
        hole = any_layout(rng, course, number)
        now = Round(hole)
        for _ in range(hole.par + 3):
            swing = any_swing(rng, now)
            played = stroke(now, replace(swing, power=0, grade=0) if worst else swing)
            if played.hole_score:
                break
            now = played.after
            assert not any(each.from_m <= now.ball.z <= each.to_m for each in hole.crossings)
        assert 1 <= played.hole_score <= hole.par + 3


@every_hole
@pytest.mark.parametrize("reach_m", [120, 220, 400])
def test_good_swings_reach_the_green_with_two_putts_in_hand(course, number, reach_m):
    hole = lay_out(COURSES[course][number - 1], course, number, [0.84 * reach_m] * 3)
    now = Round(hole)
    for _ in range(hole.par - 2):
        if now.lie is not Lie.GREEN:
            power = 1 if kind_of(now, reach_m) == "approach" else 0.85
            gold = False if offers_short_cut(now, reach_m) else None
            now = stroke(now, Swing(Club.IRON, reach_m, power, 0.75, gold=gold)).after
    assert now.lie is Lie.GREEN


@pytest.mark.parametrize("course", COURSES)
def test_a_course_is_par_36_and_bends_climbs_crosses_and_tempts(course):
    holes = [lay_out(each, course, n, [185] * 3) for n, each in enumerate(COURSES[course], 1)]
    assert (len(holes), sum(pars_of(course))) == (9, 36)
    for feature in ("bends", "heights", "crossings", "short_cut"):
        assert sum(bool(getattr(each, feature)) for each in holes) >= 2, feature
    assert all(a.at_m < b.at_m for each in holes for a, b in pairwise(each.heights))


def test_no_two_holes_are_the_same():
    designs = [design for course in COURSES.values() for design in course]
    assert len(set(designs)) == 54


@pytest.mark.parametrize("kind", ["carry", "corner"])
def test_the_gold_line_earns_the_short_cut_and_under_it_the_golfer_lays_up_on_the_fairway(kind):
    holes = (lay_out(each, "park", n, [185] * 3) for n, each in enumerate(COURSES["park"], 1))
    tee = Round(next(each for each in holes if each.short_cut and each.short_cut.kind == kind))
    swing = Swing(Club.DRIVER, 220, power=0.85, grade=0)

    under, over = (full_shot(tee, replace(swing, gold=g), putting=True) for g in (False, True))

    assert (under.lie, under.laid_up, over.lie, over.laid_up) == ("fairway", True, "fairway", False)
    assert over.end.z > under.end.z + 30


def test_the_same_steady_putt_drops_from_two_metres_and_not_from_ten():
    hole = lay_out(COURSES["park"][0], "park", 1, [185] * 3)
    near, far = (Round(hole, replace(hole.pin, z=hole.pin.z - m), Lie.GREEN) for m in (2, 10))
    swing = Swing(Club.PUTTER, 220, 1, grade=0.7)
    assert (putt(near, swing).lie, putt(far, swing).lie) == (Lie.CUP, Lie.GREEN)
