"""The running totals of a session's shots, and the patient's longest with each club."""

from collections.abc import Mapping

from myolinks.games.game import PlayedShot
from myolinks.golf.shot import Club
from myolinks.therapy.coaching import Advice
from myolinks.therapy.scoring import Hint
from myolinks.tour.results import EventResult, Trophy


class ShotTotals:
    def __init__(self, longest_m: Mapping[Club, float]) -> None:
        self.last: PlayedShot | None = None
        self.last_was_longest = False
        self.last_advice: Advice = Hint.WELL_DONE
        self.in_set: list[PlayedShot] = []  # those of the set that the last shot belongs to
        self.longest_m = dict(longest_m)
        self.longest_today_m = 0.0
        self.score_sum = 0.0
        self.finished: list[EventResult] = []
        self.trophies: list[Trophy] = []

    def add(self, played: PlayedShot, advice: Advice, *, begins_set: bool) -> None:
        self.last, self.last_advice, self.last_was_longest = played, advice, False
        self.in_set = [played] if begins_set else [*self.in_set, played]
        self.score_sum += played.repetition.score.total
        outcome = played.outcome
        self.finished += [outcome.finished] if outcome.finished else []
        self.trophies += outcome.tour.trophies if outcome.tour else ()
        if played.repetition.task.full_effort and outcome.shot.club is not Club.PUTTER:
            club, distance_m = outcome.shot.club, outcome.shot.distance_m
            before_m = self.longest_m.get(club)
            self.last_was_longest = before_m is not None and distance_m >= before_m + 1
            self.longest_m[club] = max(distance_m, before_m or 0)
            self.longest_today_m = max(self.longest_today_m, distance_m)
