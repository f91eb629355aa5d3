"""A round of nine holes, stroke by stroke. No shot is a dead end."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from myolinks.golf.course import PARS, lay_out
from myolinks.golf.hole import Hole, Lie, Spot
from myolinks.golf.shot import Club, Shot, Strike, Touch, approach, putt, range_m

TEE = Spot(0, 0)
# Rough, sand and water all cost the same, so that where a miss happens to fall is not luck.
_OFF_FAIRWAY = 0.9
MOST_OVER_PAR = 3
_ONE_PUTT_WITHIN_M = 5.0


@dataclass(frozen=True)
class Round:
    hole: Hole
    ball: Spot = TEE
    lie: Lie = Lie.TEE
    strokes: int = 0  # on this hole
    card: tuple[int, ...] = ()  # a full card stays until the next round's first stroke

    @property
    def to_pin_m(self) -> float:
        return self.ball.distance_to(self.hole.pin)

    @property
    def footing(self) -> float:
        """The share of its usual length that a shot has from this lie."""
        return 1.0 if self.lie in (Lie.TEE, Lie.FAIRWAY, Lie.GREEN) else _OFF_FAIRWAY

    @property
    def total(self) -> int | None:
        return sum(self.card) if len(self.card) == len(PARS) else None


@dataclass(frozen=True)
class Stroke:
    hole: Hole
    shot: Shot
    start: Spot
    end: Spot
    lie: Lie
    hole_score: int | None  # where this stroke ended the hole
    after: Round


def first_tee(clubs: Sequence[Club]) -> Round:
    return Round(lay_out(1, clubs))


def play_shot(
    before: Round, club: Club, strike: Strike, next_clubs: Sequence[Club], *, putting: bool
) -> Stroke:
    """Without `putting`, reaching the green ends the hole, and the putts are given."""
    hole, ball = before.hole, before.ball
    shot = approach(club, strike, before.to_pin_m, before.footing)
    if before.to_pin_m <= range_m(club) * strike.range_factor:
        end = ball.after(shot.distance_m, shot.offline_m, towards=hole.pin)
    else:
        # Aimed back at the centre line, so that one miss never leads to the next.
        end = Spot(shot.offline_m, min(ball.z + shot.distance_m, hole.pin.z))
    lie = hole.lie_at(end)
    given = 0
    if lie is Lie.GREEN and not putting:
        given = 1 if end.distance_to(hole.pin) <= _ONE_PUTT_WITHIN_M else 2
    return settle(before, shot, end, lie, given, partial(lay_out, clubs=next_clubs))


def play_putt(before: Round, touch: Touch, next_clubs: Sequence[Club]) -> Stroke:
    pin = before.hole.pin
    shot = putt(touch, before.to_pin_m)
    end = before.ball.after(shot.distance_m, shot.offline_m, towards=pin)
    if not shot.offline_m:  # Only a putt that misses leaves the line.
        return settle(before, shot, pin, Lie.CUP, 0, partial(lay_out, clubs=next_clubs))
    return settle(before, shot, end, Lie.GREEN, 0, partial(lay_out, clubs=next_clubs))


def settle(
    before: Round, shot: Shot, end: Spot, lie: Lie, given: int, hole_of: Callable[[int], Hole]
) -> Stroke:
    """Count a stroke and the putts given. Where they end the hole, lay out the next by number."""
    hole = before.hole
    card = before.card[: hole.number - 1]
    strokes, limit = before.strokes + 1, hole.par + MOST_OVER_PAR
    if lie is Lie.CUP or given or strokes >= limit:
        hole_score = min(strokes + given, limit)
        next_hole = hole_of(hole.number % len(PARS) + 1)
        after = Round(next_hole, card=(*card, hole_score))
        return Stroke(hole, shot, before.ball, end, lie, hole_score, after)
    if lie is Lie.WATER:
        after = Round(hole, hole.drop_for(end), Lie.ROUGH, strokes, card)
    else:
        after = Round(hole, end, lie, strokes, card)
    return Stroke(hole, shot, before.ball, end, lie, None, after)
