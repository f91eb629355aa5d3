"""What a patient has played and reported today, by their own calendar."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import get_args

from sqlalchemy import func, orm, select

from myolinks.store.imports import IMPORTED
from myolinks.store.patient_days import day_begins, day_of
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow, RatingRow, RepetitionRow, SessionRow, SymptomRow
from myolinks.therapy.symptoms import Complaint, Wellbeing


@dataclass(frozen=True)
class Today:
    played: Mapping[str, int]  # repetitions, by exercise
    wellbeing: Wellbeing
    date: date
    ends_at: datetime


def today_of(db: orm.Session, patient: PatientRow, at: datetime | None = None) -> Today:
    """Read the day of `at`, or the present one. Repetitions go by their session's start."""
    day = day_of(patient, at or now())
    start, end = (day_begins(patient, day + timedelta(n)) for n in (0, 1))
    sessions = select(SessionRow.id).where(
        SessionRow.patient_id == patient.id,
        SessionRow.origin != IMPORTED,
        SessionRow.created_at >= start,
        SessionRow.created_at < end,
    )
    played = select(RepetitionRow.exercise, func.count()).group_by(RepetitionRow.exercise)
    rated = select(RatingRow.value).filter_by(question="pain").join(SessionRow)
    rated = rated.filter_by(patient_id=patient.id)
    reports = db.scalars(
        select(SymptomRow)
        .filter_by(patient_id=patient.id)
        .where(SymptomRow.created_at >= start, SymptomRow.created_at < end)
    ).all()
    pains = [
        *db.scalars(rated.where(RatingRow.created_at >= start, RatingRow.created_at < end)),
        *(each.pain or 0 for each in reports),
    ]
    reported = {each.symptom for each in reports}
    complaints = tuple(each for each in get_args(Complaint) if each in reported)
    return Today(
        dict(db.execute(played.where(RepetitionRow.session_id.in_(sessions))).all()),
        Wellbeing(complaints, max(pains, default=0)),
        day,
        end,
    )
