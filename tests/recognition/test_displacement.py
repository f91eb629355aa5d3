import pytest

from myolinks.emg.muscles import SIX_SENSORS
from myolinks.recognition.displacement import Displacement, displacement
from myolinks.recognition.signatures import Signature

GMED, _, VM, _, TA, _ = SIX_SENSORS


def day(*efforts, gains=(1,) * 6):
    rest = {muscle: 2 * gain for muscle, gain in zip(SIX_SENSORS, gains, strict=True)}
    trial = {muscle: rest[muscle] * n for muscle, n in zip(SIX_SENSORS, efforts, strict=True)}
    return Signature((VM, TA), rest, (trial,))


USUAL = day(2, 2, 30, 2, 40, 8)


@pytest.mark.parametrize(
    ("today", "expected"),
    [
        (day(2, 2, 30, 2, 40, 8, gains=(1, 3, 0.1, 1, 2, 1)), None),
        (day(1, 1, 12, 1, 16, 3), None),
        (day(2, 2, 120, 2, 40, 8), None),
        (day(2, 2, 5, 2, 40, 8), Displacement("moved", (VM,))),
        (day(40, 2, 30, 2, 2, 8), Displacement("swapped", (GMED, TA))),
    ],
    ids=["other gains", "a gentler day", "a stronger muscle", "moved", "swapped"],
)
def test_only_a_changed_pattern_is_warned_of(today, expected):
    assert displacement(today, [USUAL]) == expected


def test_neither_a_first_day_nor_one_bad_day_is_a_yardstick():
    assert displacement(USUAL, []) is None
    assert displacement(USUAL, [day(40, 2, 30, 2, 2, 8), USUAL, USUAL]) is None
