import numpy as np
import pytest
from scipy import signal

from myolinks.emg.filters import cleaning_filter
from myolinks.errors import MyolinksError
from myolinks.sources.cues import Cue
from myolinks.sources.implant_radio import budget
from myolinks.sources.leg import PROFILES, LegProfile
from myolinks.sources.simulator import SimulatedFault, Simulator
from myolinks.sources.specs import make_source
from myolinks.therapy.events import Faulted
from myolinks.therapy.exercises import EXERCISES
from tests.support.signals import shots
from tests.support.simulation import play_out, session_of

SWING = Cue(EXERCISES["knee-swing"], work=True)
VASTUS, TIBIALIS, CALF = 2, 4, 5


def record(simulator, duration_s, cue=SWING):
    simulator.cue(cue)
    return np.concatenate([simulator.read().emg_uv for _ in range(round(50 * duration_s))])


def sizes(**patient):
    return cleaning_filter(1000).push(record(Simulator(LegProfile(**patient), 1), 20)).std(axis=0)


def median_hz(samples):
    frequencies, power = signal.welch(samples, 1000)
    return frequencies[np.searchsorted(np.cumsum(power), power.sum() / 2)]


def test_a_seed_fixes_the_signal():
    first, again, other = (record(Simulator(LegProfile(), seed), 3) for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.allclose(first, other)


@pytest.mark.parametrize("exercise", EXERCISES)
def test_a_weak_leg_plays_every_exercise(exercise):
    session = session_of(exercise, repetitions=2)
    assert (
        len(shots(play_out(session, Simulator(PROFILES["weak"], 3, block_s=0.2), most_s=60))) == 2
    )


def test_weakness_shrinks_the_targets_and_spasticity_raises_the_watched_muscle():
    assert sizes(strength=0.2)[TIBIALIS] == pytest.approx(
        sizes(strength=0.8)[TIBIALIS] / 4, rel=0.1
    )
    assert sizes(spasticity=0.9)[CALF] > 3 * sizes(spasticity=0.1)[CALF]


def test_the_spectrum_is_that_of_emg_and_falls_with_fatigue():
    samples = record(Simulator(PROFILES["tiring"], 1), 120)[:, TIBIALIS]
    fresh_hz, tired_hz = median_hz(samples[:15_000]), median_hz(samples[-15_000:])
    assert 80 < fresh_hz < 140
    assert tired_hz < 0.85 * fresh_hz


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_a_resting_leg_hums(mains_hz):
    samples = record(Simulator(LegProfile(), 1, mains_hz=mains_hz), 5, Cue())
    frequencies, power = signal.periodogram(samples[:, 0], 1000)
    assert frequencies[power.argmax()] == mains_hz


def test_a_fault_spoils_one_sensor_for_its_time():
    simulator = Simulator(LegProfile(), 1, faults=(SimulatedFault("nan", start_s=1, duration_s=1),))
    rows, columns = np.nonzero(np.isnan(record(simulator, 3)))
    assert (rows.min(), rows.max(), set(columns)) == (1000, 1999, {VASTUS})


def test_a_visitor_works_the_leg_by_holding_a_key_and_it_then_waits_for_them():
    simulator = Simulator(LegProfile(), 1)
    held = record(simulator, 6, Cue(SWING.exercise, work=True, key_held=True))
    released = record(simulator, 12)
    assert held[-1000:, TIBIALIS].std() > 80
    assert released[1500:, TIBIALIS].std() < 6


@pytest.mark.parametrize("spec", ["myo", "sim:speed=0", "sim:patient=x", "sim:sead=1", "replay"])
def test_a_wrong_source_says_how_to_write_one(spec, tmp_path):
    with pytest.raises(MyolinksError, match=r"sim|replay"):
        make_source(spec, tmp_path)


def test_play_goes_on_through_the_packets_that_an_implant_loses(tmp_path):
    implant = make_source("sim:seed=1,speed=20,implant_mm=70", tmp_path)
    lost = np.isnan(record(implant, 8)).mean()

    events = play_out(session_of("knee-swing", 3), Simulator(LegProfile(), 1, outage=lost))

    assert lost == pytest.approx(budget(70).outage_probability, abs=0.02)
    assert len(shots(events)) == 3
    assert not [each for each in events if isinstance(each, Faulted)]
