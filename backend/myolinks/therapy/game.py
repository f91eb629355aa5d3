"""Turns repetitions into golf. The prescription leads, and the golf fits in."""

from collections.abc import Sequence

from myolinks.golf.course import Lie
from myolinks.golf.round import Round, Stroke, first_tee, play_putt, play_shot
from myolinks.golf.shot import Club, Shot, hit
from myolinks.therapy.scoring import Score
from myolinks.therapy.steps import Mode, SessionConfig, Step, clubs_ahead


class Game:
    def __init__(self, setup: SessionConfig, steps: Sequence[Step]) -> None:
        self.shots = 0
        self.round: Round | None = None
        self._steps = steps
        self._putting = setup.prescription.has_putts
        if setup.mode is Mode.COURSE:
            self.round = setup.round or first_tee(clubs_ahead(steps, 0))

    @property
    def on_green(self) -> bool:
        return self._putting and self.round is not None and self.round.lie is Lie.GREEN

    def play(self, club: Club, score: Score) -> tuple[Shot, Stroke | None]:
        self.shots += 1
        if self.round is None:
            return hit(club, score.strike), None
        ahead = clubs_ahead(self._steps, self.shots)
        if self.on_green:
            stroke = play_putt(self.round, score.touch, ahead)
        else:
            stroke = play_shot(self.round, club, score.strike, ahead, putting=self._putting)
        self.round = stroke.after
        return stroke.shot, stroke
