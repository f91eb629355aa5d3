"""Chooses which patient is active at a home station."""

from collections.abc import Collection
from pathlib import Path
from uuid import UUID

from sqlalchemy import orm

from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.sources.sensor_setup import sensor_setup_for
from myolinks.station.host import StationHost
from myolinks.station.link.roster import clinic_patients, paired_clinic
from myolinks.station.player import WrongLegError
from myolinks.station.startup import StartupChoices, prepare_patient
from myolinks.station.station import Station
from myolinks.store.database import Database
from myolinks.store.patients import current_prescription


def is_paired(database: Database) -> bool:
    with database.reading() as db:
        return paired_clinic(db) is not None


def weak_sides(db: orm.Session) -> set[Side]:
    """Return the legs that are prescribed for the clinic's patients who play here."""
    prescriptions = (current_prescription(db, each.id) for each in clinic_patients(db))
    return {each.prescription.side for each in prescriptions if each}


def check_leg(wanted: Collection[Side], folder: Path, spec: str | None) -> None:
    """Raise if the saved set-up has no sensor on a wanted leg. The device is not opened."""
    saved = sensor_setup_for(spec, folder)
    if wanted and saved and not any(each and each.side in wanted for each in saved.channels):
        raise WrongLegError(next(iter(wanted)))


def paired_player(database: Database, choices: StartupChoices) -> UUID | None:
    """Return the id of the clinic's patient who is to play, or None if this station has none."""
    with database.reading() as db:
        patients = clinic_patients(db)
    if not patients:
        return None
    if choices.exercises or choices.prescription:
        raise MyolinksError(
            "This station's plan comes from its clinic; leave out --exercise and --prescription."
        )
    chosen = next((each for each in patients if choices.patient in (None, each.name)), None)
    if chosen is None:
        raise MyolinksError(
            "This station is not paired with a patient of that name; leave out --patient."
        )
    return chosen.id


def open_for_someone(station_host: StationHost, choices: StartupChoices) -> Station:
    """Return a home station's `Station`, choosing a patient if none is active.

    The choice is the last active patient, or else the clinic's patient, or else a local one.
    """
    with station_host.lock:
        with station_host.database.reading() as db:
            paired = [each.id for each in clinic_patients(db)]
        station, last_id = station_host.station, station_host.last_patient_id
        # Keep the open station, unless it is idle with a local patient and `myolinks pair` has
        # since added a patient of the clinic.
        if station and (station.patient_id in paired or not paired or station.running_session_id):
            return station
        if paired:
            return station_host.open_for(last_id if last_id and last_id in paired else paired[0])
        if is_paired(station_host.database):
            raise MyolinksError(
                "Nobody is set up to play here; pair the station on its first page."
            )
        return station_host.open_for(
            last_id or prepare_patient(station_host.free_source(), station_host.database, choices)
        )
