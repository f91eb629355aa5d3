import pytest

from myolinks.errors import MyolinksError
from myolinks.grid.spots import Trial, ranked_spots

LABELS = ["rest", "own", "other"]


def test_a_clean_spot_beats_a_louder_one_that_overhears_its_neighbour():
    loud, clean, deaf = ([3, 200, 150], [3, 90, 6], [3, 3, 3])

    spots = ranked_spots([Trial(each, LABELS) for each in (loud, deaf, clean)], "own")

    assert [each.number for each in spots] == [3, 1, 2]
    assert [each.crosstalk_percent for each in spots] == [5.8, 75, None]
    assert spots[0].signal_to_noise_db == 29.5


def test_a_trial_that_was_cut_short_is_asked_for_again():
    with pytest.raises(MyolinksError, match="spot 1 is not complete"):
        ranked_spots([Trial([3, 90], LABELS[:2])], "own")
