"""Draws charts for the PDF."""

import io
import threading
from collections.abc import Sequence

import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from myolinks.clinic.progress.charts import Chart

COLUMNS = 3
ROW_MM = 34
_WIDTH_MM = 174
_GREEN = "#1a7f43"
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


def _draw_one(axes: Axes, chart: Chart) -> None:
    days, values = (
        np.array(chart.days, "datetime64[D]").astype(float),
        np.array(chart.values, float),
    )
    step = days[1] - days[0]
    if chart.bars:
        axes.bar(days, np.nan_to_num(values), 0.8 * step, color=_GREEN)
    else:
        known = np.isfinite(values)
        axes.plot(days[known], values[known], "o-", color=_GREEN, markersize=2.5, linewidth=1)
    marks = np.array(chart.marks, "datetime64[D]").astype(float)
    axes.plot(marks, 0 * marks, "^", color="0.35", markersize=3, clip_on=False)
    axes.set_title(f"{chart.title} ({chart.unit})", loc="left", size=8, weight="bold", y=1)
    axes.set_xlim(days[0] - step, days[-1] + step)
    highest = 1.03 * (chart.highest or 1.1 * max(np.nanmax(values, initial=0), 0.1))
    axes.set_ylim(1.1 * np.nanmin(values, initial=0), highest)
    ticks = days[np.linspace(0, len(days) - 1, 3).round().astype(int)]
    date_format = "%d %b" if days[-1] - days[0] < 200 else "%b %y"
    axes.set_xticks(ticks, [f"{dates.num2date(each):{date_format}}" for each in ticks])  # type: ignore[no-untyped-call]
    axes.locator_params("y", nbins=4)
    axes.tick_params(labelsize=7, length=2)
    axes.spines[["top", "right"]].set_visible(False)
