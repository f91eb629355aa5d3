"""A hole and the places on it.

The rules see every hole straightened, as metres along and across its centre line. Only the page
bends it and lifts it, so a longer and straighter shot is the better one on any hole.
"""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

CourseId = Literal["park", "links", "highlands", "canyon", "alpine", "island"]
CrossingKind = Literal["water", "gorge"]

PUTTS_FOR_PAR = 2
LAY_UP_M = 6.0  # a ball that is laid up stops this far from the bank


class Lie(StrEnum):
    TEE = "tee"
    FAIRWAY = "fairway"
    ROUGH = "rough"
    SAND = "sand"
    WATER = "water"
    GREEN = "green"
    CUP = "cup"


@dataclass(frozen=True)
class Spot:
    """Metres to the right of the centre line, and along it from the tee."""

    x: float
    z: float

    def distance_to(self, other: "Spot") -> float:
        return math.hypot(other.x - self.x, other.z - self.z)

    def after(self, along_m: float, aside_m: float, *, towards: "Spot") -> "Spot":
        """Return where a ball ends that goes so far towards a spot, and so far to the right."""
        bearing = math.atan2(towards.x - self.x, towards.z - self.z)
        sin, cos = math.sin(bearing), math.cos(bearing)
        return Spot(self.x + along_m * sin + aside_m * cos, self.z + along_m * cos - aside_m * sin)


@dataclass(frozen=True)
class Hazard:
    """An oval of sand or water."""

    lie: Lie
    centre: Spot
    half_width_m: float
    half_length_m: float

    def holds(self, spot: Spot) -> bool:
        across = (spot.x - self.centre.x) / self.half_width_m
        along = (spot.z - self.centre.z) / self.half_length_m
        return math.hypot(across, along) <= 1


@dataclass(frozen=True)
class Bend:
    """A turn of the centre line, spread evenly over `length_m` with `at_m` in its middle."""

    at_m: float
    length_m: float
    degrees: float  # positive to the right


@dataclass(frozen=True)
class Height:
    """The ground's height over the tee. It runs smoothly from each of these to the next."""

    at_m: float
    height_m: float


@dataclass(frozen=True)
class Crossing:
    """Water or a gorge, right across the hole. The golfer carries it or lays up."""

    kind: CrossingKind
    from_m: float
    to_m: float


@dataclass(frozen=True)
class ShortCut:
    """What a drive over the gold line earns: it carries the first crossing, or cuts the bend."""

    kind: Literal["carry", "corner"]
    lay_up_m: float  # a drive under the gold line stops here at the latest
    lands_m: float  # and one over it gets at least this far
    saves_m: float = 0.0  # by which the way across a corner is shorter than the way round


@dataclass(frozen=True)
class Hole:
    number: int
    par: int
    pin: Spot
    fairway_half_width_m: float
    green_radius_m: float
    hazards: tuple[Hazard, ...]
    course: CourseId | None = None  # None outside the tour
    bends: tuple[Bend, ...] = ()
    heights: tuple[Height, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    short_cut: ShortCut | None = None
    wind: float = 0.0  # from 0 to 1, against the golfer
    # The middle of the apron on which the green is cut. The pin moves about on it with the season.
    apron: Spot | None = None

    def lie_at(self, spot: Spot) -> Lie:
        if spot.distance_to(self.pin) <= self.green_radius_m:
            return Lie.GREEN
        if abs(spot.x) <= self.fairway_half_width_m:
            return Lie.FAIRWAY
        return next((hazard.lie for hazard in self.hazards if hazard.holds(spot)), Lie.ROUGH)

    def spot_at(self, aside_m: float, share: float) -> Spot:
        """Return the spot at this share of the way to the pin."""
        return Spot(aside_m, share * self.pin.z)

    def drop_for(self, wet: Spot) -> Spot:
        """Return the free drop for a ball in the water: on the bank, and no nearer the pin."""
        to_pin_m, bank_m = wet.distance_to(self.pin), self.fairway_half_width_m + 0.5
        z = self.pin.z - math.copysign(math.sqrt(to_pin_m**2 - bank_m**2), self.pin.z - wet.z)
        for each in self.crossings:
            if each.from_m <= z <= each.to_m + 1:
                z = min(each.to_m + 1, wet.z)
        return Spot(math.copysign(math.sqrt(to_pin_m**2 - (self.pin.z - z) ** 2), wet.x), z)
