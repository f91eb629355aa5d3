"""Patients and their prescriptions."""

import uuid
from collections.abc import Collection
from dataclasses import dataclass
from uuid import UUID
from zoneinfo import ZoneInfo

from sqlalchemy import orm, select
from tzlocal import get_localzone_name

from myolinks.store.derived import forget_status
from myolinks.store.tables import PatientRow, PrescriptionRow
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.prescription import Prescription


@dataclass(frozen=True)
class Prescribed:
    """One stored version of a patient's prescription."""

    id: uuid.UUID
    patient_id: uuid.UUID
    version: int
    prescription: Prescription


def own_time_zone() -> str:
    """Return the name of this computer's time zone, or "UTC" if it has none."""
    try:
        return ZoneInfo(get_localzone_name() or "UTC").key
    except (LookupError, ValueError):
        return "UTC"


def find_or_add_patient(db: orm.Session, name: str, *, simulated: bool) -> uuid.UUID:
    """Return the id of the local patient with this name, adding one if needed.

    A simulated patient and a real one never share a record, even if they have the same name.
    """
    patient = db.scalar(
        select(PatientRow).filter_by(name=name, simulated=simulated, from_clinic=False)
    )
    if patient is None:
        patient = PatientRow(name=name, simulated=simulated, time_zone=own_time_zone())
        db.add(patient)
        db.flush()
    return patient.id


def lock_patient(db: orm.Session, patient_id: uuid.UUID) -> None:
    """Make other writers of this patient's data wait until the transaction ends.

    This matters only in PostgreSQL, since SQLite has one writer at a time.
    """
    db.execute(select(PatientRow.id).filter_by(id=patient_id).with_for_update(key_share=True))


def current_prescription(db: orm.Session, patient_id: uuid.UUID) -> Prescribed | None:
    newest_first = PrescriptionRow.version.desc()
    query = select(PrescriptionRow).filter_by(patient_id=patient_id).order_by(newest_first)
    row = db.scalar(query.limit(1))
    if row is None:
        return None
    return Prescribed(row.id, patient_id, row.version, Prescription.model_validate(row.content))


def prescribe(
    db: orm.Session, patient_id: uuid.UUID, prescription: Prescription, author: str | None = None
) -> Prescribed:
    """Store the prescription as a new version, unless it equals the current one."""
    current = current_prescription(db, patient_id)
    if current and current.prescription == prescription:
        return current
    row = PrescriptionRow(
        patient_id=patient_id,
        version=current.version + 1 if current else 1,
        content=prescription.model_dump(mode="json"),
        author=author,
    )
    db.add(row)
    forget_status(db, patient_id)
    db.flush()
    return Prescribed(row.id, patient_id, row.version, prescription)


def exercise_names(db: orm.Session, patient_id: UUID, ids: Collection[str]) -> dict[str, str]:
    """Return the name of each exercise by its id, in order of name.

    The name of a therapist's own exercise is taken from the patient's prescriptions.
    """
    names = {each: EXERCISES[each].label for each in ids if each in EXERCISES}
    if len(names) < len(ids):
        for content in db.scalars(select(PrescriptionRow.content).filter_by(patient_id=patient_id)):
            assigned = Prescription.model_validate(content).assignments
            names |= {
                each.exercise: each.tailored().label for each in assigned if each.exercise in ids
            }
    return dict(sorted(({each: each for each in ids} | names).items(), key=lambda pair: pair[1]))
