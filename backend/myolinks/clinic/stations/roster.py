"""Reads what the clinic sends to a station: its patients, their prescriptions and photos."""

from collections.abc import Collection
from typing import Any
from uuid import UUID

from sqlalchemy import func, orm, select

from myolinks.relay.capabilities import Capabilities, Feature
from myolinks.relay.protocol import BaselineRestart, PatientSettings, Picture, Roster, RosterPatient
from myolinks.store.link_tables import ErasureRow, StationPatientRow, StationRow
from myolinks.store.preferences import newest_preferences
from myolinks.store.stored_json import TOUR
from myolinks.store.tables import BaselineRestartRow, PatientRow, PhotoRow, PrescriptionRow
from myolinks.store.tours import tour_of
from myolinks.therapy.prescription import FIRST_ASSIGNMENT, Prescription

# A roster's entry must hold a prescription, even where nobody may play it.
_NEVER_PLAYED: dict[str, Any] = {"assignments": [{"exercise": FIRST_ASSIGNMENT.exercise}]}


def plays_any(capabilities: Capabilities, prescription: Prescription) -> bool:
    return any(map(capabilities.can_play, prescription.allowed))


def roster_patients(
    db: orm.Session, patient_ids: Collection[UUID], capabilities: Capabilities
) -> list[RosterPatient]:
    """Return these patients' entries, with what the station knows of each latest prescription.

    Where it knows none of the exercises, the patient is listed as archived. The station then still
    uploads their records, and does not go on with a plan that the therapist has withdrawn.
    """
    other = orm.aliased(PrescriptionRow)
    newest = (
        select(func.max(other.version)).where(other.patient_id == PatientRow.id).scalar_subquery()
    )
    query = select(PatientRow, PrescriptionRow).join(PrescriptionRow)
    photos = select(PhotoRow.id, PhotoRow.patient_id).where(PhotoRow.patient_id.in_(patient_ids))
    owners = db.execute(photos).all()
    restarts = db.scalars(
        select(BaselineRestartRow).where(BaselineRestartRow.patient_id.in_(patient_ids))
    ).all()
    latest = db.execute(
        query.where(PatientRow.id.in_(patient_ids), PrescriptionRow.version == newest)
    ).all()
    playable = {
        row.id: capabilities.known_part(row.content)
        for _, row in latest
        if plays_any(capabilities, Prescription.model_validate(row.content))
    }
    has_tour = capabilities.knows("feature", Feature.TOUR)
    return [
        RosterPatient(
            id=patient.id,
            name=patient.name,
            time_zone=patient.time_zone,
            simulated=patient.simulated,
            archived=patient.archived_at is not None or row.id not in playable,
            prescription_id=row.id,
            version=row.version,
            prescription=playable.get(row.id, _NEVER_PLAYED),
            photo_ids=[each.id for each in owners if each.patient_id == patient.id],
            baseline_restarts=[
                BaselineRestart.model_validate(each)
                for each in restarts
                if each.patient_id == patient.id
            ],
            preferences=_settings_of(db, patient.id) if has_tour else None,
            tour=_tour_of(db, patient.id) if has_tour else None,
        )
        for patient, row in latest
    ]


def _settings_of(db: orm.Session, patient_id: UUID) -> PatientSettings | None:
    row = newest_preferences(db, patient_id)
    return PatientSettings.model_validate(row) if row else None


def _tour_of(db: orm.Session, patient_id: UUID) -> dict[str, Any] | None:
    tour = tour_of(db, patient_id)
    return TOUR.dump_python(tour, mode="json") if tour else None


def roster_of(db: orm.Session, station_id: UUID, capabilities: Capabilities) -> Roster | None:
    """Return the station's roster, or None if the station has been revoked."""
    pairings = (
        select(StationPatientRow.patient_id).select_from(StationRow).outerjoin(StationPatientRow)
    )
    patient_ids = db.scalars(pairings.where(StationRow.id == station_id)).all()
    if not patient_ids:
        return None
    erased = db.scalars(select(ErasureRow.patient_id).filter_by(station_id=station_id)).all()
    return Roster(
        patients=roster_patients(db, [each for each in patient_ids if each], capabilities),
        erased=list(erased),
    )


def picture_for(db: orm.Session, station_id: UUID, photo_id: UUID) -> Picture | None:
    """Return a photo, but only if it is of one of the station's own patients."""
    paired = select(StationPatientRow.patient_id).filter_by(station_id=station_id)
    row = db.scalar(select(PhotoRow).filter_by(id=photo_id).where(PhotoRow.patient_id.in_(paired)))
    return Picture.model_validate(row) if row else None


def note_erasure(db: orm.Session, patient_id: UUID) -> None:
    """Record that each of the patient's stations must erase its copy of their data."""
    stations = db.scalars(
        select(StationPatientRow.station_id).filter_by(patient_id=patient_id)
    ).all()
    db.add_all(ErasureRow(station_id=each, patient_id=patient_id) for each in stations)
