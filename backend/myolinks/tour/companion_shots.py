"""Where a character's or the ghost's shots go on one hole, given their score on it."""

from dataclasses import dataclass

from myolinks.golf.hole import LAY_UP_M, Hole, Lie, Spot
from myolinks.golf.round import TEE
from myolinks.golf.shot import Club, Shot, flown
from myolinks.tour.cast import STYLES, Style
from myolinks.tour.state import Match

# How far from the cup each putt starts, by the number of putts.
_PUTTS_M = {1: (2.5,), 2: (7.0, 1.3), 3: (10.5, 2.4, 0.9)}


@dataclass(frozen=True)
class CompanionShot:
    shot: Shot
    start: Spot
    end: Spot
    lie: Lie


def shots_on(hole: Hole, match: Match) -> list[CompanionShot]:
    """Return the companion's shots. The ghost's are the player's own, scaled to today's hole."""
    n = hole.number - 1
    if match.who in STYLES:
        ends = _character_ends(hole, match.card[n], STYLES[match.who])
    else:
        ends = [hole.spot_at(*each) for each in match.trails[n]]
    shots, start = [], TEE
    for end in (_on_land(hole, each) for each in ends):
        lie = Lie.CUP if end == hole.pin else hole.lie_at(end)
        shots.append(CompanionShot(_shot(hole, start, end), start, end, lie))
        start = end
    return shots


def _character_ends(hole: Hole, strokes: int, style: Style) -> list[Spot]:
    over_par = strokes - hole.par
    n_putts = 1 if over_par < 0 else 3 if over_par > 1 else 2
    n_full = strokes - n_putts
    ends = []
    for n in range(1, n_full):
        strays = over_par > 0 and n == 1
        aside_m = style.drift * (hole.fairway_half_width_m + 4 if strays else 3 + 2 * n)
        share = min(style.length * (n / n_full) ** 0.75, 0.6 + 0.3 * n / (n_full - 1))
        ends.append(hole.spot_at(aside_m, share))
    ends += [Spot(0.6 * style.drift * m, hole.pin.z - 0.8 * m) for m in _PUTTS_M[n_putts]]
    return [*ends, hole.pin]


def _on_land(hole: Hole, spot: Spot) -> Spot:
    wet = (each for each in hole.crossings if each.from_m - LAY_UP_M < spot.z < each.to_m + 1)
    if crossing := next(wet, None):
        spot = Spot(spot.x, crossing.from_m - LAY_UP_M)
    return hole.drop_for(spot) if hole.lie_at(spot) is Lie.WATER else spot


def _shot(hole: Hole, start: Spot, end: Spot) -> Shot:
    distance_m = start.distance_to(end)
    if hole.lie_at(start) is Lie.GREEN:
        return Shot(Club.PUTTER, distance_m, 0, 0, 0)
    is_drive = start == TEE and hole.par > 3
    return flown(Club.DRIVER if is_drive else Club.IRON, distance_m, end.x)
