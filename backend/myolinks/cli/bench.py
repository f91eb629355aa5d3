"""The `myolinks bench` commands."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from myolinks.cli.options import Json, Rate
from myolinks.cli.terminal import progress

app = typer.Typer(help="Measure Myolinks on this computer.", no_args_is_help=True)


@app.command()
def clinic(
    stations: Annotated[int, typer.Option(min=1, max=10_000, help="All playing at once.")] = 100,
    seconds: Annotated[float, typer.Option(min=1, max=3600, help="How long they play.")] = 30,
    # This is not read from the environment, which could name a real clinic's database.
    database_url: Annotated[str | None, typer.Option(help="An empty PostgreSQL database.")] = None,
    workers: Annotated[int, typer.Option(min=1, max=64)] = 1,
    as_json: Json = False,
) -> None:
    """Start a clinic, load it with stations, and time a therapist's changes."""
    from myolinks.bench.clinic import measure

    figures = asdict(measure(stations, seconds, database_url, workers))
    lines = (f"{name}: {value}" for name, value in figures.items())
    print(json.dumps(figures, indent=2) if as_json else "\n".join(lines))


@app.command()
def latency(
    steps: Annotated[int, typer.Option(min=1, max=5000, help="For each envelope.")] = 25,
    recording: Annotated[
        Path | None, typer.Option(help="Make the steps of this held contraction.")
    ] = None,
    rate: Rate = None,
    backlog: Annotated[bool, typer.Option(help="Upload to a clinic all the while.")] = True,
    day: Annotated[int, typer.Option(min=1, max=84, help="Play on this day of the tour.")] = 1,
    as_json: Json = False,
) -> None:
    """Time steps in the EMG from the source to the slider in Chromium. Each takes 2.4 s."""
    from myolinks.bench.latency.figures import figures_of, table_of
    from myolinks.bench.latency.rig import playing
    from myolinks.bench.latency.steps import Carrier
    from myolinks.bench.latency.timing import Timing
    from myolinks.recordings.read_options import ReadOptions
    from myolinks.recordings.reading import read_recording

    carrier = (
        Carrier.of(read_recording(recording, ReadOptions(rate)))
        if recording
        else Carrier.simulated()
    )
    timings: list[Timing] = []
    with playing(carrier, backlog=backlog, day=day) as rig, progress("Timing steps") as report:
        while len(timings) < 2 * steps:
            timings.append(rig.next_timing())
            report(len(timings) / (2 * steps))
        figures = figures_of(timings) | {"emg": carrier.origin.value} | rig.load()
    print(json.dumps(figures, indent=2) if as_json else table_of(figures))
