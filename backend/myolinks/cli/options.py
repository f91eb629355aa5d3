"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer
from platformdirs import user_data_path

from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks.recordings.read_options import ReadOptions
    from myolinks.store.database import Database

DataDir = Annotated[
    Path | None,
    typer.Option(help="Folder for the database and settings.", envvar="MYOLINKS_DATA_DIR"),
]
DatabaseUrl = Annotated[
    str | None,
    typer.Option(
        help="Use PostgreSQL: postgresql://user@host/name.", envvar="MYOLINKS_DATABASE_URL"
    ),
]
PORT = 8750
Port = Annotated[int, typer.Option(min=0, max=65535, help="Port on this computer; 0 takes any.")]
SourceSpec = Annotated[
    str | None,
    typer.Option(
        help="nidaq, lsl, brainflow:BOARD, serial:PORT, sim or replay:FILE, with options."
    ),
]
NO_SENSORS = "No sensors are set up; name them with --source, or run 'myolinks station' to choose."
RecordingFile = Annotated[Path, typer.Argument(help="The recording.")]
Rate = Annotated[float | None, typer.Option(help="Samples a second, for a file that states none.")]
Unit = Annotated[str | None, typer.Option(help="V, mV or uV, for a file that states none.")]
Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map", help="CHANNEL=MUSCLE or CHANNEL=none, by name or number; may be repeated."
    ),
]
Leg = Annotated[
    Literal["left", "right"] | None,
    typer.Option("--side", case_sensitive=False, help="Leave out the other leg's channels."),
]
Enveloped = Annotated[
    bool | None,
    typer.Option("--enveloped/--raw", help="Whether it is already rectified and smoothed."),
]
LayoutPath = Annotated[
    Path | None, typer.Option("--layout", help="An array's electrodes: a CSV of channel,x_mm,y_mm.")
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON for a program to read.")]


def read_options(
    rate: Rate,
    unit: Unit,
    mapped: Map,
    side: Leg,
    enveloped: Enveloped = None,
    *,
    every_channel: bool = False,
) -> "ReadOptions":
    """Collect the options that say how to read a recording."""
    from myolinks.recordings.read_options import ReadOptions, parse_sites

    pairs = (each.rpartition("=")[::2] for each in mapped or ())
    return ReadOptions(rate, unit, parse_sites(pairs), side, enveloped, every_channel)


def existing_database(data_dir: Path | None, postgres_url: str | None = None) -> "Database":
    from myolinks.store.database import FILE_NAME, Database

    folder = data_folder(data_dir)
    if not (postgres_url or (folder / FILE_NAME).exists()):
        raise MyolinksError(f"{folder} holds no Myolinks data; give the server's --data-dir.")
    return Database(folder, postgres_url)


def data_folder(given: Path | None, *, demo: bool = False) -> Path:
    """Return the given data folder, or else this user's default one.

    The demo has a default of its own, so that its simulated sessions stay out of real records.
    """
    return given or user_data_path("myolinks-demo" if demo else "myolinks", appauthor=False)
