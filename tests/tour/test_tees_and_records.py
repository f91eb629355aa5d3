from dataclasses import replace
from statistics import fmean

import pytest

from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.grades import grade_of
from tests.support.tours import Member


def rounds(member, n, **swing):
    member.arrive()
    return [member.finish_round(**swing) for _ in range(n)]


def first_hole_m(member):
    member.arrive(chosen="park")
    while member.play.event.challenge or member.play.event.trails:
        member.finish()
    return member.play.event.round.hole.pin.z


def test_holes_are_laid_out_for_the_starting_reach_and_the_handicap_allows_for_that():
    weak, usual = Member(), Member()
    scores = [
        fmean(e.score for e in rounds(m, 10, power=p)) for m, p in ((weak, 0.4), (usual, 0.8))
    ]
    assert all(33 <= each <= 45 for each in scores)
    assert first_hole_m(weak) < 0.7 * first_hole_m(usual)
    assert weak.play.career.handicap > usual.play.career.handicap + 3


def test_longer_clubs_lower_the_scores_and_only_a_clear_gain_promotes():
    member = Member()
    before = fmean(each.score for each in rounds(member, 10))
    handicap, hole_m = member.play.career.handicap, first_hole_m(member)

    member.club = replace(member.club, factor=1.5)
    assert fmean(each.score for each in rounds(member, 10)) < before - 2
    assert member.play.career.tees == 1

    member.club = replace(member.club, is_clear=True)
    rounds(member, 10)
    assert member.play.career.tees == 2
    assert member.play.career.has("tees", "2")
    assert member.play.career.handicap < handicap - 4
    assert first_hole_m(member) == pytest.approx(1.25 * hole_m, abs=2)


def test_a_leg_that_falls_back_keeps_its_tees_and_gets_holes_that_it_can_play():
    member = Member()
    rounds(member, 1)
    hole_m = first_hole_m(member)
    member.club = replace(member.club, factor=2, is_clear=True)
    rounds(member, 4)

    member.club = replace(member.club, factor=1, is_clear=False)
    rounds(member, 1)

    assert (member.play.career.tees, first_hole_m(member)) == (4, hole_m)


@pytest.mark.parametrize("challenge", ["longest-drive", "target-greens", "bucket"])
def test_a_perfect_challenge_can_still_be_beaten_by_a_longer_club(challenge):
    member = Member()
    member.turn_up(range(0, 42, 3), 1)
    results = []
    for factor in (1, 1, 2, 4):
        member.club = replace(member.club, factor=factor)
        member.arrive(42, chosen=challenge)
        results.append(member.finish(grade=1, power=1))
    assert [each.is_record for each in results] == [False, False, True, True]


def test_the_ladder_lengthens_after_each_holed_putt_and_not_after_a_miss():
    member = Member()
    member.turn_up(range(0, 28, 3), 1)
    member.arrive(28, chosen="putting-ladder")
    lengths_m = []
    for grade in (0.9, 0.9, 0.1, 0.9, 0.1, 0.1, 0.1)[: CHALLENGES["putting-ladder"].balls]:
        lengths_m.append(round(member.play.event.round.to_pin_m, 1))
        turn = member.swing(grade=grade)
    assert lengths_m == [1.5, 2.1, 2.9, 2.9, 4.1, 4.1, 4.1]
    assert turn.finished.score == 2.9


def test_the_weakest_player_s_shelf_fills_by_turning_up():
    member = Member()
    for today in range(84):
        member.arrive(today)
        member.swing(16, grade=0, power=0.05)
    assert len(member.play.career.trophies) >= 18
    assert {each.kind for each in member.play.career.trophies} == {"days", "course", "challenge"}


@pytest.mark.parametrize("usual", [(), (20, 25, 30) * 20, (80, 85, 90) * 20, (50,) * 5])
def test_a_better_repetition_never_gets_a_lower_grade(usual):
    grades = [grade_of(n / 200, usual) for n in range(201)]
    assert grades == sorted(grades)
    assert grades[0] < 0.01
    assert grades[-1] > 0.99


def test_a_spastic_leg_s_usual_repetition_is_graded_as_a_mild_one_s():
    assert grade_of(0.25, (20, 25, 30) * 20) == pytest.approx(grade_of(0.7, (65, 70, 75) * 20))
