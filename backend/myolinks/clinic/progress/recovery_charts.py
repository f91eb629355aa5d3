"""Computes each exercise's charts of activation and co-contraction, for the page and the PDF."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import numpy as np
from scipy.special import stdtrit

from myolinks.clinic.progress.activity import PeriodActivity
from myolinks.clinic.progress.charts import ChartMark, scoring_marks
from myolinks.clinic.progress.recovery import ExerciseRecovery, is_imported
from myolinks.clinic.progress.recovery_wording import gain_text, muscles_text, trend_text
from myolinks.therapy.recovery.days import Activation, Day, by_stretch
from myolinks.therapy.recovery.trends import LEAST_DAYS, Direction

CHART_KEY = (
    "Each point is a day: a ring marks a low warm-up, and a square an imported recording. The "
    "band is where the usual level likely lies. Compare only points of one colour, which share a "
    "stretch: the same device, leg and sensor sites."
)
_SMOOTHING_DAYS = 5  # played; more in a long stretch
_LEAST_SPAN = timedelta(27)
_MOST_BAND_POINTS = 60
# Co-contraction can be zero, which has no log.
_FLOOR_PERCENT = 5.0


@dataclass(frozen=True)
class DayPoint:
    day: date
    value: float
    low_warm_up: bool


@dataclass(frozen=True)
class BandPoint:
    """The smoothed level on a day, with an interval of about 95 %."""

    day: date
    low: float
    middle: float
    high: float


@dataclass(frozen=True)
class StretchSeries:
    """Days that can be compared. Nothing is joined or averaged from one series to another."""

    colour: int  # counts the exercise's stretches in the period
    imported: bool
    points: Sequence[DayPoint]
    band: Sequence[BandPoint]  # empty while there are too few days


@dataclass(frozen=True)
class RecoveryChart:
    title: str
    unit: str
    muscles: str
    direction: Direction
    verdict: str
    first: date
    last: date
    highest: float
    stretches: Sequence[StretchSeries]
    marks: Sequence[ChartMark]

    @property
    def summary(self) -> str:
        return f"{self.title}: {self.verdict}."


@dataclass(frozen=True)
class RecoverySection:
    """All that the page and the PDF say about one exercise's recovery."""

    exercise: str
    name: str
    gain: str
    silent: str  # the targets that stay silent or faint; empty if none does
    charts: Sequence[RecoveryChart]


def recovery_sections(
    recoveries: Sequence[ExerciseRecovery], activity: PeriodActivity
) -> list[RecoverySection]:
    """Return a section for each exercise that had a full effort in the period."""
    return [
        RecoverySection(
            each.exercise,
            each.name,
            gain_text(each),
            muscles_text(each.silent_since),
            _charts(each, days, activity),
        )
        for each in recoveries
        if (days := each.days_within(len(activity.days)))
    ]


def _charts(
    recovery: ExerciseRecovery, days: Sequence[Day], activity: PeriodActivity
) -> list[RecoveryChart]:
    stretches, latest = by_stretch(days), days[-1].activation
    starts = {each[0].number for each in by_stretch(recovery.days)[1:]}
    marks = [
        *(ChartMark(day, "new stretch") for day in activity.days if day.toordinal() in starts),
        *scoring_marks(each for each in activity.tallies if each.exercise == recovery.exercise),
    ]
    # A long period is not drawn from before the patient began, which would squeeze their days.
    began = min(activity.repetitions, default=activity.first)
    first = max(activity.first, min(began, activity.last - _LEAST_SPAN))
    watched = [day.activation.watched for day in days if day.activation.watched]
    measures = (
        (
            ("Activation", "µV", muscles_text(latest.targets_uv)),
            recovery.trends.activation,
            _series(stretches, lambda each: each.amplitude_uv, floor=0),
            1,
        ),
        (
            ("Co-contraction", "%", muscles_text(dict.fromkeys(watched))),
            recovery.trends.co_contraction,
            _series(_by_watched(stretches), _co_contraction_percent, _FLOOR_PERCENT),
            25,  # A lower top would make the noise of a quiet muscle look like a change.
        ),
    )
    return [
        RecoveryChart(
            *names,
            trend.direction,
            trend_text(trend),
            first,
            activity.last,
            max(1.3 * max(point.value for each in series for point in each.points), least_top),
            series,
            marks,
        )
        for names, trend, series, least_top in measures
        if series
    ]


def _co_contraction_percent(activation: Activation) -> float | None:
    return None if activation.co_contraction is None else 100 * activation.co_contraction


def _by_watched(stretches: Sequence[Sequence[Day]]) -> list[list[Day]]:
    return [
        [day for day in stretch if day.activation.watched is watched]
        for stretch in stretches
        for watched in dict.fromkeys(day.activation.watched for day in stretch)
    ]


def _series(
    stretches: Sequence[Sequence[Day]], measure: Callable[[Activation], float | None], floor: float
) -> list[StretchSeries]:
    series = []
    for colour, stretch in enumerate(stretches):
        known = [(day, value) for day in stretch if (value := measure(day.activation)) is not None]
        points = [
            DayPoint(date.fromordinal(day.number), round(value, 3), day.activation.low_warm_up)
            for day, value in known
        ]
        if points:
            band = _band(points, floor) if len(points) >= LEAST_DAYS else []
            series.append(StretchSeries(colour, is_imported(stretch[0]), points, band))
    return series


def _band(points: Sequence[DayPoint], floor: float) -> list[BandPoint]:
    """Smooth the logs with a local line, and take the uncertainty from the days' own scatter."""
    logs = np.log([each.value + floor for each in points])
    shown = np.unique(np.linspace(0, len(logs) - 1, _MOST_BAND_POINTS).round().astype(int))
    apart = np.arange(len(logs)) - shown[:, None]  # (shown days, all days)
    near = np.exp(-0.5 * (apart / max(_SMOOTHING_DAYS, len(points) / 15)) ** 2)
    first, second = ((near * apart**power).sum(axis=1, keepdims=True) for power in (1, 2))
    weights = near * (second - apart * first)
    weights /= weights.sum(axis=1, keepdims=True)
    middle = weights @ logs
    # Neighbouring steps share a day, so each is worth about two thirds of a free one.
    spread, freedom = np.diff(logs).std(ddof=1) / np.sqrt(2), 2 * (len(logs) - 1) / 3
    margin = stdtrit(freedom, 0.975) * spread * np.linalg.norm(weights, axis=1)
    levels = np.maximum(np.exp([middle - margin, middle, middle + margin]) - floor, 0).round(2)
    return [
        BandPoint(points[n].day, *each) for n, each in zip(shown, levels.T.tolist(), strict=True)
    ]
