import pytest

from benchmarks.adaptive_difficulty import success_after_settling
from myolinks.therapy.commands import Adjust
from myolinks.therapy.feedback import Feedback
from tests.support.signals import emg, new_session, play, shots, swing, warm_up


def difficulties(played):
    return [each.repetition.task.challenge.difficulty for each in played]


@pytest.mark.parametrize("patient", ["weak", "middling", "improving", "tiring"])
def test_success_settles_within_ten_points_of_the_target(patient):
    assert success_after_settling(patient, target=75, seed=11)[0] == pytest.approx(75, abs=10)


def test_difficulty_stays_inside_the_bounds_and_can_be_fixed():
    efforts = [*[swing(2, 2)] * 9, *[swing(0.5, 0.5)] * 6]
    steered = difficulties(play(*efforts, adaptive=True, easiest=4, hardest=6))
    assert (max(steered), min(steered), steered[-1]) == (6, 4, 4)
    assert set(difficulties(play(*efforts, adaptive=False))) == {5}


def test_a_turn_in_the_middle_of_a_repetition_waits_for_the_next():
    session = new_session(adaptive=True, hardest=6)
    signal = emg(warm_up(), swing(), swing())
    middle = len(warm_up()) + 1000
    session.push(signal[:middle])
    session.apply(Adjust(difficulty=9, sensitivity=2))
    played = shots(session.push(signal[middle:]))
    assert difficulties(played) == [5, 9]
    assert [each.repetition.task.challenge.sensitivity for each in played] == [5, 2]


def test_faded_feedback_shows_the_sliders_less_and_less():
    def shown(feedback):
        return "".join("x" if feedback.shows_sliders(n, 18) else "." for n in range(18))

    assert shown(Feedback.FADED) == "xxxxxx" + "x.x.x." + "x..x.."
    assert (shown(Feedback.FULL), shown(Feedback.HIDDEN)) == ("x" * 18, "." * 18)
