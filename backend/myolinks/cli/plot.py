"""The picture that `analyze --plot` saves."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from myolinks.errors import MyolinksError, writing_to
from myolinks.recordings.recording import Recording
from myolinks.therapy.analysis import Analysis
from myolinks.therapy.calibration import Benchmark
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import Exercise

TARGET_COLOUR, WATCHED_COLOUR = "#1b6b45", "#b3541e"


def check_plot_path(path: Path) -> None:
    if path.suffix.lower() not in {".png", ".svg", ".pdf"}:
        raise MyolinksError(
            f"The plot cannot be saved as {path.name}; end it in .png, .svg or .pdf."
        )


def save_plot(
    path: Path,
    found: Analysis,
    channel_map: ChannelMap,
    challenge: Challenge,
    recording: Recording,
    exercise: Exercise,
) -> None:
    check_plot_path(path)
    figure = Figure(figsize=(11, 1 + 2 * len(channel_map.muscles)), layout="constrained")
    figure.suptitle(f"{recording.name}: {exercise.label.lower()}", parse_math=False)
    panels = figure.subplots(len(channel_map.muscles), sharex=True, squeeze=False)[:, 0]
    benchmarks = {b.muscle: b for b in found.calibration.benchmarks} if found.calibration else {}
    columns = channel_map.columns(channel_map.muscles)
    for panel, muscle, column in zip(panels, channel_map.muscles, columns, strict=True):
        watched = muscle is channel_map.watched
        panel.plot(
            found.time_s,
            found.envelope_uv[:, column],
            c=WATCHED_COLOUR if watched else TARGET_COLOUR,
        )
        panel.set_title(f"{muscle.label} ({'watched' if watched else 'target'})", loc="left")
        panel.set_ylabel("Envelope (µV)" if recording.channels[column].unit else "Envelope")
        if muscle in benchmarks:
            _draw_line(panel, benchmarks[muscle], challenge, watched=watched)
        for repetition in found.repetitions:
            panel.axvspan(repetition.start_s, repetition.end_s, color="0.92", zorder=0)
        panel.margins(x=0, y=0.2)
        panel.set_ylim(bottom=0)
    for repetition in found.repetitions:
        panels[0].annotate(
            f"{repetition.score.total:.0f}",
            ((repetition.start_s + repetition.end_s) / 2, 0.89),
            xycoords=("data", "axes fraction"),
            ha="center",
            weight="bold",
        )
    panels[-1].set_xlabel("Time (s). Repetitions are shaded, with their scores at the top.")
    with writing_to(path):
        figure.savefig(path, dpi=120)


def _draw_line(panel: Axes, benchmark: Benchmark, challenge: Challenge, *, watched: bool) -> None:
    level = challenge.ceiling if watched else challenge.line
    level_uv = benchmark.rest_uv + level * (benchmark.effort_uv - benchmark.rest_uv)
    panel.axhline(level_uv, color="0.25", linestyle="--", linewidth=1)
    panel.set_title(f"dashed: stay {'under' if watched else 'over'}", loc="right", size="small")
