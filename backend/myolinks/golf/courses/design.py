"""How a hole of the tour is described, and how it is laid out for one player."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from myolinks.golf.hole import (
    LAY_UP_M,
    PUTTS_FOR_PAR,
    Bend,
    CourseId,
    Crossing,
    CrossingKind,
    Hazard,
    Height,
    Hole,
    Lie,
    ShortCut,
    Spot,
)

LEFT, RIGHT = -1, 1
_APPROACH = 0.7  # the last full shot of a usual hole, as a share of a good one
_PAR_THREE = 0.8
_SHORTEST_M = 50.0
_HAZARD_GAP_M = 1.5
# A short cut's crossing, and the middle of its bend, in shares of a good drive.
_CARRY = (0.74, 0.94)
_CORNER = 0.72
_CORNER_SAVES = 0.16
# Where each season cuts the pin on the apron: metres to the right, and onward.
_PINS = ((0.0, 0.0), (-4.0, 4.0), (4.0, -4.0), (3.0, 5.0), (-3.0, -5.0))


@dataclass(frozen=True)
class Beside:
    """Sand or water beside the fairway. `at` is a share of the hole's length."""

    lie: Lie
    side: int
    at: float
    size: float = 1.0


def sand(side: int, at: float, size: float = 1.0) -> Beside:
    return Beside(Lie.SAND, side, at, size)


def water(side: int, at: float, size: float = 1.0) -> Beside:
    return Beside(Lie.WATER, side, at, size)


@dataclass(frozen=True)
class Across:
    """A crossing, in shares of the hole's length. It ends before the green in any case."""

    kind: CrossingKind
    start: float
    end: float


@dataclass(frozen=True)
class Design:
    """One hole, in shares of its length. Its name and its landmark are the page's."""

    par: Literal[3, 4, 5]
    length: float = 1.0  # of its last full shot, from 0.7 to 1.25 of the usual
    fairway_half_width_m: float = 14.0  # 12 is narrow, and 17 wide
    green_radius_m: float = 14.0  # 12 to 16
    bends: tuple[tuple[float, float], ...] = ()  # where, and degrees to the right
    heights: tuple[tuple[float, float], ...] = ()  # where, and metres over the tee
    beside: tuple[Beside, ...] = ()
    across: tuple[Across, ...] = ()
    # A hole of par 4 or 5 may have one short cut, which lies where a good drive would end:
    carry: CrossingKind | None = None  # a crossing
    corner: float = 0.0  # or a dogleg, of so many degrees to the right
    wind: float = 0.0


def lay_out(
    design: Design, course: CourseId, number: int, good_shots_m: Sequence[float], season: int = 1
) -> Hole:
    """Put the green where the next good shots reach it, with two putts in hand."""
    *first, last = good_shots_m[: design.par - PUTTS_FOR_PAR]
    reached_m = sum(first) + design.length * last * (_APPROACH if first else _PAR_THREE)
    length_m = round(max(reached_m, _SHORTEST_M))
    aside_m, onward_m = _PINS[(season - 1) * number % len(_PINS)]
    pin = Spot(0, length_m + onward_m)
    bends = [Bend(round(at * length_m), round(0.3 * length_m), turn) for at, turn in design.bends]
    last_bank_m = pin.z - design.green_radius_m - LAY_UP_M
    crossings = [
        Crossing(
            each.kind, round(each.start * length_m), min(round(each.end * length_m), last_bank_m)
        )
        for each in design.across
    ]
    short_cut, drive_m = None, good_shots_m[0]
    if design.carry:
        near_m, far_m = (round(share * drive_m) for share in _CARRY)
        crossings.append(Crossing(design.carry, near_m, far_m))
        short_cut = ShortCut("carry", near_m - LAY_UP_M, far_m + LAY_UP_M)
    elif design.corner:
        bends.append(Bend(round(_CORNER * drive_m), round(0.35 * drive_m), design.corner))
        lands_m = round(0.92 * drive_m)
        short_cut = ShortCut("corner", lands_m, lands_m, round(_CORNER_SAVES * drive_m))
    return Hole(
        number,
        design.par,
        pin,
        design.fairway_half_width_m,
        design.green_radius_m,
        tuple(_hazard(each, design, length_m) for each in design.beside),
        course,
        tuple(sorted(bends, key=lambda each: each.at_m)),
        tuple(Height(round(at * length_m), height_m) for at, height_m in design.heights),
        _apart(crossings),
        short_cut,
        design.wind,
        Spot(-aside_m, length_m),
    )


def _hazard(beside: Beside, design: Design, length_m: float) -> Hazard:
    """Keep it off the fairway: a longer, straighter shot must never find more trouble."""
    edge_m = max(design.fairway_half_width_m, design.green_radius_m) + _HAZARD_GAP_M
    sizes_m = (7.0, 13.0) if beside.lie is Lie.SAND else (19.0, 0.1 * length_m + 10)
    half_width_m, half_length_m = (round(beside.size * each, 1) for each in sizes_m)
    centre = Spot(beside.side * (edge_m + half_width_m), round(beside.at * length_m))
    return Hazard(beside.lie, centre, half_width_m, half_length_m)


def _apart(crossings: Sequence[Crossing]) -> tuple[Crossing, ...]:
    """Leave out a crossing for which a short hole has no room."""
    kept: list[Crossing] = []
    for each in sorted(crossings, key=lambda each: each.from_m):
        free_from_m = (kept[-1].to_m if kept else 0) + 2 * LAY_UP_M
        if free_from_m <= each.from_m < each.to_m:
            kept.append(each)
    return tuple(kept)
