"""Plays the tour's rules swing by swing, with no leg behind the swings."""

import numpy as np

from myolinks.golf.shot import Club
from myolinks.golf.strokes import Swing
from myolinks.store.stored_json import TOUR
from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.events import Bag
from myolinks.tour.play import Allowed, TourPlay, Visit
from myolinks.tour.tees import ExerciseClub

EVERYTHING = Allowed(tuple(CHALLENGES), putting=True)


class Member:
    """Keeps the tour from visit to visit as JSON, as a station does."""

    def __init__(self, days_a_week=5, seed=0, allowed=EVERYTHING):
        self.club = ExerciseClub(Club.DRIVER)
        self.turns = []
        self.days_a_week, self.allowed = days_a_week, allowed
        self._rng = np.random.default_rng(seed)
        self._saved = None

    @property
    def bag(self):
        return Bag({"swing": self.club}, ["swing"] * 3)

    @property
    def results(self):
        return [each.finished for each in self.turns if each.finished]

    def arrive(self, today=0, **wishes):
        tour = self._saved and TOUR.validate_json(self._saved)
        self.play = TourPlay(Visit(tour, today, **wishes), self.days_a_week, self.bag, self.allowed)
        return self.play

    def swing(self, n=1, grade=None, power=0.85):
        for _ in range(n):
            drawn = self._rng.random() if grade is None else grade
            swing = Swing(Club.DRIVER, self.club.reach_m, power, drawn)
            efforts = {"swing power": (round(100 * power),)}
            self.turns.append(self.play.swing(swing, efforts, self.bag, self.allowed))
        self._saved = TOUR.dump_json(self.turns[-1].after)
        return self.turns[-1]

    def finish(self, **swing):
        """Play to the end of the event, and return its result."""
        while not (turn := self.swing(**swing)).finished:
            pass
        return turn.finished

    def finish_round(self, **swing):
        while (result := self.finish(**swing)).challenge:
            pass
        return result

    def turn_up(self, days, shots, **wishes):
        for today in days:
            self.arrive(today, **wishes)
            self.swing(shots)
