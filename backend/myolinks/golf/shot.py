"""One stroke. There is no luck in it: a better strike never gives a worse shot."""

from dataclasses import dataclass
from enum import StrEnum

# Even the faintest strike moves the ball this share of the way, so that no effort is wasted.
_LEAST_DISTANCE = 0.2
# The worst miss, as a share of the distance aimed for.
_WIDEST_MISS = 0.2


class Club(StrEnum):
    DRIVER = "driver"
    WOOD = "wood"
    IRON = "iron"
    WEDGE = "wedge"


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
    """How far a perfect strike sends the ball."""
    return _FLIGHTS[club].range_m


@dataclass(frozen=True)
class Strike:
    power: float  # 0 to 1
    error: float  # 0 is straight, -1 the worst miss to the left and 1 to the right


@dataclass(frozen=True)
class Shot:
    club: Club
    distance_m: float  # along the line of aim, roll included
    carry_m: float
    apex_m: float
    offline_m: float  # positive to the right


def hit(club: Club, strike: Strike) -> Shot:
    flight = _FLIGHTS[club]
    distance_m = flight.range_m * (_LEAST_DISTANCE + (1 - _LEAST_DISTANCE) * strike.power)
    carry_m = distance_m * (1 - flight.roll)
    # The miss is in metres, not an angle: otherwise more effort would end further from the line.
    offline_m = flight.range_m * _WIDEST_MISS * strike.error
    return Shot(club, distance_m, carry_m, carry_m * flight.height, offline_m)
