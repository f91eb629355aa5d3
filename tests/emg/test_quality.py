import numpy as np
import pytest

from benchmarks.faults import ADDED_FAULTS, recordings
from myolinks.emg.inspection import fault_spans, inspect
from myolinks.emg.quality import Fault
from tests.support.signals import RATE_HZ, emg, hum, rest, swing


@pytest.fixture(scope="module")
def knee(data):
    return list(recordings())


@pytest.mark.parametrize("name", ADDED_FAULTS)
def test_a_fault_added_to_a_real_channel_is_named_every_time(knee, name):
    fault, spoil = ADDED_FAULTS[name]
    for n, samples in enumerate(knee):
        spoilt = samples[:, [n % 4]].copy()
        spoilt[:, 0] = spoil(spoilt[:, 0])

        assert fault in inspect(spoilt, RATE_HZ)[0].problems


@pytest.mark.parametrize("strength", [1, 0.1])
def test_few_real_channels_are_flagged_however_weak(knee, strength):
    found = [each for samples in knee for each in inspect(strength * samples, RATE_HZ)]

    assert sum(bool(each.problems) for each in found) < 0.05 * len(found)


def test_no_real_recording_would_pause_play(knee):
    assert [span for samples in knee for span in fault_spans(samples, RATE_HZ)] == []


@pytest.mark.parametrize("mains_hz", [50, 60])
def test_hum_is_named_with_its_frequency(mains_hz):
    samples = emg(rest(2), swing(), swing())
    samples[:, 1] += hum(len(samples), mains_hz, 150)

    found = inspect(samples, RATE_HZ)

    assert [(each.problems, each.mains_hz) for each in found[:2]] == [
        ((), None),
        ((Fault.MAINS,), mains_hz),
    ]


def test_a_brief_fault_in_a_long_recording_is_found_and_placed():
    samples = emg(*[swing()] * 30)
    samples[50_000:52_000, 0] = np.nan

    spans = fault_spans(samples, RATE_HZ)

    assert inspect(samples, RATE_HZ)[0].problems == (Fault.FLAT,)
    assert (spans[0].start_s, spans[-1].end_s) == pytest.approx((50, 52), abs=0.5)
