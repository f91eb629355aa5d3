import numpy as np
import pytest

from myolinks.errors import MyolinksError
from myolinks.grid.contractions import find_contractions, label_contractions, strongest_map
from myolinks.grid.gaussian import gaussian
from myolinks.grid.hotspot import locate
from myolinks.grid.layout import reference_array

ARRAY = reference_array()
NEAR, FAR = (gaussian(ARRAY.points_mm, np.full(2, mm), np.array([18, 28]), 0) for mm in (40, 110))


def maps_of(*efforts_uv, seed=0):
    """Two seconds of each, on electrodes that rest at about 5 µV."""
    rng = np.random.default_rng(seed)
    levels_uv = np.hypot(rng.lognormal(np.log(5), 0.2, 25), [each + 0 * FAR for each in efforts_uv])
    return np.repeat(levels_uv, 20, axis=0) * rng.normal(1, 0.08, (20 * len(efforts_uv), 25))


@pytest.mark.parametrize("order", ["ab", "abab", "aabb", "abba"])
def test_each_contraction_goes_to_its_own_muscle_however_much_weaker(order):
    strengths = {"a": 200 * NEAR, "b": 30 * FAR}
    maps_uv = maps_of(*(part for name in order for part in (0, strengths[name])))

    labels = label_contractions(maps_uv, "ab")

    assert (labels[10::40], "".join(labels[30::40])) == (["rest"] * len(order), order)


def test_one_muscles_contractions_are_not_shared_between_two():
    with pytest.raises(MyolinksError, match="shows the efforts of 1"):
        label_contractions(maps_of(0, 100 * NEAR, 0, 80 * NEAR), "ab")


def test_a_muscle_little_above_its_rest_is_found():
    recordings = (maps_of(0, 10 * FAR, 0, 10 * FAR, 0, seed=seed) for seed in range(20))

    sites = [locate(ARRAY, strongest_map(each)) for each in recordings]

    assert np.median([np.hypot(each.x_mm - 110, each.y_mm - 110) for each in sites]) < 6


@pytest.mark.parametrize("levels_uv", [(0, 0, 0), (60, 100, 70)])
def test_noise_alone_or_a_hold_that_wavers_has_no_rest_to_take_away(levels_uv):
    assert find_contractions(maps_of(*(each * FAR for each in levels_uv))).all()
