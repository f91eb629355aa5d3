"""Stores what stations send. Each row is stored once, and only for a station's own patients."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any
from uuid import UUID

from sqlalchemy import orm, select, update
from sqlalchemy.dialects import postgresql, sqlite

from myolinks.clinic.stations.clocks import SLACK, offset_of, place_session, place_symptom
from myolinks.clinic.stations.incoming_preferences import take_preferences
from myolinks.relay.protocol import Records, Report
from myolinks.store.derived import forget_status, update_session_totals
from myolinks.store.link_tables import StationPatientRow, StationRow
from myolinks.store.rows import now
from myolinks.store.tables import CalibrationRow, PatientRow, PrescriptionRow, SessionRow
from myolinks.store.transfer import RECORD_TABLES, decode

_Values = dict[str, Any]
# A row is admitted after those that it refers to. Sessions and symptoms keep the station's order
# among themselves, because the time of each is checked against the session before it.
_TURNS = {name: n for n, name in enumerate(RECORD_TABLES)} | {"symptoms": 0}


def save_records(db: orm.Session, uploads: Sequence[tuple[UUID, Records]]) -> list[list[int]]:
    """Store the uploads, and return for each the numbers of its records that are now stored.

    Many are stored together, because the cost is in the statements and the commit, not in the rows.
    """
    decoded: list[tuple[str, int, int, _Values]] = []
    for n, (_, upload) in enumerate(uploads):
        for record in upload.records:
            with suppress(ValueError):
                decoded.append((record.table, n, record.number, decode(record.table, record.row)))
    ownership = _Ownership(
        db, {station_id for station_id, _ in uploads}, [values for *_, values in decoded]
    )
    stored: list[list[int]] = [[] for _ in uploads]
    admitted: defaultdict[str, list[_Values]] = defaultdict(list)
    for name, n, number, values in sorted(decoded, key=lambda each: _TURNS[each[0]]):
        station_id, upload = uploads[n]
        if not ownership.admit(name, values, station_id, upload):
            continue
        stored[n].append(number)
        if name == "preferences":
            take_preferences(db, values, offset_of(upload.sent_at, now()))
        else:
            admitted[name].append(values)
    dialect = postgresql if db.get_bind().dialect.name == "postgresql" else sqlite
    for name, table in RECORD_TABLES.items():
        if admitted[name]:
            db.execute(dialect.insert(table).on_conflict_do_nothing(), admitted[name])
    played = {each["session_id"] for each in admitted["repetitions"]}
    flagged = {each["session_id"] for each in admitted["ratings"] + admitted["faults"]}
    update_session_totals(db, flagged | played, played)
    for patient_id in {each["patient_id"] for each in admitted["symptoms"]}:
        forget_status(db, patient_id)
    return stored


class _Ownership:
    """Knows which patient or session owns each row that the uploads refer to."""

    def __init__(self, db: orm.Session, station_ids: set[UUID], rows: Sequence[_Values]) -> None:
        def named(*columns: str) -> set[UUID]:
            return {row[column] for row in rows for column in columns if column in row}

        def owners(key: Any, owner: Any, ids: set[UUID]) -> dict[UUID, UUID]:  # noqa: ANN401
            return dict(db.execute(select(key, owner).where(key.in_(ids))).all()) if ids else {}

        self._db = db
        pairings = select(StationPatientRow.station_id, StationPatientRow.patient_id).join(
            PatientRow
        )
        pairings = pairings.where(StationPatientRow.station_id.in_(station_ids)).order_by(
            PatientRow.id
        )
        # Lock the patients, so that an erasure comes wholly before this upload or wholly after it.
        self._pairings = set(
            db.execute(pairings.with_for_update(key_share=True, of=PatientRow)).all()
        )
        new = {row["id"] for row in rows if "session_id" not in row}
        self._sessions = owners(SessionRow.id, SessionRow.patient_id, named("session_id") | new)
        self._prescriptions = owners(
            PrescriptionRow.id, PrescriptionRow.patient_id, named("prescription_id")
        )
        self._calibrations = owners(
            CalibrationRow.id, CalibrationRow.session_id, named("calibration_id")
        )

    def admit(self, table: str, values: _Values, station_id: UUID, upload: Records) -> bool:
        """Return whether the station may store this row. If so, correct the time of play."""
        if table == "preferences":
            return (station_id, values["patient_id"]) in self._pairings
        if table == "symptoms":
            return self._admit_symptom(values, station_id, upload)
        session_id = values.get("session_id") or values["id"]
        patient_id = self._sessions.get(session_id) or values.get("patient_id")
        if patient_id is None or (station_id, patient_id) not in self._pairings:
            return False
        if (
            "prescription_id" in values
            and self._prescriptions.get(values["prescription_id"]) != patient_id
        ):
            return False
        if (
            "calibration_id" in values
            and self._calibrations.get(values["calibration_id"]) != session_id
        ):
            return False
        moment = now()
        if table == "sessions" and session_id not in self._sessions:
            self._sessions[session_id] = patient_id
            station = self._db.get_one(StationRow, station_id)
            offset = offset_of(upload.sent_at, moment)
            values["created_at"] = place_session(station, values["created_at"], offset, moment)
        else:
            values["created_at"] = moment
        if table == "calibrations":
            self._calibrations.setdefault(values["id"], session_id)
        return True

    def _admit_symptom(self, values: _Values, station_id: UUID, upload: Records) -> bool:
        if (station_id, values["patient_id"]) not in self._pairings:
            return False
        moment, station = now(), self._db.get_one(StationRow, station_id)
        offset = offset_of(upload.sent_at, moment)
        values["created_at"] = place_symptom(station, values["created_at"], offset, moment)
        values["received_at"] = moment
        return True


def save_report(db: orm.Session, station_id: UUID, report: Report) -> None:
    """Store when the station was heard, its clock's error, and which prescriptions it has."""
    if station := db.get(StationRow, station_id):
        station.heard_at = now()
        if report.drained:
            station.settled_at = max(station.settled_at, station.heard_at - SLACK)
            station.clock_offset_s = offset_of(report.sent_at, station.heard_at).total_seconds()
    pairings = select(
        StationPatientRow.id, StationPatientRow.patient_id, StationPatientRow.applied_id
    ).filter_by(station_id=station_id)
    for pairing_id, patient_id, before in db.execute(pairings).all():
        if (applied_id := report.applied.get(patient_id, before)) != before:
            db.execute(
                update(StationPatientRow).filter_by(id=pairing_id).values(applied_id=applied_id)
            )
