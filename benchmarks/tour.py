"""Twelve weeks of the tour, played by simulated legs at the level of scored repetitions."""

import argparse
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path
from statistics import fmean

import numpy as np

from myolinks.demo.outlined_leg import LegDay
from myolinks.demo.quick_sessions import play_quick_session
from myolinks.emg.muscles import Muscle
from myolinks.games.game import PlayedShot
from myolinks.golf.hole import Lie
from myolinks.sources.leg import PROFILES, LegProfile
from myolinks.sources.simulator import STREAM
from myolinks.station.idle_view import idle_view
from myolinks.station.player import load_player
from myolinks.station.shot_totals import ShotTotals
from myolinks.store.database import Database
from myolinks.store.patients import find_or_add_patient, prescribe
from myolinks.store.preferences import Preferences
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.scoring import Hint
from myolinks.tour.calendar import DAYS, WEEKS
from myolinks.tour.cast import STYLES
from myolinks.tour.results import EventResult

_FIRST_DAY = datetime(2026, 1, 5, 10, tzinfo=UTC)
# Each takes the share of the twelve weeks that has passed.
LEGS: dict[str, Callable[[float], LegDay]] = {
    "weak": lambda _t: LegDay(PROFILES["weak"]),
    "middling": lambda _t: LegDay(PROFILES["middling"]),
    "improving": lambda t: LegDay(LegProfile(0.25 * 2**t, 0.5 * 0.5**t)),
    "very weak": lambda _t: LegDay(LegProfile(0.025, 0.6, 0.22), {Muscle.TIBIALIS_ANTERIOR: 0.1}),
    "spastic": lambda _t: LegDay(LegProfile(0.3, 2.5, 0.18)),
    "lazy": lambda t: LegDay(LegProfile(), effort=1 if t < 1 / WEEKS else 0.4),
    "declining": lambda t: LegDay(LegProfile(0.5 * 0.4**t)),
}


@dataclass
class Season:
    """What one patient saw in twelve weeks."""

    events: list[EventResult] = field(default_factory=list)
    new_in_week: dict[int, set[str]] = field(default_factory=lambda: defaultdict(set))
    full_shots: list[Lie] = field(default_factory=list)
    full_efforts: list[bool] = field(default_factory=list)
    handicaps: dict[int, float] = field(default_factory=dict)  # at each week's end
    longest_in_weeks: set[int] = field(default_factory=set)  # with a club's longest shot
    records_in_weeks: set[int] = field(default_factory=set)  # with that, or an event's best
    tees: int = 1
    trophies: int = 0
    told_of_gain: bool = False  # by a promotion, longer clubs, or "You, four weeks ago"

    @property
    def over_par(self) -> list[float]:
        return [each.score - sum(each.pars) for each in self.events if not each.challenge]

    @property
    def courses(self) -> set[str | None]:
        return {each.course for each in self.events if not each.challenge}

    @property
    def usual_rounds(self) -> float:
        return fmean(-3 <= each <= 9 for each in self.over_par)

    @property
    def missed(self) -> float:
        return fmean(each not in (Lie.FAIRWAY, Lie.GREEN) for each in self.full_shots)

    @property
    def rivals_beaten(self) -> float:
        matches = [each.match for each in self.events if each.match and each.match.who in STYLES]
        return fmean(each.verdict == "won" for each in matches)

    def add(self, week: int, shot: PlayedShot) -> None:
        turn, stroke = shot.outcome.tour, shot.outcome.stroke
        assert turn
        event = turn.swung.after
        self.full_efforts.append(shot.repetition.task.full_effort)
        if stroke and not event.challenge and turn.swung.kind != "putt":
            self.full_shots.append(stroke.lie)
        if turn.finished:
            self.events.append(turn.finished)
            self.records_in_weeks |= {week} if turn.finished.is_record else set()
        seen = {event.course, event.challenge, event.match and event.match.who} - {None}
        if new := set(map(str, seen)).difference(*self.new_in_week.values()):
            self.new_in_week[week] |= new
        career = turn.after.career
        self.tees, self.trophies = career.tees, len(career.trophies)
        if career.handicap is not None:
            self.handicaps[week] = career.handicap


