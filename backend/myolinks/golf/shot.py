"""One stroke. There is no luck in it: a better strike never gives a worse shot."""

from dataclasses import dataclass
from enum import StrEnum

# Even the faintest strike moves the ball this share of the way, so that no effort is wasted.
_LEAST_DISTANCE = 0.2
# The worst miss, as a share of the distance aimed for.
_WIDEST_MISS = 0.2
# The worst putt leaves this share of its length.
_WORST_PUTT = 0.6
_DROPS_WITHIN_M = 0.5
_SHORTEST_PUTT_M = 1.2


class Club(StrEnum):
    DRIVER = "driver"
    WOOD = "wood"
    IRON = "iron"
    WEDGE = "wedge"
    PUTTER = "putter"


@dataclass(frozen=True)
class _Flight:
    range_m: float
    roll: float  # share of the distance run on the ground
    height: float  # the apex as a share of the carry


_FLIGHTS = {
    Club.DRIVER: _Flight(220, roll=0.12, height=0.15),
    Club.WOOD: _Flight(190, roll=0.10, height=0.17),
    Club.IRON: _Flight(160, roll=0.07, height=0.20),
    Club.WEDGE: _Flight(120, roll=0.04, height=0.27),
}


def range_m(club: Club) -> float:
    """Return how far a perfect strike sends the ball, before any recovery."""
    return _FLIGHTS[club].range_m


@dataclass(frozen=True)
class Strike:
    power: float  # 0 to 1
    error: float  # 0 is straight, -1 the worst miss to the left and 1 to the right
    range_factor: float = 1.0  # how many times its usual range the club reaches


@dataclass(frozen=True)
class Touch:
    control: float  # 0 to 1, where 1 holes the putt
    too_firm: bool


@dataclass(frozen=True)
class Shot:
    club: Club
    distance_m: float  # along the line of aim, roll included
    carry_m: float
    apex_m: float
    offline_m: float  # positive to the right


def hit(club: Club, strike: Strike) -> Shot:
    """Hit a full shot on the driving range."""
    return _shot(
        club,
        range_m(club) * strike.range_factor * distance_share(strike.power),
        range_m(club),
        strike.error,
    )


def approach(club: Club, strike: Strike, to_pin_m: float, footing: float) -> Shot:
    """The golfer judges the distance, so that more effort never flies past the pin."""
    share = distance_share(strike.power)
    farthest_m = range_m(club) * strike.range_factor * footing
    distance_m = min(farthest_m * share, to_pin_m * (0.975 - (1 - share) ** 2))
    return _shot(club, distance_m, min(range_m(club), to_pin_m), strike.error)


def putt(touch: Touch, to_pin_m: float) -> Shot:
    miss_m = to_pin_m * _WORST_PUTT * (1 - touch.control)
    miss_m = 0 if miss_m <= _DROPS_WITHIN_M else max(miss_m, _SHORTEST_PUTT_M)
    along_m, aside_m = 0.96 * miss_m, 0.28 * miss_m
    distance_m = to_pin_m + (along_m if touch.too_firm else -along_m)
    return Shot(Club.PUTTER, distance_m, 0, 0, aside_m)


def distance_share(power: float) -> float:
    """Return the share of its reach that a club sends the ball."""
    return _LEAST_DISTANCE + (1 - _LEAST_DISTANCE) * power


def flown(club: Club, distance_m: float, offline_m: float) -> Shot:
    """Return the flight and the roll by which this club covers a distance."""
    flight = _FLIGHTS[club]
    carry_m = distance_m * (1 - flight.roll)
    return Shot(club, distance_m, carry_m, carry_m * flight.height, offline_m)


def _shot(club: Club, distance_m: float, aimed_m: float, error: float) -> Shot:
    # The miss is in metres, not an angle: otherwise more effort would end further from the line.
    return flown(club, distance_m, aimed_m * _WIDEST_MISS * error)
