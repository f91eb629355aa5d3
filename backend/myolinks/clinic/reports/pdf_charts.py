"""Draws charts for the PDF."""

import io
import threading
from collections.abc import Sequence
from datetime import date

import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from myolinks.clinic.progress.charts import Chart, ChartMark
from myolinks.clinic.progress.recovery_charts import RecoveryChart, StretchSeries
from myolinks.emg.samples import Samples

COLUMNS = 3
ROW_MM = 34
RECOVERY_MM = 44
_WIDTH_MM = 174
_GREEN, _ORANGE = "#1a7f43", "#a8400c"
_STRETCH_COLOURS = (_GREEN, "#2f6fb5", "#7b3fa0", "#45564c")
# matplotlib shares its fonts between threads, unsafely.
_DRAWING = threading.Lock()


def draw_charts(charts: Sequence[Chart]) -> io.BytesIO:
    n_rows = -(-len(charts) // COLUMNS)
    picture = io.BytesIO()
    with _DRAWING:
        figure = Figure(figsize=(_WIDTH_MM / 25.4, n_rows * ROW_MM / 25.4))
        figure.subplots_adjust(0.05, 0.16 / n_rows, 0.98, 1 - 0.14 / n_rows, 0.24, 0.58)
        for n, chart in enumerate(charts, 1):
            _draw_one(figure.add_subplot(n_rows, COLUMNS, n), chart)
        figure.savefig(picture, format="png", dpi=200)
    return picture


def draw_recovery(charts: Sequence[RecoveryChart]) -> io.BytesIO:
    """Draw one exercise's activation and co-contraction side by side."""
    picture = io.BytesIO()
    with _DRAWING:
        figure = Figure(figsize=(_WIDTH_MM / 25.4, RECOVERY_MM / 25.4))
        figure.subplots_adjust(0.05, 0.12, 0.98, 0.8, 0.16)
        for n, chart in enumerate(charts, 1):
            axes = figure.add_subplot(1, 2, n)
            for stretch in chart.stretches:
                _draw_stretch(axes, stretch)
            axes.set_ylim(0, chart.highest)
            first, last = _numbers([chart.first, chart.last])
            title = f"{chart.title} ({chart.unit})\n{chart.muscles}"
            _draw_frame(axes, title, np.arange(first, last + 1), chart.marks, labels_at=0.84)
        figure.savefig(picture, format="png", dpi=200)
    return picture


def _draw_stretch(axes: Axes, stretch: StretchSeries) -> None:
    colour = _STRETCH_COLOURS[stretch.colour % len(_STRETCH_COLOURS)]
    days = _numbers([each.day for each in stretch.band])
    low, high = [each.low for each in stretch.band], [each.high for each in stretch.band]
    axes.fill_between(days, low, high, color=colour, alpha=0.16, linewidth=0)
    axes.plot(days, [each.middle for each in stretch.band], color=colour, linewidth=1)
    days = _numbers([each.day for each in stretch.points])
    values = np.array([each.value for each in stretch.points])
    is_low = [each.low_warm_up for each in stretch.points]
    size = 3 if len(days) < 60 else 1.5
    axes.plot(days, values, "s" if stretch.imported else "o", color=colour, ms=size, clip_on=False)
    axes.plot(days[is_low], values[is_low], "o", color=_ORANGE, ms=size + 4, fillstyle="none")


def _numbers(days: Sequence[date]) -> Samples:
    return np.array(days, "datetime64[D]").astype(float)


def _draw_one(axes: Axes, chart: Chart) -> None:
    days, values = _numbers(chart.days), np.array(chart.values, float)
    step = days[1] - days[0]
    if chart.bars:
        axes.bar(days, np.nan_to_num(values), 0.8 * step, color=_GREEN)
    else:
        known = np.isfinite(values)
        axes.plot(days[known], values[known], "o-", color=_GREEN, markersize=2.5, linewidth=1)
    highest = 1.03 * (chart.highest or 1.1 * max(np.nanmax(values, initial=0), 0.1))
    axes.set_ylim(1.1 * np.nanmin(values, initial=0), highest)
    _draw_frame(axes, f"{chart.title} ({chart.unit})", days, chart.marks)


def _draw_frame(
    axes: Axes, title: str, days: Samples, marks: Sequence[ChartMark], labels_at: float = 0.03
) -> None:
    """Draw the title, the axes and the marks. Of each kind of mark, the last has the label."""
    step = days[1] - days[0]
    axes.set_title(title, loc="left", size=8, weight="bold", y=1)
    axes.set_xlim(days[0] - step, days[-1] + step)
    places = _numbers([each.day for each in marks]) - 0.5
    for place in places:
        axes.axvline(place, color="0.35", linewidth=0.6, linestyle="--")
    labelled = {each.label: place for each, place in zip(marks, places, strict=True)}
    for row, (label, place) in enumerate(labelled.items()):
        side = "right" if place > days.mean() else "left"
        at = axes.get_xaxis_transform()
        axes.text(place, labels_at + 0.09 * row, f" {label} ", size=6, ha=side, transform=at)
    ticks = days[np.linspace(0, len(days) - 1, 3).round().astype(int)]
    date_format = "%d %b" if days[-1] - days[0] < 200 else "%b %y"
    axes.set_xticks(ticks, [f"{dates.num2date(each):{date_format}}" for each in ticks])  # type: ignore[no-untyped-call]
    axes.locator_params("y", nbins=4)
    axes.tick_params(labelsize=7, length=2)
    axes.spines[["top", "right"]].set_visible(False)
