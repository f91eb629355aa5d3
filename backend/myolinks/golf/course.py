"""The nine straight holes of the game "course", laid out for the clubs that are to come."""

from collections.abc import Sequence
from dataclasses import dataclass

from myolinks.golf.hole import PUTTS_FOR_PAR, Hazard, Hole, Lie, Spot
from myolinks.golf.shot import Club, range_m

# Repetitions a little past their line send each club this share of its range.
_GOOD_SHOT = 0.82
_GREEN_RADIUS_M = 14.0
_HAZARD_GAP_M = 1.5


@dataclass(frozen=True)
class _Design:
    par: int
    fairway_half_width_m: float
    # The side (-1 is left) and the share of the hole's length at which each hazard lies.
    sand: tuple[tuple[int, float], ...]
    water: tuple[tuple[int, float], ...] = ()


_DESIGNS = (
    _Design(4, 16, sand=((-1, 0.45), (1, 0.96)), water=((1, 0.3),)),
    _Design(3, 14, sand=((-1, 0.94), (1, 0.8))),
    _Design(5, 15, sand=((1, 0.3), (-1, 0.98)), water=((-1, 0.6),)),
    _Design(4, 13, sand=((1, 0.5), (-1, 0.52), (1, 0.97))),
    _Design(3, 14, sand=((1, 0.97),), water=((-1, 0.7),)),
    _Design(4, 14, sand=((-1, 0.95),), water=((1, 0.5),)),
    _Design(5, 13, sand=((-1, 0.33), (1, 0.65), (-1, 0.97)), water=((1, 0.25),)),
    _Design(4, 12, sand=((1, 0.47), (1, 0.98)), water=((-1, 0.85),)),
    _Design(4, 14, sand=((-1, 0.97), (1, 0.97)), water=((-1, 0.4), (1, 0.62))),
)
PARS = tuple(design.par for design in _DESIGNS)
MOST_FULL_SHOTS = max(PARS) - PUTTS_FOR_PAR


def lay_out(number: int, clubs: Sequence[Club]) -> Hole:
    """Put the green where good shots with the next `clubs` reach it, with two putts in hand."""
    design = _DESIGNS[number - 1]
    full_shots = clubs[: design.par - PUTTS_FOR_PAR]
    length_m = round(_GOOD_SHOT * sum(map(range_m, full_shots)))
    # Hazards stay off the fairway: a longer, straighter shot must never find more trouble.
    edge_m = max(design.fairway_half_width_m, _GREEN_RADIUS_M) + _HAZARD_GAP_M
    hazards = tuple(
        Hazard(lie, Spot(side * (edge_m + half_width_m), share * length_m), half_width_m, half_m)
        for lie, places, half_width_m, half_m in (
            (Lie.SAND, design.sand, 7.0, 13.0),
            (Lie.WATER, design.water, 19.0, 0.1 * length_m + 10),
        )
        for side, share in places
    )
    pin = Spot(0, length_m)
    return Hole(number, design.par, pin, design.fairway_half_width_m, _GREEN_RADIUS_M, hazards)