def play_season(
    leg: Callable[[float], LegDay], prescription: Prescription, weekdays: Sequence[int], seed: int
) -> Season:
    season = Season()
    with tempfile.TemporaryDirectory() as folder, closing(Database(Path(folder))) as database:
        with database.writing() as db:
            patient_id = find_or_add_patient(db, "Simulated", simulated=True)
            prescribe(db, patient_id, prescription)
        totals = ShotTotals({})
        for day in (each for each in range(DAYS) if each % 7 in weekdays):
            began, week = _FIRST_DAY + timedelta(day), day // 7 + 1
            for shot in play_quick_session(
                database, patient_id, leg(day / DAYS), began, [seed, day]
            ):
                season.add(week, shot)
                totals.add(shot, Hint.WELL_DONE, begins_set=True)
                if totals.last_was_longest:
                    season.longest_in_weeks.add(week)
                    season.records_in_weeks.add(week)
            with database.reading() as db:
                state = idle_view(load_player(db, patient_id, began), STREAM, Preferences())
            assert state.tour
            further = any(each.gained_m for each in state.progress.clubs)
            season.told_of_gain |= further or bool(state.tour.four_weeks) or season.tees > 1
    return season


def prescription_of(repetitions: int, days_a_week: int) -> Prescription:
    """Share a day's repetitions between two exercises, in two sets each."""
    assignments = tuple(
        Assignment(exercise=each, repetitions=repetitions // 4)
        for each in ("knee-extension", "knee-swing")
    )
    return Prescription(assignments=assignments, standing_allowed=True, days_a_week=days_a_week)


def _row(name: str, seasons: Sequence[Season]) -> str:
    def span(measure: Callable[[Season], float], scale: float = 1) -> str:
        low, high = (round(scale * pick(map(measure, seasons))) for pick in (min, max))
        return f"{low}" if low == high else f"{low} to {high}"

    def count(holds: Callable[[Season], bool]) -> str:
        return f"{sum(map(holds, seasons))} of {len(seasons)}"

    rounds = [each for season in seasons for each in season.over_par]
    cells = [
        name,
        span(lambda each: len(each.courses)),
        span(lambda each: len(each.new_in_week)),
        f"{np.median(rounds):+.0f}",
        span(lambda each: each.usual_rounds, 100),
        span(lambda each: each.missed, 100),
        span(lambda each: each.rivals_beaten, 100),
        " to ".join(f"{fmean(e.handicaps[week] for e in seasons):.0f}" for week in (3, WEEKS)),
        span(lambda each: each.tees),
        count(lambda each: WEEKS in each.records_in_weeks),
        count(lambda each: WEEKS in each.longest_in_weeks),
        count(lambda each: each.told_of_gain),
        span(lambda each: each.trophies),
        span(lambda each: fmean(each.full_efforts), 100),
    ]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--legs", nargs="+", choices=LEGS, default=list(LEGS))
    parser.add_argument("--patients", type=int, default=4, help="of each leg")
    parser.add_argument("--first-seed", type=int, default=200)
    parser.add_argument("--repetitions", type=int, default=32, help="a day")
    parser.add_argument("--days", type=int, choices=(3, 5), default=5, help="a week")
    options = parser.parse_args()
    prescription = prescription_of(options.repetitions, options.days)
    weekdays = range(5) if options.days == 5 else (0, 2, 4)
    print(
        "| Leg | Courses | Weeks with something new | Median round | % of rounds from -3 to +9 "
        "| % of full shots missed | % of rivals beaten | Handicap, week 3 to 12 | Tees "
        "| A record in week 12 | A longest shot then | Told of a gain | Trophies | % full efforts |"
    )
    for name in options.legs:
        seeds = range(options.first_seed, options.first_seed + options.patients)
        seasons = [play_season(LEGS[name], prescription, weekdays, seed) for seed in seeds]
        print(_row(name, seasons), flush=True)


if __name__ == "__main__":
    main()
