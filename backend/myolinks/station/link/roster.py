"""The clinic's patients, as a station keeps them so that it can play offline."""

from uuid import UUID

from pydantic import ValidationError
from sqlalchemy import delete, func, orm, select

from myolinks.errors import MyolinksError
from myolinks.relay.protocol import Picture, Roster, RosterPatient
from myolinks.store.link_tables import ClinicRow
from myolinks.store.patients import current_prescription
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, PhotoRow, PrescriptionRow, SessionRow
from myolinks.therapy.prescription import Prescription

TOO_OLD = "The clinic has a newer Myolinks than this station; update this one."


def clinic_patients(db: orm.Session) -> list[PatientRow]:
    """Those who can play here, the one who came or played last first."""
    played_at = select(func.max(SessionRow.created_at)).where(
        SessionRow.patient_id == PatientRow.id
    )
    latest = func.coalesce(played_at.scalar_subquery(), PatientRow.created_at)
    query = select(PatientRow).where(PatientRow.from_clinic, PatientRow.archived_at.is_(None))
    return list(db.scalars(query.order_by(latest.desc())))


def save_patient(db: orm.Session, member: RosterPatient) -> bool:
    """Return whether the prescription is new."""
    try:
        Prescription.model_validate(member.prescription)
    except ValidationError:
        raise MyolinksError(TOO_OLD) from None
    patient = db.get(PatientRow, member.id) or PatientRow(id=member.id, from_clinic=True)
    patient.name, patient.time_zone, patient.simulated = (
        member.name,
        member.time_zone,
        member.simulated,
    )
    patient.archived_at = (patient.archived_at or now()) if member.archived else None
    db.add(patient)
    db.flush()
    held = current_prescription(db, member.id)
    if held and held.id == member.prescription_id:
        return False
    row = db.get(PrescriptionRow, member.prescription_id) or PrescriptionRow(
        id=member.prescription_id, patient_id=member.id, content=member.prescription
    )
    # A clinic that was restored from a backup can go back in its numbers.
    row.version = max(member.version, held.version + 1 if held else 1)
    db.add(row)
    return True


def save_roster(db: orm.Session, roster: Roster) -> set[UUID]:
    """Return those with a new prescription. One who is no longer listed keeps their records."""
    changed = {member.id for member in roster.patients if save_patient(db, member)}
    listed = {member.id for member in roster.patients}
    for patient in clinic_patients(db):
        if patient.id not in listed:
            patient.archived_at = now()
    db.flush()
    db.execute(delete(PatientRow).where(PatientRow.from_clinic, PatientRow.id.in_(roster.erased)))
    return changed


def match_photos(db: orm.Session, roster: Roster) -> tuple[set[UUID], list[UUID]]:
    """Delete those that the clinic has not. Return whose they were, and those still to fetch."""
    listed = [photo_id for member in roster.patients for photo_id in member.photo_ids]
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
