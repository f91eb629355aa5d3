"""The picture that `replay --plot` saves: activation, co-contraction, scores and shots by day."""

from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from myolinks.cli.plot import TARGET_COLOUR, WATCHED_COLOUR
from myolinks.cli.replay_output import trend_text
from myolinks.errors import writing_to
from myolinks.games.replay import ReplayedPatient
from myolinks.therapy.exercises import Exercise

_Points = Sequence[tuple[int, float]]


def save_replay_plot(path: Path, exercise: Exercise, patient: ReplayedPatient) -> None:
    figure = Figure(figsize=(10, 10), layout="constrained")
    figure.suptitle(f"{exercise.label}, day by day", parse_math=False)
    activation, co_contraction, score, distance = figure.subplots(4, sharex=True)
    days, trends = list(enumerate(patient.days, 1)), patient.trends
    measured = [(n, day.activation) for n, day in days if day.activation]

    activation.set_title(f"Activation: {trend_text(trends.activation)}", loc="left")
    for muscle, marker in zip(exercise.targets, "os", strict=False):
        points = [(n, e.targets_uv[muscle]) for n, e in measured if muscle in e.targets_uv]
        _draw(activation, points, marker, color=TARGET_COLOUR, alpha=0.4, label=muscle.label)
    together = [(n, each.amplitude_uv) for n, each in measured]
    _draw(activation, together, "-", color=TARGET_COLOUR, label="together")
    activation.set_ylabel("µV")

    co_contraction.set_title(f"Co-contraction: {trend_text(trends.co_contraction)}", loc="left")
    ratios = [(n, 100 * e.co_contraction) for n, e in measured if e.co_contraction is not None]
    _draw(co_contraction, ratios, "o-", color=WATCHED_COLOUR)
    co_contraction.set_ylabel("Watched muscle,\n% of the targets")

    score.set_title("Score of each shot, and the day's mean", loc="left")
    _draw_shots(score, [(n, [e.repetition.score.total for e in day.shots]) for n, day in days])
    score.set_ylim(top=102)
    distance.set_title("Distance of each shot, and the day's mean", loc="left")
    _draw_shots(distance, [(n, [e.outcome.shot.distance_m for e in day.shots]) for n, day in days])
    distance.set(ylabel="m", xlabel="Day", xlim=(0.5, len(days) + 0.5))
    distance.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))

    low = [n for n, day in days if day.low_warm_up]
    for panel in (activation, co_contraction, score, distance):
        panel.set_ylim(bottom=0)
        for n in low:
            label = "low warm-up" if n == low[0] else None
            panel.axvspan(n - 0.5, n + 0.5, color="#f6e7b4", zorder=0, label=label)
    if measured:
        activation.legend(ncols=4, frameon=False, loc="lower right")
    with writing_to(path):
        figure.savefig(path, dpi=110)


def _draw(panel: Axes, points: _Points, style: str, **look: str | float) -> None:
    if points:
        panel.plot(*zip(*points, strict=True), style, **look)  # type: ignore[arg-type]


def _draw_shots(panel: Axes, days: Sequence[tuple[int, Sequence[float]]]) -> None:
    _draw(panel, [(n, value) for n, values in days for value in values], ".", color="0.7")
    _draw(panel, [(n, fmean(values)) for n, values in days if values], "o-", color="0.15")
