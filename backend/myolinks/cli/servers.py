"""The commands that serve pages."""

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from myolinks.cli.options import (
    PORT,
    DatabaseUrl,
    DataDir,
    Map,
    Port,
    Rate,
    SourceSpec,
    Unit,
    data_folder,
    hints,
)
from myolinks.cli.premises import premises
from myolinks.errors import MyolinksError
from myolinks.server.settings import Settings

if TYPE_CHECKING:
    from myolinks.station.opening import Choices

_HERE = "127.0.0.1"
_SENSORS_STAY_HERE = (
    "With --source, the clinic is one worker on this computer; pair a station instead."
)
_NOT_ENCRYPTED = (
    "Plain http beyond this computer would expose health data; put a TLS proxy in front and give "
    "its https address as --url, or add --allow-http on a network that you trust."
)

NoBrowser = Annotated[bool, typer.Option("--no-browser", help="Do not open a browser.")]
Exercises = Annotated[
    list[str] | None, typer.Option("--exercise", help="Prescribe this exercise; may be repeated.")
]
Patient = Annotated[str | None, typer.Option(help="Who is playing.")]
Workers = Annotated[int, typer.Option(min=1, max=64, help="Processes.", envvar="MYOLINKS_WORKERS")]
PublicUrl = Annotated[
    str | None, typer.Option(help="The address that people use.", envvar="MYOLINKS_URL")
]
AllowHttp = Annotated[bool, typer.Option("--allow-http", help="Serve others without encryption.")]
KeepSignalDays = Annotated[
    int | None,
    typer.Option(
        min=1, max=36500, help="Drop raw signal that is older.", envvar="MYOLINKS_KEEP_SIGNAL_DAYS"
    ),
]
MetricsToken = Annotated[
    str | None, typer.Option(help="Serve /metrics to this token.", envvar="MYOLINKS_METRICS_TOKEN")
]
PrescriptionFile = Annotated[
    Path | None, typer.Option("--prescription", help="Prescribe what this TOML file holds.")
]


def demo(
    replay: Annotated[Path | None, typer.Option(help="Play this recording instead.")] = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    port: Port = PORT,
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
        make_source(
            f"replay:{replay}" if replay else "sim", folder, hints(rate, unit, mapped, None)
        ),
        Switchboard(),
    )
    with premises(port, folder) as here:
        patient_id = settle_player(sensors, here.database, choices)
        app = clinic_app(
            here.database,
            switchboard,
            Room(sensors, here.database, switchboard),
            Settings(demo=True),
        )
        app.include_router(set_the_stage(here.database, patient_id))
        with writing_history(folder):
            more = f"The therapist's side is at {here.address}/demo/therapist. "
            here.announce("/demo/patient", no_browser, more)
            here.run(app)


def station(
    source: SourceSpec = None,
    patient: Patient = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    port: Port = PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
    keep_signal_days: KeepSignalDays = None,
) -> None:
    """Run the game beside the patient, with the sensors from its set-up page unless given."""
    from myolinks.relay.switchboard import Switchboard
    from myolinks.server.app import station_app
    from myolinks.sources.assignment import kept_assignment, sensors_for
    from myolinks.station.opening import UnassignedError
    from myolinks.station.room import Room
    from myolinks.station.seating import is_paired, paired_player, seat_someone

    folder, choices = data_folder(data_dir), _choices(patient, exercise, prescription)
    sensors = sensors_for(source, folder, hints(rate, unit, mapped, None))
    kept = kept_assignment(folder)
    with premises(port, folder) as here:
        room = Room(sensors, here.database, Switchboard(), source or (kept.source if kept else ""))
        room.last_patient_id = paired_player(here.database, choices)
        first_page = "/play" if sensors else "/setup"
        try:
            if sensors:
                seat_someone(room, choices)
        except UnassignedError:
            first_page = "/setup"
        except MyolinksError as error:
            # The link must come up whatever is wrong, since the remedy may be on its way over it.
            # And a patient who has yet to plug the sensors in is told so by the page.
            if source and not is_paired(here.database):
                raise
            print(error, file=sys.stderr)
            first_page = "/"
        here.announce(first_page, no_browser)
        here.run(station_app(room, Settings(keep_signal_days=keep_signal_days), choices))


def serve(
    source: SourceSpec = None,
    patient: Patient = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    port: Port = PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
    database_url: DatabaseUrl = None,
    workers: Workers = 1,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = _HERE,
    url: PublicUrl = None,
    allow_http: AllowHttp = False,
    keep_signal_days: KeepSignalDays = None,
    metrics_token: MetricsToken = None,
) -> None:
    """Run the clinic; with a source, patients can play on this computer too."""
    from myolinks.clinic.accounts.links import first_administrator_link
    from myolinks.relay.switchboard import Switchboard
    from myolinks.server.app import clinic_app
    from myolinks.server.workers import run_workers
    from myolinks.sources.assignment import sensors_for
    from myolinks.station.opening import settle_player
    from myolinks.station.room import Room

    folder, choices = data_folder(data_dir), _choices(patient, exercise, prescription)
    has_player = bool(patient or exercise or prescription)
    for wrong, message in (
        (has_player and not source, "A patient needs sensors to play; name them with --source."),
        (workers > 1 and not database_url, "Several workers need PostgreSQL; set --database-url."),
        (source and (workers > 1 or host != _HERE), _SENSORS_STAY_HERE),
        (
            host not in (_HERE, "localhost")
            and not (allow_http or (url or "").startswith("https://")),
            _NOT_ENCRYPTED,
        ),
    ):
        if wrong:
            raise MyolinksError(message)
    sensors, switchboard = (
        sensors_for(source, folder, hints(rate, unit, mapped, None)) if source else None,
        Switchboard(),
    )
    settings = Settings(False, allow_http, keep_signal_days, metrics_token)
    with premises(port, folder, host, database_url, url) as here:
        room = Room(sensors, here.database, switchboard) if sensors else None
        if sensors and room and has_player:
            room.seat(settle_player(sensors, here.database, choices))
        elif sensors:
            sensors.open()  # A fault in the set-up shows now, and not when a patient is waiting.
            sensors.close()
        with here.database.writing() as db:
            link = first_administrator_link(db)
        more = "That link works once, and makes you the administrator. " if link else ""
        here.announce(link or "/", no_browser, more)
        if workers > 1 and database_url:
            here.database.close()
            with suppress(KeyboardInterrupt):
                run_workers(workers, here.listener, folder, database_url, settings)
        else:
            here.run(clinic_app(here.database, switchboard, room, settings))


def _choices(
    patient: str | None, exercises: Sequence[str] | None, prescription: Path | None
) -> "Choices":
    from myolinks.cli.prescription_file import read_prescription
    from myolinks.station.opening import Choices

    from_file = read_prescription(prescription) if prescription else None
    return Choices(patient, exercises or (), from_file)
