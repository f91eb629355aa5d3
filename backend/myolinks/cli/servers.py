"""The commands that serve pages."""

import threading
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from myolinks.cli.options import DataDir, Rate, data_folder
from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks.station.opening import Choices

_PORT = 8750
_SOURCE_HELP = "nidaq, nidaq:DEVICE, sim, sim:OPTIONS or replay:FILE."

Port = Annotated[int, typer.Option(min=0, max=65535, help="Port on this computer; 0 takes any.")]
NoBrowser = Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")]
Exercises = Annotated[
    list[str] | None, typer.Option("--exercise", help="Prescribe this exercise; may be repeated.")
]
Patient = Annotated[str | None, typer.Option(help="Who is playing.")]
PrescriptionFile = Annotated[
    Path | None, typer.Option("--prescription", help="Prescribe what this TOML file holds.")
]


def demo(
    replay: Annotated[Path | None, typer.Option(help="Play this recording instead.")] = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    port: Port = _PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
) -> None:
    """Try the game with a simulated patient, or with a recording."""
    if replay and not (exercise or prescription):
        raise MyolinksError("Say which exercise the recording holds, as in --exercise knee-swing.")
    choices = _choices(None, exercise, prescription)
    spec = f"replay:{replay}" if replay else "sim"
    _run(spec, rate, choices, data_folder(data_dir, demo=True), port, no_browser, is_demo=True)


def station(
    source: Annotated[str, typer.Option(help=_SOURCE_HELP)],
    patient: Patient = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    port: Port = _PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
) -> None:
    """Run the game beside the patient."""
    _run(
        source,
        rate,
        _choices(patient, exercise, prescription),
        data_folder(data_dir),
        port,
        no_browser,
    )


def serve(
    source: Annotated[str | None, typer.Option(help=_SOURCE_HELP)] = None,
    patient: Patient = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    port: Port = _PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
) -> None:
    """Show the stored sessions; with a source, run the game too."""
    choices = _choices(patient, exercise, prescription)
    _run(source, rate, choices, data_folder(data_dir), port, no_browser, first_page="/")


def _choices(
    patient: str | None, exercises: Sequence[str] | None, prescription: Path | None
) -> "Choices":
    from myolinks.cli.prescription_file import read_prescription
    from myolinks.station.opening import Choices

    from_file = read_prescription(prescription) if prescription else None
    return Choices(patient, exercises or (), from_file)


def _run(
    spec: str | None,
    rate_hz: float | None,
    choices: "Choices",
    data_dir: Path,
    port: int,
    no_browser: bool,
    *,
    is_demo: bool = False,
    first_page: str = "/play",
) -> None:
    from myolinks.server.app import create_app
    from myolinks.server.serving import listen, make_server
    from myolinks.sources.specs import make_source
    from myolinks.station.opening import open_station
    from myolinks.store.database import Database

    source = None if spec is None else make_source(spec, data_dir, rate_hz)
    with listen(port) as listener:
        database = Database(data_dir)
        opened = open_station(source, database, choices) if source else None
        server = make_server(create_app(database, opened, demo=is_demo))
        url = f"http://127.0.0.1:{listener.getsockname()[1]}{first_page}"
        print(
            f"Myolinks is at {url} and keeps its data in {data_dir}. Ctrl+C stops it.", flush=True
        )
        if not no_browser:
            # A browser in the terminal would block until it is closed.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.run([listener])
