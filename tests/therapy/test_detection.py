import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from benchmarks import knee
from myolinks.therapy.analysis import analyze
from myolinks.therapy.channel_map import map_channels
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import EXERCISES
from tests.support import signals
from tests.support.signals import (
    MUSCLES,
    RATE_HZ,
    emg,
    new_session,
    play,
    rest,
    shots,
    swing,
    warm_up,
)

seeds = st.integers(0, 1000)
amplitudes = st.floats(1.5, 4).map(lambda power: 10**power)
lengths = st.integers(20, 5000)
hums = st.builds(signals.hum, lengths, st.floats(49.5, 50.5) | st.floats(59.5, 60.5), amplitudes)
taps = st.builds(signals.taps, lengths, st.floats(0.2, 2), amplitudes, st.floats(0, 18))
sways = st.builds(signals.hum, lengths, st.floats(1, 12), amplitudes)
artefacts = st.tuples(hums | taps | sways, st.sampled_from([[0], [1], [0, 1, 2]]))


def spoil(samples, at, artefact):
    wave, channels = artefact
    samples[at : at + len(wave), channels] += wave[:, None]
    return samples


def analysed(samples):
    channel_map = map_channels(EXERCISES["knee-swing"], signals.MUSCLES)
    return analyze(samples, signals.RATE_HZ, channel_map, Challenge()).repetitions


@settings(max_examples=15)
@given(seed=seeds, sizes=st.lists(st.integers(1, 3000), min_size=1, max_size=5))
def test_block_size_changes_no_result(seed, sizes):
    samples = emg(warm_up(), swing(0.7, 1.2), swing(calf=0.6), seed=seed)
    samples[18000:18030, 0] = np.nan
    whole = new_session().push(samples)

    session, pieces = new_session(), []
    edges = np.cumsum(np.resize(sizes, len(samples)))
    for block in np.split(samples, edges[edges < len(samples)]):
        pieces += session.push(block)

    assert len(shots(whole)) == 2
    assert pieces == whole


def test_a_repetition_is_found_where_it_happened():
    (played,) = play(rest(1), swing())
    start_s = len(warm_up()) / 1000 + 1
    assert played.repetition.start_s == pytest.approx(start_s, abs=0.15)
    assert played.repetition.end_s == pytest.approx(start_s + 1.6, abs=0.15)


@given(seed=seeds)
def test_rest_gives_no_shot(seed):
    assert play(rest(20), seed=seed) == []
    assert analysed(emg(rest(20), seed=seed)) == []


@settings(max_examples=80)
@given(seed=seeds, artefact=artefacts)
def test_hum_or_a_tapped_cable_gives_no_shot(seed, artefact):
    samples = spoil(emg(warm_up(), rest(10), swing(), seed=seed), len(warm_up()) + 500, artefact)
    (only,) = shots(new_session().push(samples))
    assert only.repetition.start_s > len(warm_up()) / 1000 + 9


@settings(max_examples=60)
@example(seed=0, artefact=(signals.hum(395, 11.0, 100.0), [0]))
@given(seed=seeds, artefact=artefacts)
def test_analysis_finds_the_repetitions_beside_an_artefact_and_none_in_it(seed, artefact):
    assert analysed(spoil(emg(rest(12), seed=seed), 2000, artefact)) == []
    assert len(analysed(spoil(emg(rest(6), warm_up(), seed=seed), 2000, artefact))) == 3


def test_a_twitch_gives_no_shot():
    assert play(np.ones((120, 3)), rest(3)) == []


def test_a_leg_that_stops_relaxing_fully_still_plays():
    tense = [np.maximum(swing(), 0.25)] * 12
    assert len(play(*tense)) >= 10


def test_one_repetition_in_a_long_rest_is_found():
    assert len(analysed(emg(rest(40), swing(), rest(40)))) == 1


@pytest.mark.parametrize("finder", [knee.by_analysis, knee.as_in_play])
def test_repetitions_agree_with_the_goniometer(data, finder):
    assert knee.tally(finder).f1 >= 0.97


@pytest.mark.parametrize("gap", [np.nan, 0.0])
def test_a_dropout_does_not_make_rest_look_like_effort(gap):
    samples = emg(rest(38))
    samples[15_000:17_000] = gap
    channel_map = map_channels(EXERCISES["knee-swing"], MUSCLES)
    assert analyze(samples, RATE_HZ, channel_map, Challenge()).repetitions == []
