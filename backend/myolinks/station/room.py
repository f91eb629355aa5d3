"""One set of sensors, at which patients take turns. Each turn has a station of its own."""

import threading
from uuid import UUID

from myolinks.errors import MyolinksError
from myolinks.relay.switchboard import Switchboard
from myolinks.sources.source import Source
from myolinks.station.player import load_player
from myolinks.station.station import Station
from myolinks.store.database import Database
from myolinks.store.preferences import preferences_of
from myolinks.store.tables import PatientRow


class Room:
    def __init__(self, source: Source, database: Database, switchboard: Switchboard) -> None:
        self.station: Station | None = None
        self._source = source
        self.database = database
        self.switchboard = switchboard
        self._lock = threading.RLock()

    def seat(self, patient_id: UUID) -> Station:
        """Raises where another patient is at play, or where this one's play is impossible."""
        with self._lock:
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
                self.station.check_plan(player)
            self.close()
            stream = self._source.open()
            try:
                station = Station(
                    self._source, stream, self.database, player, preferences, self.switchboard
                )
            except MyolinksError:
                self._source.close()
                raise
            station.start()
            self.station = station
            return station

    def vacate(self, patient_id: UUID) -> None:
        with self._lock:
            if self.station and self.station.patient_id == patient_id:
                self.close()

    def vacate_if_archived(self) -> None:
        with self._lock, self.database.reading() as db:
            patient = db.get(PatientRow, self.station.patient_id) if self.station else None
            if patient is None or patient.archived_at:
                self.close()

    def close(self) -> None:
        with self._lock:
            station, self.station = self.station, None
            if station:
                station.stop()
