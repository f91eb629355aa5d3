import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from myolinks.emg.dtw import warped_error


def plain_dtw(a, b, band):
    cost = np.full((len(a) + 1, len(b) + 1), np.inf)
    cost[0, 0] = 0
    for i in range(len(a)):
        for j in range(max(i - band, 0), min(i + band + 1, len(b))):
            best = min(cost[i, j], cost[i, j + 1], cost[i + 1, j])
            cost[i + 1, j + 1] = ((a[i] - b[j]) ** 2).sum() + best
    return cost[-1, -1]


@given(seed=st.integers(0, 1000), n_curves=st.integers(1, 3), band=st.integers(0, 10))
def test_dtw_agrees_with_the_textbook_recursion(seed, n_curves, band):
    a, b = np.random.default_rng(seed).random((2, 20, n_curves))
    assert warped_error(a, b, band / 20) == pytest.approx(np.sqrt(plain_dtw(a, b, band) / a.size))
