import numpy as np
import pytest

from benchmarks.envelopes import ours, response, textbook
from myolinks.emg.envelopes import EnvelopeMethod, envelope_of
from tests.support.signals import RATE_HZ, emg, hum, rest, swing


@pytest.mark.parametrize(
    "classic", [textbook, ours(EnvelopeMethod.CLASSIC)], ids=["textbook", "ours"]
)
def test_the_live_envelope_is_quicker_and_steadier_than_the_classic_one(data, classic):
    live, slow = response(ours(EnvelopeMethod.LIVE)), response(classic)

    assert slow.rise_ms == pytest.approx(108, abs=10)
    assert live.rise_ms <= 0.25 * slow.rise_ms
    assert live.fall_ms <= 0.5 * slow.fall_ms
    assert live.ripple <= 0.75 * slow.ripple
    assert live.spike <= 1.5 * slow.spike
    assert live.ramp_error <= slow.ramp_error
    assert live.rest == pytest.approx(0.1, rel=0.15)


@pytest.mark.parametrize("method", EnvelopeMethod)
def test_no_later_sample_changes_an_envelope(method):
    samples = emg(rest(0.5), swing())
    other = np.concatenate([samples[:1003], 50 * samples[1003:]])

    before, after = (envelope_of(each, RATE_HZ, method) for each in (samples, other))

    assert np.array_equal(before[:1003], after[:1003])
    assert after[1500, 0] > 20 * before[1500, 0]


@pytest.mark.parametrize("scale", [0.1, 0.37, 10])
def test_the_live_envelope_is_proportional_to_amplitude(scale):
    samples = emg(rest(0.5), swing())

    full, scaled = (
        envelope_of(each, RATE_HZ, EnvelopeMethod.LIVE) for each in (samples, scale * samples)
    )

    assert scaled[200:] == pytest.approx(scale * full[200:], rel=0.02)


@pytest.mark.parametrize("rate_hz", [200, 1000, 1926, 4000])
@pytest.mark.parametrize(("method", "size"), [("live", 0.8), ("classic", 0.8), ("rms", 1)])
def test_noise_reads_as_its_size_at_any_rate(rate_hz, method, size):
    samples = np.random.default_rng(0).normal(500, 100, (4 * rate_hz, 1))
    lost = 0.4 if rate_hz == 200 else 0.12  # to the high-pass and the notches

    level = envelope_of(samples, rate_hz, EnvelopeMethod(method))[rate_hz:].mean()

    assert 100 * size * (1 - lost) < level < 100 * size * 1.02


def test_hum_does_not_lift_the_live_envelope():
    quiet = emg(rest(4))

    level = envelope_of(quiet + hum(4000, 60, 40)[:, None], RATE_HZ, EnvelopeMethod.LIVE)[
        2000:
    ].mean()

    assert level < 3
