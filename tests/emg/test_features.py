"""Each expected value is worked out by hand, or from a formula that the code does not use."""

import numpy as np
import pytest
from scipy import signal

from myolinks.emg.coactivation import falconer_winter, rudolph
from myolinks.emg.fatigue import fatigue, median_frequency_hz
from myolinks.emg.features import energy, envelope, time_domain
from myolinks.emg.peaks import count_peaks

SMALL = np.array([[1.0], [-2], [4], [3], [-1], [-3]])  # steps -3, 6, -1, -4, -2
TIME_S = np.arange(4096)[:, None] / 1000


def sine(frequency_hz, amplitude=1.0):
    return amplitude * np.sin(2 * np.pi * frequency_hz * TIME_S)


def test_hudgins_set():
    # Six samples at 12 Hz are half a second: 3 crossings, 2 turns and a length of 16.
    assert time_domain.hudgins(SMALL, 12, np.zeros(1))[:, 0] == pytest.approx([14 / 6, 0, 6, 4, 32])
    assert time_domain.hudgins(SMALL[:4], 4, np.zeros(1))[1, 0] == 3.5 - 1.5


def test_steps_within_the_noise_are_not_counted():
    assert time_domain.hudgins(SMALL, 6, np.array([3.5]))[2, 0] == 2
    assert time_domain.hudgins(SMALL, 6, np.array([6.5]))[2:4, 0].tolist() == [0, 0]


def test_amplitude_features():
    expected = [(40 / 6) ** 0.5, (40 - 4 / 6) / 5, 2, (128 / 6) ** (1 / 3), 72 ** (1 / 6)]

    assert time_domain.amplitudes(SMALL, 6, np.ones(1))[:, 0] == pytest.approx(expected)


def test_the_histogram_counts_in_steps_of_the_rms():
    # Over the RMS of 2.58: 0.39, -0.77, 1.55, 1.16, -0.39, -1.16.
    assert 6 * time_domain.histogram(SMALL)[:, 0] == pytest.approx([0, 0, 2, 2, 1, 1, 0])


def test_autoregression_recovers_the_filter_that_made_the_signal():
    noise = np.random.default_rng(0).normal(size=(50_000, 1))
    made = signal.lfilter([1], [1, -0.9, 0.4], noise, axis=0)

    assert time_domain.autoregressive(made)[:, 0] == pytest.approx([0.9, -0.4, 0, 0], abs=0.02)


def test_cepstral_coefficients_are_those_of_the_log_spectrum():
    weights = np.array([0.9, -0.4, 0.1, 0.05])
    cepstrum = 2 * np.fft.irfft(-np.log(np.abs(np.fft.rfft([1, *-weights], 4096))))

    assert time_domain.cepstral(weights[:, None])[:, 0] == pytest.approx(cepstrum[1:5])


@pytest.mark.parametrize(
    ("feature", "first_ends", "last_begins"),
    [(energy.hamming, 1 / 2.4, 1.4 / 2.4), (energy.trapezoids, 9 / 25, 16 / 25)],
)
def test_three_windows_overlap_as_stated(feature, first_ends, last_begins):
    def burst(start, end):
        samples = np.zeros((6000, 1))
        samples[round(start * 6000) : round(end * 6000)] = 2
        return feature(samples)[:, 0]

    assert burst(0, 1) == pytest.approx([4, 4, 4])
    assert burst(first_ends, last_begins)[[0, 2]].tolist() == [0, 0]
    assert burst(first_ends - 0.005, last_begins + 0.005).all()


def test_a_sine_has_its_power_in_its_band():
    both = sine(93.75, 2) + sine(312.5, 4)

    assert energy.total(both)[0, 0] == pytest.approx(10)
    assert energy.spectral(both, 1000)[:, 0] == pytest.approx([0, 2, 0, 8], abs=1e-6)


