"""Where each kind of shot on the tour ends. A better swing never ends further from the pin."""

import math
from dataclasses import dataclass
from typing import Literal

from myolinks.golf.hole import LAY_UP_M, Hole, Lie, Spot
from myolinks.golf.round import Round
from myolinks.golf.shot import Club, Shot, distance_share, flown

ShotKind = Literal["drive", "approach", "bunker", "putt"]

# A miss is the first number in metres, times what the grade lacks to the power of the second.
_DRIVE_MISS = (35.0, 2.2)
_APPROACH_MISS = (29.0, 1.2)
_USUAL_APPROACH = 0.57  # of the club's reach; a shorter one ends nearer
_LEAST_AND_MOST_SPREAD = (0.3, 1.2)
_MOST_LEFT = 0.6  # even the worst approach leaves no more than this share of the way
_ALONG, _ASIDE = 0.6, 0.8
_WIND_SHORTENS = 0.12
_WIND_SPOILS = 0.3
_CLEARS_M = 3.0
_ALWAYS_CARRIES_FROM_M = 25.0  # this near a bank, any swing gets across, so that no hole is stuck
_PUTT_SCALE_M = 3.0
_WORST_PUTT = 0.33
_LEAST_MISS_M = 0.4
_TAP_IN_M = 1.1
_ONE_PUTT_WITHIN_M = 3.0


@dataclass(frozen=True)
class Swing:
    """How the club met the ball."""

    club: Club
    reach_m: float  # of a perfect strike
    power: float  # 0 to 1
    grade: float  # 0 to 1: how straight and how well judged. A half is the player's usual.
    side: int = 1  # to which a miss goes: -1 is left
    too_firm: bool = False
    gold: bool | None = None  # whether it passed the gold line, where one was offered
    wind: float = 0.0  # what was left of it


@dataclass(frozen=True)
class Landing:
    shot: Shot
    end: Spot
    lie: Lie
    given: int = 0  # putts that need not be played
    laid_up: bool = False


def kind_of(before: Round, reach_m: float) -> ShotKind:
    """Return the kind of the next shot. From a tee it is a drive, however short the hole."""
    if before.lie is Lie.GREEN:
        return "putt"
    if before.lie is Lie.SAND:
        return "bunker"
    return "approach" if before.lie is not Lie.TEE and before.to_pin_m <= reach_m else "drive"


def offers_short_cut(before: Round, reach_m: float) -> bool:
    short_cut = before.hole.short_cut
    return before.lie is Lie.TEE and short_cut is not None and short_cut.lands_m <= reach_m


def range_shot(swing: Swing) -> Shot:
    """Hit a full shot down the range."""
    return flown(swing.club, _distance_m(swing), swing.side * _miss_m(_DRIVE_MISS, swing))


def landing_of(before: Round, swing: Swing, *, putting: bool) -> Landing:
    """Putt a ball that is on the green, and play a full shot with any other."""
    if before.lie is Lie.GREEN:
        return putt(before, swing)
    return full_shot(before, swing, putting=putting)


def full_shot(before: Round, swing: Swing, *, putting: bool) -> Landing:
    """Play towards the pin. Without `putting`, a ball on the green is given its putts."""
    hole, ball, pin = before.hole, before.ball, before.hole.pin
    left_m = _left_m(before.to_pin_m, swing)
    in_range = before.to_pin_m <= swing.reach_m
    aside_m = _ASIDE * left_m if in_range else _miss_m(_DRIVE_MISS, swing)
    onward = 1 if ball.z <= pin.z else -1
    z, saved_m, held_back = ball.z + onward * before.footing * _distance_m(swing), 0.0, False
    if swing.gold is not None and hole.short_cut and before.lie is Lie.TEE:
        # Both ways are safe, since it would be no reward to carry a lake into the rough.
        aside_m = min(aside_m, hole.fairway_half_width_m - 1)
        if swing.gold:
            saved_m = hole.short_cut.saves_m
            z = max(z, hole.short_cut.lands_m) + saved_m
        else:
            z, held_back = min(z, hole.short_cut.lay_up_m), True
    # The golfer judges the distance, so that more effort never flies past the pin.
    judged_z = pin.z - onward * _ALONG * left_m
    wanted_z = min(z, judged_z) if onward > 0 else max(z, judged_z)
    z = _clear_of_crossings(hole, ball.z, wanted_z)
    laid_up = held_back or z < wanted_z
    if swing.too_firm and z == judged_z:
        z = 2 * pin.z - z
    end = Spot(swing.side * aside_m, z)
    distance_m = ball.distance_to(end) if in_range else z - ball.z
    shot, lie = flown(swing.club, max(distance_m - saved_m, 1), end.x), hole.lie_at(end)
    return Landing(shot, end, lie, _given(end, pin, putting) if lie is Lie.GREEN else 0, laid_up)


def putt(before: Round, swing: Swing) -> Landing:
    """Roll the ball at the cup. The longer the putt, the better the grade that it takes."""
    ball, pin, to_pin_m = before.ball, before.hole.pin, before.to_pin_m
    if swing.grade >= 1 - math.exp(-to_pin_m / _PUTT_SCALE_M):
        return Landing(Shot(Club.PUTTER, to_pin_m, 0, 0, 0), pin, Lie.CUP)
    miss_m = _LEAST_MISS_M + _WORST_PUTT * to_pin_m * (1 - swing.grade)
    along_m = 0.96 * miss_m * (1 if swing.too_firm else -1)
    shot = Shot(Club.PUTTER, max(to_pin_m + along_m, 0.1), 0, 0, 0.28 * miss_m * swing.side)
    end = ball.after(shot.distance_m, shot.offline_m, towards=pin)
    return Landing(shot, end, Lie.GREEN, _given(end, pin, True))


def _given(ball: Spot, pin: Spot, putting: bool) -> int:
    to_pin_m = ball.distance_to(pin)
    if putting:
        return int(to_pin_m <= _TAP_IN_M)
    return 1 if to_pin_m <= _ONE_PUTT_WITHIN_M else 2


def _distance_m(swing: Swing) -> float:
    return swing.reach_m * distance_share(swing.power) * (1 - _WIND_SHORTENS * swing.wind)


def _miss_m(curve: tuple[float, float], swing: Swing) -> float:
    worst_m, power = curve
    lack = 1 - swing.grade * (1 - _WIND_SPOILS * swing.wind)
    return _LEAST_MISS_M + worst_m * math.pow(lack, power)


def _left_m(to_pin_m: float, swing: Swing) -> float:
    """Return how far from the pin a shot ends that has the length to get there."""
    least, most = _LEAST_AND_MOST_SPREAD
    spread = min(max(to_pin_m / swing.reach_m / _USUAL_APPROACH, least), most)
    worst_m = min(spread * _APPROACH_MISS[0], _MOST_LEFT * to_pin_m)
    return _miss_m((worst_m, _APPROACH_MISS[1]), swing)


def _clear_of_crossings(hole: Hole, from_z: float, z: float) -> float:
    """Stop short of a crossing that the shot would not clear, or get over one from its bank."""
    for each in hole.crossings:
        near_z, far_z = each.from_m - LAY_UP_M, each.to_m + _CLEARS_M
        if z >= far_z:
            continue
        if from_z >= near_z - _ALWAYS_CARRIES_FROM_M:
            z = far_z
        elif z > near_z:
            return near_z
    return z
