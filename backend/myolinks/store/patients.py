"""Patients and their prescriptions."""

import uuid
from dataclasses import dataclass

from sqlalchemy import orm, select

from myolinks.store.tables import PatientRow, PrescriptionRow
from myolinks.therapy.prescription import Prescription


@dataclass(frozen=True)
class Prescribed:
    id: uuid.UUID
    patient_id: uuid.UUID
    version: int
    prescription: Prescription


def find_or_add_patient(db: orm.Session, name: str, *, simulated: bool) -> uuid.UUID:
    """Simulated and real play never share a record, even under one name."""
    patient = db.scalar(select(PatientRow).filter_by(name=name, simulated=simulated))
    if patient is None:
        patient = PatientRow(name=name, simulated=simulated)
        db.add(patient)
        db.flush()
    return patient.id


def current_prescription(db: orm.Session, patient_id: uuid.UUID) -> Prescribed | None:
    newest_first = PrescriptionRow.version.desc()
    query = select(PrescriptionRow).filter_by(patient_id=patient_id).order_by(newest_first)
    row = db.scalar(query.limit(1))
    if row is None:
        return None
    return Prescribed(row.id, patient_id, row.version, Prescription.model_validate(row.content))


def prescribe(db: orm.Session, patient_id: uuid.UUID, prescription: Prescription) -> Prescribed:
    """Add a version, unless the current one already says the same."""
    current = current_prescription(db, patient_id)
    if current and current.prescription == prescription:
        return current
    row = PrescriptionRow(
        patient_id=patient_id,
        version=current.version + 1 if current else 1,
        content=prescription.model_dump(mode="json"),
    )
    db.add(row)
    db.flush()
    return Prescribed(row.id, patient_id, row.version, prescription)
