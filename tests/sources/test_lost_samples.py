import numpy as np
import pytest

from myolinks.sources.lost_samples import CounterGaps, StampGaps


@pytest.mark.parametrize(("step", "period"), [(1, 256), (2, 256), (1, 1000), (1, 2**32)])
def test_a_counter_shows_a_loss_even_where_it_starts_again(step, period):
    numbers = np.delete(np.arange(3000.0) * step % period, range(1998, 2003))
    n_lost = CounterGaps().push(numbers)
    assert (n_lost[1998], n_lost.sum()) == (5, 5)


def test_stamps_that_come_in_late_bursts_are_no_loss_but_a_real_gap_is():
    rng = np.random.default_rng(0)
    arrivals_s = np.arange(500) * 0.02 + rng.uniform(0, 0.008, 500)
    stamps_s = np.repeat(np.delete(arrivals_s, range(300, 310)), 20)
    n_lost = StampGaps(1000).push(stamps_s)
    assert np.flatnonzero(n_lost).tolist() == [6000]
    assert n_lost.sum() == pytest.approx(200, abs=10)
