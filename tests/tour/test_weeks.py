import pytest

from myolinks.golf.courses import COURSES
from myolinks.tour.calendar import Week
from myolinks.tour.play import Allowed
from tests.support.tours import Member


def weekdays(*days, weeks=12):
    return [7 * week + day for week in range(weeks) for day in days]


@pytest.mark.parametrize(
    ("days", "shots"), [((0, 1, 2, 3, 4), 16), ((0, 2, 4), 16), ((0, 3), 24), (range(7), 60)]
)
def test_any_usual_dose_meets_something_new_each_week_and_all_six_courses(days, shots):
    member, seen, weeks_with_news = Member(len(days)), set(), set()
    for today in weekdays(*days):
        member.arrive(today)
        member.swing(shots)
        for event in (each.swung.after for each in member.turns[-shots:]):
            met = {event.course, event.challenge, event.match and event.match.who} - {None}
            weeks_with_news |= {today // 7} if met - seen else set()
            seen |= met
    assert seen >= set(COURSES)
    assert weeks_with_news == set(range(12))


def test_the_tour_waits_for_someone_who_was_away_and_takes_nothing():
    member = Member()
    member.turn_up(range(5), 20)
    before = member.turns[-1].after

    back = member.arrive(4 + 200)

    assert back.career.week == 2
    assert (back.career.trophies, back.career.tees) == (before.career.trophies, 1)
    assert (back.event.round, back.event.match) == (before.event.round, before.event.match)


def test_looking_in_without_playing_and_playing_twice_a_day_move_nothing_on():
    member = Member()
    member.turn_up([0, 0, 0], 3)
    for today in range(1, 30):
        member.arrive(today)
    career = member.arrive(1).career
    assert (career.day, career.days) == (2, 1)


def test_a_clock_that_was_far_ahead_for_one_day_does_not_stop_the_tour():
    member = Member()
    member.turn_up([0, 5000, 1, 2, 3], 1)
    assert member.play.career.day == 1 + 3 + 0 + 1 + 1


def test_a_second_season_has_other_pins_and_other_rivals_and_keeps_all_open():
    member = Member()
    first = member.arrive(0).event
    member.turn_up(weekdays(0, 1, 2, 3, 4), 12)
    member.finish_round()

    member.arrive(84, chosen="park")
    while member.play.event.season == 1:
        member.finish()
    second = member.play.event

    assert second.match.who not in {each.rival for each in Week(1, 12).so_far}
    assert (second.course, second.round.hole.number) == ("park", 1)
    assert second.round.hole.apron != first.round.hole.apron
    assert member.swing().after.career.has("season", "1")
    assert member.arrive(85, chosen="island").event.course == "island"


def test_a_choice_is_played_first_and_the_round_under_way_waits_for_it():
    member = Member()
    member.turn_up([0], 9)
    left = member.play.event.round

    member.arrive(0, chosen="longest-drive")
    assert member.finish().challenge == "longest-drive"

    assert member.arrive(0).event.round.card == left.card
    assert member.swing().after.shots == 9 + 5 + 1


def test_choice_after_choice_loses_no_round():
    member, left = Member(), {}
    member.turn_up(range(0, 18, 3), 1)
    for name in ("links", "park", "longest-drive"):
        member.turn_up([18], 4, chosen=name)
        left[name] = member.play.event
    for name in ("park", "links", "longest-drive"):
        event = member.arrive(18, chosen=name).event
        assert (event.trails, event.points) == (left[name].trails, left[name].points)
        member.swing()


def test_a_course_that_has_not_opened_cannot_be_chosen():
    assert Member().arrive(chosen="island").event.course == "park"


def test_a_challenge_that_the_therapist_has_turned_off_is_left_and_never_comes_again():
    member = Member()
    member.turn_up([0], 2, chosen="longest-drive")
    member.allowed = Allowed((), putting=True)
    member.turn_up(range(1, 10), 40)
    assert {each.challenge for each in member.results} == {None}


def test_days_played_before_the_tour_count_for_its_trophies():
    member = Member()
    member.arrive(days_before=11)
    assert [each.subject for each in member.swing().trophies] == ["1", "3", "5", "10"]
