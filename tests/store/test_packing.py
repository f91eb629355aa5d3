import numpy as np
from hypothesis import given
from hypothesis.extra.numpy import array_shapes, arrays

from myolinks.store.packing import pack, quantise, unpack
from tests.support.signals import emg, warm_up


@given(arrays(float, array_shapes(min_dims=2, max_dims=2, max_side=20)))
def test_what_the_engine_saw_comes_back_exactly(values):
    assert np.array_equal(unpack(pack(values)), quantise(values), equal_nan=True)


def test_emg_takes_under_two_bytes_a_sample_and_loses_next_to_nothing():
    samples = emg(warm_up())
    assert len(pack(samples)) < 2 * samples.size
    assert np.abs(unpack(pack(samples)) - samples).max() <= 1 / 32


def test_bytes_stored_by_the_first_release_still_open():
    stored = bytes.fromhex("010200000002000000789c33d0ffcfc4c02021c900020e0c0c00166e01d2")
    assert np.array_equal(unpack(stored), [[1.5, -200], [np.nan, 0.0625]], equal_nan=True)
