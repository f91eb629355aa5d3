"""The tour as a game: it picks the task for each kind of shot, and swings with the repetition."""

from dataclasses import replace
from functools import partial

from myolinks.games.exercises_ahead import ExercisesAhead
from myolinks.games.game import GameConfig, GolfGame, GolfOutcome
from myolinks.games.strikes import range_factor
from myolinks.games.swings import swing_of
from myolinks.golf.hole import Lie
from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.golf.strokes import ShotKind, offers_short_cut
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.game import TaskMaker, Turn
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.tasks.gold_line import GoldLine
from myolinks.therapy.tasks.graded_bands import LowBand, MovingBand
from myolinks.therapy.tasks.long_hold import LongHold
from myolinks.therapy.tasks.reach import Reach
from myolinks.tour.challenges import CHALLENGES
from myolinks.tour.events import Bag, next_kind
from myolinks.tour.play import Allowed, TourPlay, Visit
from myolinks.tour.tees import ExerciseClub

_WEDGE_UP_TO = 0.45  # of the club's reach
_BAND_STEPS = 8  # the band takes one of so many heights, so that each move can be seen
_BEAT_PAUSE_S = 3.0  # the beat is the hold and this
_BEAT_SLACK_S = 1.5


def allowed_by(prescription: Prescription) -> Allowed:
    putting = LowBand.is_allowed(prescription)
    barred = {"putting-ladder": not putting, "bucket": not prescription.brisk_beat}
    return Allowed([each for each in CHALLENGES if not barred.get(each)], putting)


class TourGame(GolfGame):
    id = "tour"

    def __init__(self, config: SessionConfig, carried: GameConfig) -> None:
        super().__init__(config, carried)
        prescription = config.prescription
        self.exercise_clubs = {}
        for name in dict.fromkeys(each.exercise for each in prescription.allowed):
            baseline = config.baselines.get(name, Baseline())
            factor, is_clear = range_factor(baseline.gain), baseline.gain_is_clear
            self.exercise_clubs[name] = ExerciseClub(self.clubs[name], factor, is_clear)
        self._ahead = ExercisesAhead(config)
        self._last_end_s: float | None = None
        self.tour = TourPlay(
            carried.visit or Visit(), prescription.days_a_week, self._bag, allowed_by(prescription)
        )

    @property
    def round(self) -> Round | None:
        event = self.tour.event
        return None if event.challenge else event.round

    @property
    def next_exercise(self) -> str:
        return self._ahead.next_few[0]

    def kind(self, exercise_id: str) -> ShotKind:
        return next_kind(self.tour.event, self.exercise_clubs[exercise_id].reach_m)

    def club(self, turn: Turn) -> Club:
        """Return the club for the next shot. A full effort keeps its own, which has the record."""
        kind, green = self.kind(turn.exercise_id), self.tour.event.round
        own = self.exercise_clubs[turn.exercise_id]
        if kind == "putt":
            return Club.PUTTER
        if kind == "bunker" and LongHold in turn.tasks:
            return Club.WEDGE
        if green and kind == "approach" and MovingBand in turn.tasks:
            return Club.WEDGE if green.to_pin_m <= _WEDGE_UP_TO * own.reach_m else Club.IRON
        return own.club

    def wind(self, turn: Turn) -> float:
        """Return the wind for the next shot. It blows only where the leg can make it drop."""
        now = self.round
        blows = turn.prescription.wind and turn.may_ask_for_quiet
        return now.hole.wind if now and blows and now.lie is not Lie.GREEN else 0.0

    def beat_s(self, turn: Turn) -> float | None:
        """Return the bucket's beat, where the leg may be given one."""
        has_beat = self.tour.event.challenge == "bucket" and turn.prescription.brisk_beat
        return turn.hold_s + _BEAT_PAUSE_S if has_beat and turn.may_hurry else None

    def next_task(self, turn: Turn) -> TaskMaker:
        kind, now = self.kind(turn.exercise_id), self.tour.event.round
        reach_m = self.exercise_clubs[turn.exercise_id].reach_m
        if kind == "putt" and LowBand in turn.tasks:
            return LowBand
        if kind == "bunker" and LongHold in turn.tasks:
            return LongHold
        if now and kind == "approach" and MovingBand in turn.tasks:
            share = round(_BAND_STEPS * min(now.to_pin_m / reach_m, 1)) / _BAND_STEPS
            return partial(MovingBand, share=share)
        if now and GoldLine in turn.tasks and offers_short_cut(now, reach_m):
            return GoldLine
        return Reach

    def play(self, turn: Turn, repetition: ScoredRepetition) -> GolfOutcome:
        name, tour = turn.exercise_id, self.tour
        own = self.exercise_clubs[name]
        club = own.club if repetition.task.full_effort else self.club(turn)
        swing, efforts = swing_of(name, repetition, tour.efforts, club, own.reach_m)
        swing = replace(swing, wind=self.wind(turn) * (1 - repetition.calm))
        self._count_beat(self.beat_s(turn), repetition.end_s)
        self._ahead.count_repetition(name)
        played = tour.swing(swing, efforts, self._bag, allowed_by(turn.prescription))
        return GolfOutcome(played.swung.shot, played.swung.stroke, played.finished, played)

    @property
    def _bag(self) -> Bag:
        return Bag(self.exercise_clubs, self._ahead.next_few)

    def _count_beat(self, beat_s: float | None, end_s: float) -> None:
        last_s, self._last_end_s = self._last_end_s, end_s
        if beat_s is not None:
            is_kept = last_s is not None and end_s - last_s <= beat_s + _BEAT_SLACK_S
            self.tour.count_beat(is_kept=is_kept)
