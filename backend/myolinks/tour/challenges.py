"""The challenges between rounds. Each is a few balls, and is added to `CHALLENGES`."""

from dataclasses import replace

from myolinks.golf.hole import CourseId, Hole, Lie, Spot
from myolinks.golf.round import Round, Stroke
from myolinks.golf.shot import Shot
from myolinks.golf.strokes import ShotKind, Swing, full_shot, putt, range_shot
from myolinks.tour.results import ChallengeId
from myolinks.tour.state import Event

_GREEN_RADIUS_M = 14.0


class Challenge:
    """Full shots down the range, of which the best counts. Each challenge overrides the rest."""

    balls: int
    kind: ShotKind = "drive"

    def green(self, event: Event, reach_m: float, best: float | None) -> Round | None:
        """Return the green that the next ball is aimed at, with the ball, or None on the range."""
        return None

    def hit(self, green: Round | None, swing: Swing) -> tuple[Shot, Stroke | None, float]:
        """Play one ball, and return its shot, its stroke on the green, and its points."""
        shot = range_shot(swing)
        return shot, None, round(shot.distance_m, 1)

    def score(self, points: tuple[float, ...]) -> float:
        return max(points, default=0)


class LongestDrive(Challenge):
    balls = 5


class Bucket(Challenge):
    """A dozen balls at a brisk beat. All their metres count, whether they kept the beat or not."""

    balls = 12

    def score(self, points: tuple[float, ...]) -> float:
        return round(sum(points))


class TargetGreens(Challenge):
    """Six greens. A ring is worth a point for each 10 m, so a longer club can always score more."""

    kind: ShotKind = "approach"
    _SHARES = (0.35, 0.6, 0.45, 0.75, 0.5, 0.7)  # of the club's reach
    _RINGS_M = (3.0, 7.0, _GREEN_RADIUS_M)
    balls = len(_SHARES)

    def green(self, event: Event, reach_m: float, best: float | None) -> Round:
        distance_m = round(self._SHARES[len(event.points) % self.balls] * reach_m)
        return Round(_practice_hole(event.course, distance_m))

    def hit(self, green: Round | None, swing: Swing) -> tuple[Shot, Stroke | None, float]:
        assert green
        hole, landing = green.hole, full_shot(green, swing, putting=True)
        rings = sum(landing.end.distance_to(hole.pin) <= each for each in self._RINGS_M)
        stroke = Stroke(hole, landing.shot, green.ball, landing.end, landing.lie, None, green)
        return landing.shot, stroke, rings * round(hole.pin.z / 10)

    def score(self, points: tuple[float, ...]) -> float:
        return sum(points)


class PuttingLadder(Challenge):
    """Each holed putt makes the next one longer, and the longest that drops counts."""

    balls = 7
    kind: ShotKind = "putt"
    _FIRST_M, _STEP, _FROM_BEST = 1.5, 1.4, 0.4
    _HOLE_M = 120

    def green(self, event: Event, reach_m: float, best: float | None) -> Round:
        first_m = max(self._FIRST_M, self._FROM_BEST * (best or 0))
        putt_m = round(max(first_m, self._STEP * self.score(event.points)), 1)
        hole = _practice_hole(event.course, self._HOLE_M)
        hole = replace(hole, green_radius_m=max(_GREEN_RADIUS_M, putt_m + 2))
        return Round(hole, Spot(0, hole.pin.z - putt_m), Lie.GREEN)

    def hit(self, green: Round | None, swing: Swing) -> tuple[Shot, Stroke | None, float]:
        assert green
        landing = putt(green, swing)
        stroke = Stroke(green.hole, landing.shot, green.ball, landing.end, landing.lie, None, green)
        return landing.shot, stroke, round(green.to_pin_m, 1) if landing.lie is Lie.CUP else 0


CHALLENGES: dict[ChallengeId, Challenge] = {
    "longest-drive": LongestDrive(),
    "target-greens": TargetGreens(),
    "putting-ladder": PuttingLadder(),
    "bucket": Bucket(),
}


def _practice_hole(course: CourseId, distance_m: float) -> Hole:
    return Hole(0, 3, Spot(0, distance_m), _GREEN_RADIUS_M, _GREEN_RADIUS_M, (), course)
