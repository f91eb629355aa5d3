"""Stores the clinic's patients at a station, so that they can play offline."""

from uuid import UUID

from pydantic import ValidationError
from sqlalchemy import delete, func, orm, select

from myolinks.errors import MyolinksError
from myolinks.relay.protocol import Picture, Roster, RosterPatient
from myolinks.station.link.carrying_on import reconcile_preferences, take_tour
from myolinks.store.link_tables import ClinicRow
from myolinks.store.patients import current_prescription
from myolinks.store.rows import now
from myolinks.store.tables import (
    BaselineRestartRow,
    PatientRow,
    PhotoRow,
    PrescriptionRow,
    SessionRow,
)
from myolinks.therapy.prescription import Prescription

TOO_OLD = "The clinic has a newer Myolinks than this station; update this one."


def clinic_patients(db: orm.Session) -> list[PatientRow]:
    """Return the clinic's patients who can play here, most recently added or played first."""
    played_at = select(func.max(SessionRow.created_at)).where(
        SessionRow.patient_id == PatientRow.id
    )
    latest = func.coalesce(played_at.scalar_subquery(), PatientRow.created_at)
    query = select(PatientRow).where(PatientRow.from_clinic, PatientRow.archived_at.is_(None))
    return list(db.scalars(query.order_by(latest.desc())))


def save_patient(db: orm.Session, roster_patient: RosterPatient) -> bool:
    """Store a patient, and return whether their prescription, settings or tour have changed."""
    try:
        prescription = Prescription.model_validate(roster_patient.prescription)
    except ValidationError:
        raise MyolinksError(TOO_OLD) from None
    patient = db.get(PatientRow, roster_patient.id) or PatientRow(
        id=roster_patient.id, from_clinic=True
    )
    patient.name, patient.time_zone, patient.simulated = (
        roster_patient.name,
        roster_patient.time_zone,
        roster_patient.simulated,
    )
    patient.archived_at = (patient.archived_at or now()) if roster_patient.archived else None
    db.add(patient)
    db.flush()
    _save_restarts(db, roster_patient)
    changes = (
        _save_prescription(db, roster_patient, prescription),
        reconcile_preferences(db, patient.id, roster_patient.preferences),
        take_tour(db, patient, roster_patient.tour),
    )
    return any(changes)


def _save_prescription(
    db: orm.Session, roster_patient: RosterPatient, prescription: Prescription
) -> bool:
    held = current_prescription(db, roster_patient.id)
    row = db.get(PrescriptionRow, roster_patient.prescription_id) or PrescriptionRow(
        id=roster_patient.prescription_id, patient_id=roster_patient.id
    )
    # Before this station was updated, it may have been sent only a part of the same version.
    row.content = roster_patient.prescription
    if held and held.id == roster_patient.prescription_id:
        return held.prescription != prescription
    # A clinic that was restored from a backup can send a lower version than the one held here.
    row.version = max(roster_patient.version, held.version + 1 if held else 1)
    db.add(row)
    return True


def _save_restarts(db: orm.Session, roster_patient: RosterPatient) -> None:
    """Keep exactly the clinic's restarts of the baseline, since a therapist can take one back."""
    restarts = roster_patient.baseline_restarts
    own = delete(BaselineRestartRow).filter_by(patient_id=roster_patient.id)
    db.execute(own.where(BaselineRestartRow.id.not_in([each.id for each in restarts])))
    for restart in restarts:
        db.merge(BaselineRestartRow(patient_id=roster_patient.id, **restart.model_dump()))


def save_roster(db: orm.Session, roster: Roster) -> set[UUID]:
    """Store the roster, and return the ids of the patients for whom play has changed.

    A patient who is no longer listed is archived and keeps their records, unless the roster says
    that they were erased.
    """
    changed = {
        roster_patient.id for roster_patient in roster.patients if save_patient(db, roster_patient)
    }
    listed = {roster_patient.id for roster_patient in roster.patients}
    for patient in clinic_patients(db):
        if patient.id not in listed:
            patient.archived_at = now()
    db.flush()
    db.execute(delete(PatientRow).where(PatientRow.from_clinic, PatientRow.id.in_(roster.erased)))
    return changed


def reconcile_photos(db: orm.Session, roster: Roster) -> tuple[set[UUID], list[UUID]]:
    """Delete the photos that the clinic no longer has.

    Return the ids of the patients who lost a photo, and the ids of the photos still to fetch.
    """
    listed = [
        photo_id for roster_patient in roster.patients for photo_id in roster_patient.photo_ids
    ]
    held = db.scalars(select(PhotoRow).join(PatientRow).where(PatientRow.from_clinic)).all()
    gone = [row for row in held if row.id not in listed]
    for row in gone:
        db.delete(row)
    return {row.patient_id for row in gone}, sorted({*listed} - {row.id for row in held})


def save_picture(db: orm.Session, picture: Picture) -> None:
    if db.get(PatientRow, picture.patient_id):
        db.merge(PhotoRow(**picture.model_dump(exclude={"type"})))


def paired_clinic(db: orm.Session) -> ClinicRow | None:
    return db.scalar(select(ClinicRow))
