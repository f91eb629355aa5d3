"""Stores what stations send: once, and only for their own patients."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from typing import Any
from uuid import UUID

from sqlalchemy import orm, select, update
from sqlalchemy.dialects import postgresql, sqlite

from myolinks.clinic.stations.clocks import SLACK, offset_of, place_session
from myolinks.relay.protocol import Records, Report
from myolinks.store.derived import update_session_totals
from myolinks.store.link_tables import StationPatientRow, StationRow
from myolinks.store.rows import now
from myolinks.store.tables import CalibrationRow, PatientRow, PrescriptionRow, SessionRow
from myolinks.store.transfer import RECORD_TABLES, decode

_Values = dict[str, Any]


def take_in(db: orm.Session, uploads: Sequence[tuple[UUID, Records]]) -> list[list[int]]:
    """Return the numbers that are safe, for each station's upload.

    Many are taken at once, because the cost is in the statements and the commit, not in the rows.
    """
    decoded: defaultdict[str, list[tuple[int, int, _Values]]] = defaultdict(list)
    for n, (_, upload) in enumerate(uploads):
        for record in upload.records:
            with suppress(ValueError):
                decoded[record.table].append((n, record.number, decode(record.table, record.row)))
    known = _Known(
        db,
        {station_id for station_id, _ in uploads},
        [v for rows in decoded.values() for *_, v in rows],
    )
    safe: list[list[int]] = [[] for _ in uploads]
    touched: defaultdict[str, set[UUID]] = defaultdict(set)
    dialect = postgresql if db.get_bind().dialect.name == "postgresql" else sqlite
    for name, table in RECORD_TABLES.items():
        rows = []
        for n, number, values in decoded[name]:
            if known.admit(name, values, *uploads[n]):
                rows.append(values)
                safe[n].append(number)
                touched[name].add(_session_of(values))
        if rows:
            db.execute(dialect.insert(table).on_conflict_do_nothing(), rows)
    flagged = touched["repetitions"] | touched["ratings"] | touched["faults"]
    update_session_totals(db, flagged, touched["repetitions"])
    return safe


def _session_of(values: _Values) -> UUID:
    session_id: UUID = values.get("session_id") or values["id"]
    return session_id


class _Known:
    """Whose each row is that the uploads refer to."""

    def __init__(self, db: orm.Session, station_ids: set[UUID], rows: Sequence[_Values]) -> None:
        def named(*columns: str) -> set[UUID]:
            return {row[column] for row in rows for column in columns if column in row}

        def owners(key: Any, owner: Any, ids: set[UUID]) -> dict[UUID, UUID]:  # noqa: ANN401
            return dict(db.execute(select(key, owner).where(key.in_(ids))).all()) if ids else {}

        self._db = db
        seats = select(StationPatientRow.station_id, StationPatientRow.patient_id).join(PatientRow)
        seats = seats.where(StationPatientRow.station_id.in_(station_ids)).order_by(PatientRow.id)
        # Locked, so that an erasure comes wholly before or wholly after.
        self._seats = set(db.execute(seats.with_for_update(key_share=True, of=PatientRow)).all())
        new = {row["id"] for row in rows if "session_id" not in row}
        self._sessions = owners(SessionRow.id, SessionRow.patient_id, named("session_id") | new)
        self._plans = owners(
            PrescriptionRow.id, PrescriptionRow.patient_id, named("prescription_id")
        )
        self._calibrations = owners(
            CalibrationRow.id, CalibrationRow.session_id, named("calibration_id")
        )

    def admit(self, table: str, values: _Values, station_id: UUID, upload: Records) -> bool:
        session_id = _session_of(values)
        patient_id = self._sessions.get(session_id) or values.get("patient_id")
        if patient_id is None or (station_id, patient_id) not in self._seats:
            return False
        if "prescription_id" in values and self._plans.get(values["prescription_id"]) != patient_id:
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


def take_report(db: orm.Session, station_id: UUID, report: Report) -> None:
    if station := db.get(StationRow, station_id):
        station.heard_at = now()
        if report.drained:
            station.settled_at = max(station.settled_at, station.heard_at - SLACK)
            station.clock_offset_s = offset_of(report.sent_at, station.heard_at).total_seconds()
    seats = select(
        StationPatientRow.id, StationPatientRow.patient_id, StationPatientRow.applied_id
    ).filter_by(station_id=station_id)
    for seat_id, patient_id, before in db.execute(seats).all():
        if (applied_id := report.applied.get(patient_id, before)) != before:
            db.execute(
                update(StationPatientRow).filter_by(id=seat_id).values(applied_id=applied_id)
            )
