"""A guest in the room, who plays their own ball. Nothing of it is ever stored."""

from collections import deque
from dataclasses import replace

from myolinks.golf.courses import pars_of
from myolinks.golf.hole import Hole, Lie, Spot
from myolinks.golf.round import TEE, Round, settle
from myolinks.golf.shot import Club
from myolinks.golf.strokes import Swing, landing_of
from myolinks.tour.cast import Role
from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.companion_shots import CompanionShot
from myolinks.tour.matches import totals, verdict_of
from myolinks.tour.results import MatchResult
from myolinks.tour.state import Event, Match

# A guest's club reaches this share of a hole, by its par.
_REACH = {3: 1.5, 4: 0.7, 5: 0.44}


class Guest:
    """Follows the player's event. The player never waits: a slow guest catches up hole by hole."""

    def __init__(self, role: Role, event: Event, usual_over_par: float) -> None:
        self.role = role
        self.n_shots = 0
        self.last: tuple[int, CompanionShot] | None = None  # with the number of its hole
        self.join(event, usual_over_par)

    def join(self, event: Event, usual_over_par: float) -> None:
        """Begin an event, or enter one under way. The holes before count as halved."""
        self.given = max(round(usual_over_par), 0) if self.role == "opponent" else 0
        self.card = list(event.round.card) if event.round and not event.challenge else []
        self.points: tuple[float, ...] = ()
        self.round: Round | None = None
        self.last = None
        self._n_halved = len(self.card)
        self._holes: deque[Hole] = deque()
        self._n_seen = len(self.card)
        self._event = event
        self.follow(event)

    def follow(self, event: Event) -> None:
        """Take note of where the player has got to."""
        self._event = event
        if event.round and not event.challenge and event.round.hole.number > self._n_seen:
            self._n_seen = event.round.hole.number
            self._holes.append(event.round.hole)
        if self.round is None and self._holes:
            self.round = Round(self._holes.popleft())

    @property
    def may_play(self) -> bool:
        """A guest plays on the player's hole or one before it, or one ball ahead in a challenge."""
        event = self._event
        if event.challenge:
            return len(self.points) <= len(event.points)
        return self.round is not None

    def play(self, meter: float, reach_m: float) -> None:
        """Play a shot. In a challenge the guest borrows the player's reach, so that it is fair."""
        if not self.may_play:
            return
        self.n_shots += 1
        side = 1 if self.n_shots % 2 else -1
        swing = Swing(Club.IRON, reach_m, 0.35 + 0.55 * meter, 0.95 * meter**3, side)
        if self.round is None:
            self._play_ball(swing)
        else:
            hole = self.round.hole
            self._play_stroke(self.round, replace(swing, reach_m=_REACH[hole.par] * hole.pin.z))

    def lead(self, card: tuple[int, ...]) -> int:
        """Return by how many strokes the player, or the pair, is ahead."""
        ours, theirs = self._totals(card)
        return theirs - ours

    def result(self, event: Event) -> MatchResult | None:
        """Judge a finished event, over what the guest has played of it."""
        if event.challenge:
            if not self.points:
                return None
            score = CHALLENGES[event.challenge].score
            ours, theirs = score(event.points[: len(self.points)]), score(self.points)
            verdict = "tied" if self.role == "partner" else verdict_of(ours - theirs)
            return MatchResult("guest", self.role, (), ours, theirs, verdict)
        if event.round is None or len(self.card) == self._n_halved:
            return None
        ours, theirs = self._totals(event.round.card)
        card = tuple(self.card)
        return MatchResult("guest", self.role, card, ours, theirs, verdict_of(theirs - ours))

    def _totals(self, card: tuple[int, ...]) -> tuple[int, int]:
        """Add up the holes that both have finished. A pair's target is par, from where they met."""
        pars, n_both = pars_of(self._event.course), min(len(card), len(self.card))
        target = (*card[: self._n_halved], *pars[self._n_halved :])
        ours, theirs = totals(Match("guest", self.role, tuple(self.card), target), card[:n_both])
        return ours - round(self.given * (n_both - self._n_halved) / len(pars)), theirs

    def _play_ball(self, swing: Swing) -> None:
        assert self._event.challenge
        challenge = CHALLENGES[self._event.challenge]
        shot, stroke, points = challenge.hit(self._event.round, swing)
        self.points = (*self.points, points)
        if stroke:
            self.last = 0, CompanionShot(shot, stroke.start, stroke.end, stroke.lie)
        else:
            end = Spot(shot.offline_m, shot.distance_m)
            self.last = 0, CompanionShot(shot, TEE, end, Lie.FAIRWAY)

    def _play_stroke(self, before: Round, swing: Swing) -> None:
        to = landing_of(before, swing, putting=True)
        stroke = settle(before, to.shot, to.end, to.lie, to.given, lambda _number: before.hole)
        self.last = before.hole.number, CompanionShot(to.shot, before.ball, to.end, to.lie)
        self.round = None if stroke.hole_score else stroke.after
        if stroke.hole_score:
            self.card.append(stroke.hole_score)
            self.follow(self._event)
