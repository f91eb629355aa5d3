from statistics import fmean

import pytest

from myolinks.golf.courses import COURSES
from myolinks.golf.courses.design import lay_out
from myolinks.golf.hole import Lie
from myolinks.tour.cast import STYLES
from myolinks.tour.companion_shots import shots_on
from myolinks.tour.state import Match
from tests.support.tours import Member


@pytest.mark.parametrize("company", ["rival", "partner"])
@pytest.mark.parametrize(("seed", "power"), [(1, 0.85), (2, 0.35)])
def test_any_player_wins_about_two_matches_in_three(company, seed, power):
    member = Member(seed=seed)
    for today in range(40):
        member.arrive(today, company=company)
        member.finish_round(power=power)
    matches = [each.match for each in member.results if each.match and each.match.who in STYLES]
    assert 0.55 <= fmean(each.verdict == "won" for each in matches) <= 0.75


def test_a_rival_s_card_does_not_answer_the_player_s():
    good, poor = Member(), Member()
    for member in (good, poor):
        member.arrive()
    won, lost = good.finish(grade=0.9).match, poor.finish(grade=0.02).match
    assert won.card == lost.card
    assert (won.verdict, lost.verdict) == ("won", "lost")


def test_someone_who_stops_trying_is_not_handed_the_matches():
    member = Member()
    member.arrive()
    results = [member.finish_round(grade=0.02, power=0.1) for _ in range(12)]
    assert {each.match.verdict for each in results if each.match.who in STYLES} == {"lost"}


@pytest.mark.parametrize("course", COURSES)
def test_a_character_holes_out_in_the_strokes_on_their_card_and_stays_on_land(course):
    for (number, design), who in zip(enumerate(COURSES[course], 1), STYLES, strict=False):
        hole = lay_out(design, course, number, [150] * 3)
        for strokes in range(hole.par - 1, hole.par + 4):
            shots = shots_on(hole, Match(who, "opponent", (strokes,) * 9))
            assert (len(shots), shots[-1].lie) == (strokes, Lie.CUP)
            assert Lie.WATER not in {each.lie for each in shots}
            assert not any(e.from_m < s.end.z < e.to_m for e in hole.crossings for s in shots)


def test_the_ghost_plays_the_shots_that_the_player_once_did():
    member = Member(seed=3)
    member.arrive(company="ghost")
    assert member.play.event.match is None
    earlier = member.finish()
    strokes = [each.swung.stroke for each in member.turns if each.swung.stroke.hole.number == 1]

    event = member.arrive(1, company="ghost", chosen="park").event

    assert (event.match.who, event.match.card) == ("ghost", earlier.card)
    replayed = shots_on(strokes[0].hole, event.match)
    assert [each.end.z for each in replayed] == pytest.approx([e.end.z for e in strokes], abs=0.1)


def test_alone_there_is_no_match_and_the_cup_can_still_be_won():
    member = Member()
    member.turn_up([0, 3, 6, 8], 1, company="alone")
    member.finish_round()
    result = member.finish_round(grade=0.9)
    assert (result.match, result.for_cup) == (None, True)
    assert member.play.career.has("cup", "park")


def test_changing_company_in_the_middle_of_a_round_keeps_the_player_s_card():
    member = Member()
    member.turn_up([0], 12)
    card = member.play.event.round.card
    member.play.keep_company("partner")
    assert (member.play.event.round.card, member.play.event.match.role) == (card, "partner")


def guest_plays_up(guest, meter):
    while guest.may_play:
        guest.play(meter, 220)


@pytest.mark.parametrize(("meter", "verdict"), [(1.0, "lost"), (0.4, "won")])
def test_a_guest_gives_strokes_and_changes_nothing_that_is_stored(meter, verdict):
    with_guest, without = Member(), Member()
    without.arrive(company="alone")
    with_guest.arrive(company="alone").invite("opponent")
    while not with_guest.results:
        guest_plays_up(with_guest.play.guest, meter)
        assert with_guest.swing().after == without.swing().after

    (result,) = with_guest.results
    assert (result.match.who, result.match.verdict, len(result.match.card)) == ("guest", verdict, 9)
    assert result.match.ours == result.score - 7


def test_a_guest_who_never_plays_holds_nobody_up_and_the_club_s_match_stands():
    member = Member()
    member.arrive().invite("opponent")
    assert member.finish().match.who == "greenkeeper"


def test_a_guest_who_joins_late_as_a_partner_helps_only_from_there():
    member = Member()
    member.turn_up([0], 15)
    before = member.play.event.round.card
    member.play.invite("partner")
    while not member.results:
        guest_plays_up(member.play.guest, 1.0)
        member.swing(grade=0.2)
    (result,) = member.results
    assert result.match.card[: len(before)] == before
    assert result.match.ours < result.score


def test_a_guest_takes_turns_in_a_challenge():
    member = Member()
    member.arrive(chosen="longest-drive").invite("opponent")
    while not member.results:
        guest_plays_up(member.play.guest, 0.3)
        assert len(member.play.guest.points) == len(member.play.event.points) + 1
        member.swing()
    assert member.results[0].match.verdict == "won"
