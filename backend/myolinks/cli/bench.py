"""`myolinks bench`."""

import json
from dataclasses import asdict
from typing import Annotated

import typer

from myolinks.cli.options import Json

app = typer.Typer(help="Measure Myolinks on this computer.", no_args_is_help=True)


@app.command()
def clinic(
    stations: Annotated[int, typer.Option(min=1, max=10_000, help="All playing at once.")] = 100,
    seconds: Annotated[float, typer.Option(min=1, max=3600, help="How long they play.")] = 30,
    # Never from the environment, where it would be a real clinic's.
    database_url: Annotated[str | None, typer.Option(help="An empty PostgreSQL database.")] = None,
    workers: Annotated[int, typer.Option(min=1, max=64)] = 1,
    as_json: Json = False,
) -> None:
    """Start a clinic, load it with stations, and time a therapist's changes."""
    from myolinks.bench.clinic import measure

    figures = asdict(measure(stations, seconds, database_url, workers))
    lines = (f"{name}: {value}" for name, value in figures.items())
    print(json.dumps(figures, indent=2) if as_json else "\n".join(lines))
