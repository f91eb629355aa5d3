import numpy as np
import pytest
from scipy import signal

from myolinks.emg import filters
from myolinks.emg.envelopes import ClassicEnvelope
from myolinks.emg.filters import cleaning_filter
from myolinks.emg.frames import SignalPath
from myolinks.emg.samples import fill_gaps
from myolinks.emg.spectra import power_spectrum


def gain_at(frequency_hz):
    wave = np.sin(2 * np.pi * frequency_hz * np.arange(5000) / 1000)[:, None]
    return cleaning_filter(1000).push(wave)[3000:].std() / wave.std()


@pytest.mark.parametrize("frequency_hz", [2, 5, 50, 60, 150, 180])
def test_movement_and_hum_are_removed(frequency_hz):
    assert gain_at(frequency_hz) < 0.01


@pytest.mark.parametrize("frequency_hz", [35, 80, 135, 330])
def test_the_band_of_emg_passes(frequency_hz):
    assert gain_at(frequency_hz) == pytest.approx(1, abs=0.03)


def test_an_offset_causes_no_jump_at_the_start():
    assert np.abs(cleaning_filter(1000).push(np.full((500, 1), 4000.0))).max() < 1e-6


def test_the_classic_envelope_reaches_half_a_step_after_about_108_ms():
    step = np.resize([1.0, -1.0], 1000)[:, None]
    envelope = ClassicEnvelope(1000).push(step)[:, 0]
    assert np.argmax(envelope >= 0.5) == pytest.approx(108, abs=4)
    assert envelope[-1] == pytest.approx(1, abs=0.001)


@pytest.mark.parametrize("rate_hz", [200, 1000, 1111.111, 2048])
def test_there_are_fifty_frames_a_second_at_any_rate(rate_hz):
    frames = SignalPath(rate_hz, 1).push(np.zeros((round(60 * rate_hz), 1)))
    assert frames[-1].index == 2999


def test_a_gap_holds_the_last_good_value():
    block = np.array([[np.nan, 1], [2, np.inf], [np.nan, 3]])
    assert fill_gaps(block, np.array([9.0, 9.0])).tolist() == [[9, 1], [2, 1], [2, 3]]


@pytest.mark.parametrize("kernel", [filters._filter_in_place, filters._public_sosfilt])
def test_a_filter_in_pieces_gives_what_scipy_gives_for_the_whole(monkeypatch, kernel):
    monkeypatch.setattr(filters, "_filter_in_place", kernel)
    samples = np.random.default_rng(0).normal(size=(100, 3))
    sections = signal.butter(4, 0.2, output="sos")
    stream = filters.StreamFilter(sections, start_settled=False)

    pieces = np.concatenate([stream.push(piece) for piece in np.array_split(samples, 7)])

    assert np.array_equal(pieces, signal.sosfilt(sections, samples, axis=0))


def test_the_power_spectrum_is_welchs():
    samples = np.random.default_rng(0).normal(5, 2, size=(2000, 2))
    frequencies, density = signal.welch(samples, 1000, nperseg=250, axis=0)

    found = power_spectrum(samples, 1000, 250)

    assert found[0] == pytest.approx(frequencies)
    assert found[1] == pytest.approx(4 * density)


@pytest.mark.parametrize("n_blocks", [1, 50])
def test_an_offset_after_a_gap_at_the_start_is_no_effort(n_blocks):
    samples = np.random.default_rng(0).normal(12_500, 5, (1000, 2))
    samples[:430, 0] = np.nan
    path = SignalPath(1000, 2)

    frames = [frame for block in np.array_split(samples, n_blocks) for frame in path.push(block)]

    assert max(frame.envelope_uv.max() for frame in frames) < 10
