"""How long the holes are for a player, when they move back a tee, and what a round counts for."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean

from myolinks.golf.shot import Club, distance_share, range_m
from myolinks.tour.grades import usual_power
from myolinks.tour.state import Career, Efforts

_LONGER_BY = 1.25  # each tee, than the one before
# Holes are never laid out for less than a half-hearted swing, nor for more than a usual one.
_LEAST_SHARE, _USUAL_SHARE = 0.5, 0.84
_SLACK = 1.1  # power may fall this far under the starting one before the holes shorten
# A par round from the first tees is a handicap of twice the first number. Holes that are e times
# as long cost as many strokes as the second.
_FIRST_TEES_RATING = 9.0
_STROKES_FOR_LENGTH = 12.0


@dataclass(frozen=True)
class ExerciseClub:
    """The club that one exercise swings today."""

    club: Club
    factor: float = 1.0  # how many times as far it reaches as at the start
    is_clear: bool = False  # chance does not explain that

    @property
    def reach_m(self) -> float:
        return range_m(self.club) * self.factor


def tee_factor(tees: int) -> float:
    return _LONGER_BY ** (tees - 1)


def scale_of(career: Career, efforts: Efforts, exercise_id: str, club: ExerciseClub) -> float:
    """Return how long this exercise's shots are expected to be, against a usual leg's at first.

    It follows the player's starting power and their tees. Where the leg has since fallen back, the
    holes shorten with it, and the tees keep their name.
    """
    power = usual_power(efforts, exercise_id)
    power = min(career.starting_power.get(exercise_id, power), _SLACK * power)
    share = min(max(distance_share(power), _LEAST_SHARE), _USUAL_SHARE)
    return share / _USUAL_SHARE * min(tee_factor(career.tees), club.factor)


def good_shot_m(club: ExerciseClub, scale: float) -> float:
    return _USUAL_SHARE * range_m(club.club) * scale


def is_promoted(career: Career, clubs: Mapping[str, ExerciseClub]) -> bool:
    """Return whether the clubs reach as far as the next tees ask. Only a clear gain counts."""
    factors = [each.factor if each.is_clear else 1.0 for each in clubs.values()]
    return fmean(factors) >= tee_factor(career.tees + 1)


def differential(over_par: int, scale: float) -> float:
    """Return the handicap that one round of nine holes shows. Handicaps are for eighteen."""
    return round(2 * (over_par + _FIRST_TEES_RATING - _STROKES_FOR_LENGTH * math.log(scale)), 1)