def test_stft_moments_of_a_sine():
    # A Hann window spreads a sine on a bin over three, 7.8125 Hz apart, as 1/2, 1, 1/2.
    variance = 7.8125**2 / 2
    expected = [6, 6 * 125, 6 * (125**2 + variance), 13.5, 125, variance]

    assert energy.stft(sine(125, 3), 1000)[:, 0] == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("name", energy.WAVELETS)
def test_wavelets_keep_the_power_and_put_it_at_its_scale(name):
    levels, packets = energy.wavelet(sine(88, 2), name), energy.packets(sine(156, 2), name)

    assert levels.sum() == pytest.approx(2, rel=1e-3)
    assert levels.argmax() == 2  # 62.5 to 125 Hz
    assert (len(packets), packets.argmax()) == (5, 2)  # 125 to 187.5 Hz


def test_window_means():
    ramp = np.arange(12.0)[:, None]

    equal = envelope.window_means(ramp, envelope.equal_windows(6))

    assert equal[:, 0].tolist() == [0.5, 2.5, 4.5, 6.5, 8.5, 10.5]
    assert envelope.window_means(ramp, [(0.25, 1)])[0, 0] == 7


def test_on_off_is_against_the_noise_at_rest():
    two_seconds = np.repeat([[1.0, 10], [10, 10], [10, 10], [1, 10], [10, 10]], 20, axis=0)

    found = envelope.on_off(two_seconds, np.array([1, 5]))

    assert found.T.tolist() == [[1, 0.6, 1.5], [0, 0, 0]]


def test_gain_free_features_ignore_gain():
    growth = np.exp(np.arange(100)[:, None] * 0.02)  # a tenth in 100 ms
    pair = growth * [1, np.e**2]

    found = envelope.gain_free(pair)

    spread = 0.02 * ((100**2 - 1) / 12) ** 0.5
    assert found[:3] == pytest.approx(np.array([[-1, 1], [0.1, 0.1], [spread, spread]]), rel=0.01)
    assert envelope.gain_free(40 * pair) == pytest.approx(found)


def test_a_flutter_is_hastier_than_a_swell():
    waves = np.exp(np.sin(2 * np.pi * np.arange(500)[:, None] / 50 * [0.2, 1]))

    # A Gaussian of 0.24 s keeps the share k of a sine, and leaves 1 - k.
    kept = np.exp(-2 * (np.pi * 0.24 * np.array([0.2, 1])) ** 2)
    assert envelope.gain_free(waves)[3] == pytest.approx((1 - kept) / kept, rel=0.2)


def test_co_contraction():
    one, other = np.array([1.0, 0.5]), np.array([0.5, 1.0])

    assert falconer_winter(one, other) == pytest.approx(200 * 0.5 / 1.5)
    assert rudolph(one, other) == pytest.approx(0.75)
    assert (falconer_winter(one, 0 * one), rudolph(0 * one, 0 * one)) == (0, 0)


def test_median_frequency_halves_the_power():
    comb = sum(sine(frequency_hz) for frequency_hz in (40, 100, 300))

    assert median_frequency_hz(comb, 1000)[0] == pytest.approx(100, abs=1)


@pytest.mark.parametrize(
    ("medians_hz", "falling"),
    [
        ([100, 96, 91, 88, 84, 80], True),
        ([100, 99, 98, 97, 96, 95], False),
        ([110, 80, 105, 75, 100, 78], False),
        ([100, 70], False),
    ],
)
def test_only_a_large_and_steady_fall_suggests_rest(medians_hz, falling):
    assert fatigue(medians_hz).falling is falling


@pytest.mark.parametrize("cost", ["values", "slopes"])
@pytest.mark.parametrize("centres", [[], [0.4], [0.25, 0.7], [0.2, 0.45, 0.8]])
def test_peaks_are_counted_wherever_they_lie(cost, centres):
    time = np.linspace(0, 1, 140)
    width = 0.2 / max(len(centres), 1)
    curve = 0.03 + sum((np.exp(-((time - c) ** 2) / (2 * width**2)) for c in centres), 0 * time)

    assert count_peaks(curve, cost) == len(centres)
