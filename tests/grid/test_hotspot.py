from contextlib import suppress

import numpy as np
import pytest

from benchmarks.arrays import errors_mm, published_cases, random_cases
from myolinks.errors import MyolinksError
from myolinks.grid.faults import table_faults
from myolinks.grid.gaussian import gaussian
from myolinks.grid.hotspot import LOCATORS, NoHotspotError, locate
from myolinks.grid.layout import Layout, reference_array
from myolinks.grid.perspective import on_photo
from tests.support.arrays import DENSE


def hill(layout, *centre_mm, width_mm=12.0):
    return gaussian(layout.points_mm, np.array(centre_mm), np.array([width_mm] * 2), 0)


def test_the_default_beats_the_published_errors(data):
    cases = list(published_cases())

    assert len(cases) == 17
    assert (errors_mm(cases).mean(axis=0) < [0.8, 1.2]).all()


def test_noise_and_a_dead_electrode_leave_the_mean_error_under_a_millimetre():
    assert np.hypot(*errors_mm(list(random_cases(200))).T).mean() <= 1


@pytest.mark.parametrize("method", LOCATORS)
def test_each_method_finds_a_hotspot_between_scattered_electrodes_in_any_unit(method):
    scattered = Layout(DENSE.points_mm + np.random.default_rng(0).uniform(-2, 2, (30, 2)) - 500)
    values = hill(scattered, -477, -474)

    found, in_volts = (locate(scattered, each * values, method) for each in (1, 1e-6))

    assert np.hypot(found.x_mm + 477, found.y_mm + 474) < 4
    assert (found, found.at_edge) == (in_volts, False)


def test_a_hotspot_beyond_the_array_is_put_on_its_edge_and_said_to_be():
    found = locate(DENSE, hill(DENSE, 50, 20))

    assert (found.x_mm, found.at_edge) == (40, True)


def test_an_even_map_and_one_of_two_peaks_have_no_hotspot():
    array = reference_array()
    with pytest.raises(NoHotspotError, match="about the same"):
        locate(array, np.random.default_rng(0).normal(10, 0.3, 25))
    with pytest.raises(NoHotspotError, match="separate places"):
        locate(array, hill(array, 25, 25) + hill(array, 125, 125))


def test_electrodes_that_differ_only_by_their_contact_seldom_give_a_hotspot():
    rng, n_found = np.random.default_rng(0), 0
    for _ in range(100):
        with suppress(NoHotspotError):
            n_found += bool(locate(reference_array(), rng.lognormal(2, 0.15, 25)))

    assert n_found <= 8


@pytest.mark.parametrize(("electrode", "value", "fault"), [(24, 3, "loud"), (8, 0, "flat")])
def test_a_maps_lone_peak_or_hole_is_a_fault(electrode, value, fault):
    values = hill(reference_array(), 62, 70, width_mm=24)
    values[electrode] = value

    assert table_faults(reference_array(), values) == {electrode: fault}


def test_no_sound_electrode_of_a_hotspot_is_taken_for_a_fault():
    for _, values in random_cases(1000, margin_mm=0):
        assert list(table_faults(reference_array(), values)) == [np.isnan(values).argmax()]


def test_a_missing_value_is_estimated_from_those_around_it():
    slope = DENSE.points_mm @ [1, 2]

    assert DENSE.filled(np.where(np.arange(30) == 12, np.nan, slope)) == pytest.approx(slope)


def test_sites_follow_a_photos_perspective():
    tapering = np.array([(0.4, 0.2), (0.6, 0.2), (0.8, 0.8), (0.2, 0.8)])

    corner, middle = on_photo(DENSE, tapering, np.array([(40, 0), (20, 25)]))

    assert corner == pytest.approx([0.6, 0.2])
    assert middle == pytest.approx([0.5, 0.35])  # where the diagonals cross
    with pytest.raises(MyolinksError, match="cross"):
        on_photo(DENSE, tapering[[0, 2, 1, 3]], np.zeros((1, 2)))
