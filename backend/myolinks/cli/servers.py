"""The commands that serve pages."""

import socket
import threading
import webbrowser
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from myolinks.cli.options import DataDir, Rate, data_folder
from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from fastapi import FastAPI

    from myolinks.station.opening import Choices
    from myolinks.store.database import Database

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
    """Try the game and the clinic with simulated patients, or play a recording."""
    from myolinks.demo.cast import set_the_stage
    from myolinks.demo.history import writing_history
    from myolinks.relay.switchboard import Switchboard
    from myolinks.server.app import clinic_app
    from myolinks.sources.specs import make_source
    from myolinks.station.opening import settle_player
    from myolinks.station.room import Room

    if replay and not (exercise or prescription):
        raise MyolinksError("Say which exercise the recording holds, as in --exercise knee-swing.")
    folder, choices = data_folder(data_dir, demo=True), _choices(None, exercise, prescription)
    sensors, switchboard = (
        make_source(f"replay:{replay}" if replay else "sim", folder, rate),
        Switchboard(),
    )
    with _premises(port, folder) as here:
        patient_id = settle_player(sensors, here.database, choices)
        app = clinic_app(
            here.database, switchboard, Room(sensors, here.database, switchboard), demo=True
        )
        app.include_router(set_the_stage(here.database, patient_id))
        with writing_history(folder):
            more = f"The therapist's side is at {here.address}/demo/therapist. "
            here.run(app, "/demo/patient", no_browser, more)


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
    from myolinks.relay.switchboard import Switchboard
    from myolinks.server.app import station_app
    from myolinks.sources.specs import make_source
    from myolinks.station.opening import settle_player
    from myolinks.station.room import Room

    folder, choices = data_folder(data_dir), _choices(patient, exercise, prescription)
    sensors = make_source(source, folder, rate)
    with _premises(port, folder) as here:
        patient_id = settle_player(sensors, here.database, choices)
        room = Room(sensors, here.database, Switchboard())
        here.run(station_app(here.database, room, patient_id), "/play", no_browser)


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
    """Run the clinic; with a source, patients can play on this computer too."""
    from myolinks.clinic.accounts.links import first_administrator_link
    from myolinks.relay.switchboard import Switchboard
    from myolinks.server.app import clinic_app
    from myolinks.sources.specs import make_source
    from myolinks.station.opening import settle_player
    from myolinks.station.room import Room

    folder, choices = data_folder(data_dir), _choices(patient, exercise, prescription)
    has_player = bool(patient or exercise or prescription)
    if has_player and not source:
        raise MyolinksError("A patient needs sensors to play; name them with --source.")
    sensors, switchboard = make_source(source, folder, rate) if source else None, Switchboard()
    with _premises(port, folder) as here:
        room = Room(sensors, here.database, switchboard) if sensors else None
        if sensors and room and has_player:
            room.seat(settle_player(sensors, here.database, choices))
        elif sensors:
            sensors.open()  # A fault in the set-up shows now, and not when a patient is waiting.
            sensors.close()
        with here.database.writing() as db:
            link = first_administrator_link(db)
        more = "That link works once, and makes you the administrator. " if link else ""
        here.run(clinic_app(here.database, switchboard, room), link or "/", no_browser, more)


def _choices(
    patient: str | None, exercises: Sequence[str] | None, prescription: Path | None
) -> "Choices":
    from myolinks.cli.prescription_file import read_prescription
    from myolinks.station.opening import Choices

    from_file = read_prescription(prescription) if prescription else None
    return Choices(patient, exercises or (), from_file)


@dataclass(frozen=True)
class _Premises:
    """What every server has."""

    listener: socket.socket
    database: "Database"

    @property
    def address(self) -> str:
        return f"http://127.0.0.1:{self.listener.getsockname()[1]}"

    def run(self, app: "FastAPI", first_page: str, no_browser: bool, more: str = "") -> None:
        from myolinks.server.serving import make_server

        url, folder = self.address + first_page, self.database.path.parent
        print(
            f"Myolinks is at {url} and keeps its data in {folder}. {more}Ctrl+C stops it.",
            flush=True,
        )
        if not no_browser:
            # A browser in the terminal would block until it is closed.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        with suppress(KeyboardInterrupt):
            make_server(app).run([self.listener])


@contextmanager
def _premises(port: int, folder: Path) -> Iterator[_Premises]:
    from myolinks.server.serving import listen
    from myolinks.store.database import Database

    with listen(port) as listener, closing(Database(folder)) as database:
        yield _Premises(listener, database)
