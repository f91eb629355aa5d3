"""The stretch of time that a page or report covers."""

from datetime import timedelta
from typing import Literal

from sqlalchemy import func, orm, select

from myolinks.clinic.patients.access import Case
from myolinks.clinic.progress.diary import Diary, day_of, read_diary
from myolinks.store.clinic_tables import TallyRow

Period = Literal["4w", "12w", "1y", "all"]
PERIODS: dict[Period, str] = {"4w": "4 weeks", "12w": "12 weeks", "1y": "1 year", "all": "All"}
_WEEKS = {"4w": 4, "12w": 12, "1y": 52}


def diary_for(db: orm.Session, case: Case, period: Period) -> Diary:
    today = case.today
    first = today - timedelta(weeks=_WEEKS.get(period, 4)) + timedelta(1)
    if period == "all":
        earliest = db.scalar(
            select(func.min(TallyRow.started_at)).filter_by(patient_id=case.patient.id)
        )
        first = min(first, day_of(case.patient, earliest or case.patient.created_at))
    return read_diary(db, case.patient, first, today)
