"""The commands that run a web server: `myolinks demo`, `station` and `serve`."""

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
    read_options,
)
from myolinks.cli.server_context import server_context
from myolinks.errors import MyolinksError
from myolinks.server.settings import Settings

if TYPE_CHECKING:
    from myolinks.station.startup import StartupChoices

_LOOPBACK = "127.0.0.1"
_SOURCE_IS_LOCAL_ONLY = (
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
TourDay = Annotated[
    int | None,
    typer.Option(min=1, max=84, help="Open on this day of the tour, after simulated days of play."),
]


def demo(
    replay: Annotated[Path | None, typer.Option(help="Play this recording instead.")] = None,
    exercise: Exercises = None,
    prescription: PrescriptionFile = None,
    day: TourDay = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    port: Port = PORT,
    data_dir: DataDir = None,
    no_browser: NoBrowser = False,
) -> None:
    """Try the game and the clinic with simulated patients, or play a recording."""
    from myolinks.cli.terminal import progress
    from myolinks.demo import tour_day
    from myolinks.demo.history import writing_history
    from myolinks.demo.seed import seed_demo
    from myolinks.relay.hub import Hub
    from myolinks.server.clinic_app import clinic_app
    from myolinks.sources.specs import make_source
    from myolinks.station.host import StationHost
    from myolinks.station.startup import prepare_patient

    if replay and not (exercise or prescription):
        raise MyolinksError("Say which exercise the recording holds, as in --exercise knee-swing.")
    if replay and day:
        raise MyolinksError("--day needs the simulated leg, so leave out --replay or --day.")
    folder, choices = (
        data_folder(data_dir, demo=True),
        _startup_choices(tour_day.patient_name(day) if day else None, exercise, prescription),
    )
    sensors, hub = (
        make_source(
            f"replay:{replay}" if replay else "sim", folder, read_options(rate, unit, mapped, None)
        ),
        Hub(),
    )
    with server_context(port, folder) as server:
        if day:
            tour_day.forget_earlier_run(server.database, day)
        patient_id = prepare_patient(sensors, server.database, choices)
        if day:
            with progress("Playing the days before") as report:
                for share in tour_day.play_up_to(server.database, patient_id, day):
                    report(share)
        app = clinic_app(
            server.database,
            hub,
            StationHost(sensors, server.database, hub),
            Settings(demo=True),
        )
        app.include_router(seed_demo(server.database, patient_id))
        with writing_history(folder):
            more = f"The therapist's side is at {server.address}/demo/therapist. "
            server.announce("/demo/patient", no_browser, more)
            server.run(app)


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
    from myolinks.relay.hub import Hub
    from myolinks.server.station_app import station_app
    from myolinks.sources.sensor_setup import saved_sensor_setup, sensors_for
    from myolinks.station.host import StationHost
    from myolinks.station.patient_choice import is_paired, open_for_someone, paired_player
    from myolinks.station.startup import NoMusclesChosenError

    folder, choices = data_folder(data_dir), _startup_choices(patient, exercise, prescription)
    sensors = sensors_for(source, folder, read_options(rate, unit, mapped, None))
    saved = saved_sensor_setup(folder)
    with server_context(port, folder) as server:
        station_host = StationHost(
            sensors, server.database, Hub(), source or (saved.source if saved else "")
        )
        station_host.last_patient_id = paired_player(server.database, choices)
        first_page = "/play" if sensors else "/setup"
        try:
            if sensors:
                open_for_someone(station_host, choices)
        except NoMusclesChosenError:
            first_page = "/setup"
        except MyolinksError as error:
            # The link must come up whatever is wrong, since the remedy may be on its way over it.
            # And a patient who has yet to plug the sensors in is told so by the page.
            if source and not is_paired(server.database):
                raise
            print(error, file=sys.stderr)
            first_page = "/"
        server.announce(first_page, no_browser)
        server.run(station_app(station_host, Settings(keep_signal_days=keep_signal_days), choices))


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
    host: Annotated[str, typer.Option(help="The address to listen on.")] = _LOOPBACK,
    url: PublicUrl = None,
    allow_http: AllowHttp = False,
    keep_signal_days: KeepSignalDays = None,
    metrics_token: MetricsToken = None,
) -> None:
    """Run the clinic; with a source, patients can play on this computer too."""
    from myolinks.clinic.accounts.one_time_links import first_administrator_link
    from myolinks.relay.hub import Hub
    from myolinks.server.clinic_app import clinic_app
    from myolinks.server.workers import run_workers
    from myolinks.sources.sensor_setup import sensors_for
    from myolinks.station.host import StationHost
    from myolinks.station.startup import prepare_patient

    folder, choices = data_folder(data_dir), _startup_choices(patient, exercise, prescription)
    has_player = bool(patient or exercise or prescription)
    for wrong, message in (
        (has_player and not source, "A patient needs sensors to play; name them with --source."),
        (workers > 1 and not database_url, "Several workers need PostgreSQL; set --database-url."),
        (source and (workers > 1 or host != _LOOPBACK), _SOURCE_IS_LOCAL_ONLY),
        (
            host not in (_LOOPBACK, "localhost")
            and not (allow_http or (url or "").startswith("https://")),
            _NOT_ENCRYPTED,
        ),
    ):
        if wrong:
            raise MyolinksError(message)
    sensors, hub = (
        sensors_for(source, folder, read_options(rate, unit, mapped, None)) if source else None,
        Hub(),
    )
    settings = Settings(False, allow_http, keep_signal_days, metrics_token)
    with server_context(port, folder, host, database_url, url) as server:
        station_host = StationHost(sensors, server.database, hub) if sensors else None
        if sensors and station_host and has_player:
            station_host.open_for(prepare_patient(sensors, server.database, choices))
        elif sensors:
            sensors.open()  # A fault in the set-up shows now, and not when a patient is waiting.
            sensors.close()
        with server.database.writing() as db:
            one_time_link = first_administrator_link(db)
        more = "That link works once, and makes you the administrator. " if one_time_link else ""
        server.announce(one_time_link or "/", no_browser, more, for_play=bool(source))
        if workers > 1 and database_url:
            server.database.close()
            with suppress(KeyboardInterrupt):
                run_workers(workers, server.listener, folder, database_url, settings)
        else:
            server.run(clinic_app(server.database, hub, station_host, settings))


def _startup_choices(
    patient: str | None, exercises: Sequence[str] | None, prescription: Path | None
) -> "StartupChoices":
    from myolinks.cli.prescription_file import read_prescription
    from myolinks.station.startup import StartupChoices

    from_file = read_prescription(prescription) if prescription else None
    return StartupChoices(patient, exercises or (), from_file)
