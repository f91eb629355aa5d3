"""Computes the charts of dose and play. The page and the PDF draw the same ones."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from myolinks.clinic.progress.activity import ExerciseTally, PeriodActivity, mean_of

_LONGEST_BY_DAY = 120


@dataclass(frozen=True)
class ChartMark:
    """A labelled line across a chart. What lies before it does not compare with what lies after."""

    day: date
    label: str


@dataclass(frozen=True)
class Chart:
    title: str
    unit: str
    help: str
    days: Sequence[date]
    values: Sequence[float | None]
    bars: bool = False
    highest: float | None = None  # the top of the scale, if it is fixed
    marks: Sequence[ChartMark] = ()

    @property
    def summary(self) -> str:
        known = [value for value in self.values if value is not None]
        if not known:
            return "No values in this period."
        if self.bars:
            return f"From {min(known):g} to {max(known):g} {self.unit}."
        return f"First {known[0]:g}, latest {known[-1]:g} {self.unit}."


# Each row holds a measure, its title, unit, digits, top of scale and help text. Amplitudes are not
# here, since these charts average over exercises and stretches.
_MEASURES: tuple[tuple[str, str, str, int, float | None, str], ...] = (
    ("success_percent", "Success", "%", 0, 100, "Full efforts that passed that day's lines."),
    ("difficulty", "Difficulty setting", "of 10", 1, 10, "A setting, not a measure of recovery."),
    ("score", "Score", "of 100", 0, 100, "Against that day's lines, which follow the leg."),
    (
        "onset_gap_s",
        "Onset gap",
        "s",
        2,
        None,
        "How long the second target starts after the first.",
    ),
    ("hold_s", "Hold", "s", 1, None, "Time past the line."),
    ("relax_s", "Time to relax", "s", 2, None, "Shorter is better."),
    ("wobble_percent", "Wobble", "%", 0, None, "Variation during the hold. Lower is steadier."),
)


def scoring_marks(tallies: Iterable[ExerciseTally]) -> list[ChartMark]:
    """Mark each day with a session that was scored under other rules than the one before it."""
    days = (later.day for earlier, later in pairwise(tallies) if later.rules != earlier.rules)
    return [ChartMark(day, "scoring changed") for day in dict.fromkeys(days)]


def _monday(day: date) -> date:
    return day - timedelta(day.weekday())


def charts_of(activity: PeriodActivity, exercise: str | None) -> list[Chart]:
    """Return the charts of one exercise, or of all. A long period is shown by the week.

    Adherence is always measured against the whole prescription.
    """
    weekly = len(activity.days) > _LONGEST_BY_DAY
    weeks: defaultdict[date, list[date]] = defaultdict(list)
    for day in activity.days:
        weeks[_monday(day)].append(day)
    groups: dict[date, list[ExerciseTally]] = {
        day: [] for day in (weeks if weekly else activity.days)
    }
    for each in activity.tallies:
        if exercise in (None, each.exercise):
            groups[_monday(each.day) if weekly else each.day].append(each)
    days = list(groups)
    marks = scoring_marks(each for group in groups.values() for each in group)
    dose = [sum(each.repetitions for each in group) for group in groups.values()]
    adherence = [activity.adherence(week) for week in weeks.values()]
    dose_help = f"Every kind of shot, by the {'week' if weekly else 'day'}."
    charts = [
        Chart("Dose", "repetitions", dose_help, days, dose, True),
        Chart(
            "Adherence", "%", "Of the whole plan, by the week.", list(weeks), adherence, True, 100
        ),
    ]
    for measure, title, unit, digits, highest, help_text in _MEASURES:
        means = (mean_of(group, measure) for group in groups.values())
        values = [None if mean is None else round(mean, digits) for mean in means]
        if any(value is not None for value in values):
            charts.append(Chart(title, unit, help_text, days, values, False, highest, marks))
    return charts
