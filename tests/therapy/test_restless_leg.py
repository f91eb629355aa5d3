"""Finding repetitions in a leg that never rests, and in one whose target fails."""

import numpy as np
import pytest

from benchmarks import knee, knee_variants
from myolinks.sources.cues import Cue
from myolinks.sources.leg import PROFILES, Leg, LegProfile
from myolinks.sources.simulator import Simulator
from myolinks.therapy.exercises import EXERCISES
from tests.support.detection import analysed_s, played_s
from tests.support.signals import rest, shots, swing
from tests.support.simulation import play_out, session_of

TRIALS = [rest(3), *[swing()] * 3]
SWING_S = len(swing()) / 1000


def stray(target, length_s):
    levels = rest(length_s + 1)
    levels[: round(1000 * length_s), target] = 1.2
    return levels


def slow(dip_to):
    time_s = np.arange(6600) / 1000
    return (
        swing(hold_s=4) * np.interp(time_s, [1.9, 2.1, 2.5, 2.7], [1, dip_to, dip_to, 1])[:, None]
    )


@pytest.mark.parametrize("target", [0, 1])
def test_a_burst_in_one_target_is_neither_a_trial_nor_a_repetition(target):
    levels = [rest(3), *[swing(), stray(target, 0.5), swing(), stray(target, 1.5)] * 3]

    assert len(played_s(*levels)) == 3
    assert len(analysed_s(*levels)) == 6


@pytest.mark.parametrize("targets", [[0], [0, 1]])
def test_standing_that_begins_in_play_joins_no_repetitions(targets):
    levels = np.concatenate([swing()] * 6)
    levels[1000:, targets] = np.maximum(levels[1000:, targets], 0.4)

    assert len(played_s(*TRIALS, levels)) == 6
    assert len(analysed_s(*TRIALS, levels)) == 9


def test_a_leg_that_stays_tense_from_its_first_repetition_has_each_one_counted():
    tense = np.concatenate([swing()] * 5)
    tense[1000:-2000, :2] = np.maximum(tense[1000:-2000, :2], 0.35)

    assert len(analysed_s(rest(3), tense, rest(2))) == 5


def test_a_repetition_that_has_barely_begun_when_the_recording_ends_is_not_counted():
    slow_swing = swing(hold_s=2)

    assert len(analysed_s(rest(3), *[slow_swing] * 3, slow_swing[:900])) == 3
    assert len(analysed_s(rest(3), *[slow_swing] * 3, slow_swing[:2200])) == 4


def test_a_slow_repetition_that_dips_is_found_whole():
    levels = [rest(3), *[slow(dip_to=0.15)] * 5]

    for found in (played_s(*levels), analysed_s(*levels)[3:]):
        assert [end - start for start, end in found] == pytest.approx([4.6] * 2, abs=0.4)


@pytest.mark.parametrize("after_s", [-1, 1])
@pytest.mark.parametrize("hold_s", [0.3, 1])
def test_targets_that_follow_one_another_are_one_repetition(after_s, hold_s):
    in_turn = swing(hold_s=hold_s, vastus_after_s=after_s)

    for trial in (in_turn, swing(hold_s=hold_s)):
        found = played_s(rest(3), *[trial] * 3, in_turn, in_turn)
        assert [end - start for start, end in found] == pytest.approx([hold_s + 1.6] * 2, abs=0.4)


def test_a_target_that_fails_in_play_costs_no_repetition():
    assert len(played_s(*TRIALS, *[swing(tibialis=0)] * 4)) == 4


def test_a_run_of_brief_movements_in_one_target_comes_to_count():
    assert len(played_s(*TRIALS, *[swing(tibialis=0, calf=0, hold_s=0.4)] * 5)) == 3


def test_the_flicker_of_a_silent_target_changes_nothing():
    silent = [rest(3), *[swing(tibialis=0)] * 3]

    flickering = played_s(*silent, swing(tibialis=0.1), stray(0, 1.5) / 10, swing(tibialis=0))

    assert flickering == played_s(*silent, swing(tibialis=0), rest(2.5), swing(tibialis=0))
    assert len(flickering) == 2


@pytest.mark.parametrize("tibialis", [0, 1])
@pytest.mark.parametrize(("before", "after"), [(3, 0), (0, 3)])
def test_a_watched_muscle_that_changes_hides_nothing(tibialis, before, after):
    trials, play = ([swing(tibialis, calf=calf)] * 3 for calf in (before, after))

    assert len(played_s(rest(3), *trials, *play)) == 3


@pytest.mark.parametrize("variant", [knee_variants.bursts, knee_variants.standing])
def test_the_knee_recordings_are_still_counted_with_a_habit_added(data, variant):
    assert knee.tally(knee.by_analysis, knee.varied(variant, n_draws=1)).f1 >= 0.97


def test_the_simulated_leg_has_each_habit_when_asked():
    def vastus_and_tibialis(**habit):
        leg, cue = (
            Leg(LegProfile(**habit), np.random.default_rng(0)),
            Cue(EXERCISES["knee-swing"], work=True),
        )
        blocks = np.arange(0, 4.5, 0.01).reshape(-1, 2)
        levels = np.concatenate([leg.levels(time_s, cue) for time_s in blocks])[:, [2, 4]]
        return (np.diff(levels > 0.6 * levels.max(axis=0), axis=0).sum() + 1) // 2, levels.min()

    assert vastus_and_tibialis() == (2, 0)
    assert vastus_and_tibialis(stray_bursts=1) == (3, 0)
    assert vastus_and_tibialis(dips=1) == (4, 0)
    assert vastus_and_tibialis(standing=0.2)[1] > 0.05


def test_a_restless_simulated_leg_gets_one_shot_for_each_repetition(monkeypatch):
    made, with_habits = [], Leg._with_habits
    monkeypatch.setattr(Leg, "_with_habits", lambda *it: made.append(with_habits(*it)) or made[-1])

    events = play_out(session_of("knee-swing", 10), Simulator(PROFILES["restless"], 1, block_s=0.2))

    starts_s = [each.repetition.start_s for each in shots(events)]
    assert starts_s == pytest.approx([each.start_s for each in made[3:]], abs=0.6)
    assert any(each.dips for each in made[3:])
    assert any(each.stray is not None for each in made[3:])
