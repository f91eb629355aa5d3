"""A patient's stations, as the therapist's pages list them."""

from dataclasses import dataclass
from datetime import datetime
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.clinic.patients.access import Case
from myolinks.clinic.prescriptions.versions import current
from myolinks.store.link_tables import StationPatientRow, StationRow


@dataclass(frozen=True)
class StationLine:
    id: UUID
    name: str
    connected: bool
    heard_at: datetime
    up_to_date: bool
    hours_out: float  # its clock


def stations_of(db: orm.Session, case: Case) -> list[StationLine]:
    query = (
        select(StationRow, StationPatientRow.applied_id)
        .join(StationPatientRow)
        .filter_by(patient_id=case.patient.id)
    )
    rows = db.execute(query.order_by(StationPatientRow.created_at)).all()
    connected = {port.station_id for port in case.visit.clinic.hub.endpoints(case.patient.id)}
    return [
        StationLine(
            each.id,
            each.name,
            each.id in connected,
            each.heard_at,
            applied_id == current(db, case).id,
            abs(each.clock_offset_s) / 3600,
        )
        for each, applied_id in rows
    ]
