"""Shares one set of sensors between patients, who use it one at a time."""

import threading
from contextlib import suppress
from uuid import UUID

from myolinks.errors import MyolinksError
from myolinks.relay.hub import Hub
from myolinks.sources.source import SensorBorrower, Source
from myolinks.station.player import load_player
from myolinks.station.station import Station
from myolinks.store.database import Database
from myolinks.store.preferences import preferences_of
from myolinks.store.tables import PatientRow


class StationHost:
    """Owns the sensors' source, and runs a new `Station` for each patient who becomes active.

    The set-up and placement pages borrow the sensors, and no station runs while they do.
    """

    def __init__(self, source: Source | None, database: Database, hub: Hub, spec: str = "") -> None:
        """Take the source, if there is one yet, and the `spec` that it was made from."""
        self.station: Station | None = None
        self.borrower: SensorBorrower | None = None
        self.last_patient_id: UUID | None = None
        self.source, self.spec = source, spec
        self.database = database
        self.hub = hub
        self.lock = threading.RLock()

    def free_source(self) -> Source:
        """Return the source. Raise if there is none, or if a page has borrowed it."""
        if self.borrower:
            raise MyolinksError("The sensors are being set up; finish that first.")
        if self.source is None:
            raise MyolinksError("No sensors are set up yet; choose Sensors on the first page.")
        return self.source

    def lend(self, borrower: SensorBorrower) -> None:
        """Close the station and start the borrower. Raise if someone is playing."""
        with self.lock:
            if self.station and self.station.in_use:
                raise MyolinksError("Someone is playing with the sensors; wait until they finish.")
            self.close()
            borrower.start()
            self.borrower = borrower

    def take_back(self, borrower: SensorBorrower) -> None:
        """End this borrower's loan, and reopen the last patient's station if possible."""
        with self.lock, suppress(MyolinksError):
            if borrower is self.borrower:
                self.reclaim()
                if self.last_patient_id:
                    self.open_for(self.last_patient_id)

    def reclaim(self) -> None:
        """Stop whichever borrower has the sensors, without opening a station."""
        with self.lock:
            borrower, self.borrower = self.borrower, None
            if borrower:
                borrower.stop()

    def open_for(self, patient_id: UUID) -> Station:
        """Return this patient's station, starting it if needed.

        Raise if another patient is playing, or if this one cannot play with these sensors.
        """
        with self.lock:
            source = self.free_source()
            if self.station and self.station.patient_id == patient_id:
                return self.station
            if self.station and self.station.in_use:
                raise MyolinksError("Someone else is using these sensors; wait until they finish.")
            with self.database.reading() as db:
                patient = db.get(PatientRow, patient_id)
                if patient is None or patient.archived_at:
                    raise MyolinksError(
                        "This patient is archived; a therapist can bring them back."
                    )
                player, preferences = load_player(db, patient_id), preferences_of(db, patient_id)
            if self.station:
                self.station.check_playable(player)
            self.close()
            stream = source.open()
            try:
                station = Station(source, stream, self.database, player, preferences, self.hub)
            except MyolinksError:
                source.close()
                raise
            station.start()
            self.station, self.last_patient_id = station, patient_id
            return station

    def close_for(self, patient_id: UUID) -> None:
        with self.lock:
            if self.station and self.station.patient_id == patient_id:
                self.close()

    def close_if_archived(self) -> None:
        with self.lock, self.database.reading() as db:
            patient = db.get(PatientRow, self.station.patient_id) if self.station else None
            if self.station and (patient is None or patient.archived_at):
                self.close()

    def close(self) -> None:
        with self.lock:
            self.reclaim()
            station, self.station = self.station, None
            if station:
                station.stop()
