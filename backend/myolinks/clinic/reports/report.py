"""What a report of one period is made from."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import orm, select

from myolinks.clinic.live.assessment import Comparison, comparisons
from myolinks.clinic.patients.access import Case
from myolinks.clinic.patients.outcomes import Outcome, outcomes_of
from myolinks.clinic.prescriptions.versions import current
from myolinks.clinic.progress.diary import Diary, day_begins
from myolinks.clinic.progress.patient_status import PatientStatus, status_of
from myolinks.clinic.progress.periods import Period, diary_for
from myolinks.store.clinic_tables import GoalRow, NoteRow
from myolinks.store.patients import Prescribed, exercise_names
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow


@dataclass(frozen=True)
class Report:
    patient: PatientRow
    author: str
    diary: Diary
    names: dict[str, str]  # of the exercises played
    standing: PatientStatus
    prescribed: Prescribed
    outcomes: Sequence[Outcome]  # all of them, since a change needs its baseline
    assessment: Sequence[Comparison]
    goals: Sequence[GoalRow]
    notes: Sequence[NoteRow]


def gather(db: orm.Session, case: Case, period: Period) -> Report:
    patient, diary = case.patient, diary_for(db, case, period)
    notes = select(NoteRow).filter_by(patient_id=patient.id).order_by(NoteRow.created_at)
    if period != "all":
        notes = notes.where(NoteRow.created_at >= day_begins(patient, diary.first))
    prescribed = current(db, case)
    return Report(
        patient,
        case.visit.user.name,
        diary,
        exercise_names(db, patient.id, {each.exercise for each in diary.tallies}),
        status_of(db, patient, now()),
        prescribed,
        outcomes_of(db, patient.id),
        comparisons(db, patient.id, prescribed.prescription.side),
        db.scalars(
            select(GoalRow).filter_by(patient_id=patient.id).order_by(GoalRow.created_at)
        ).all(),
        db.scalars(notes).all(),
    )
