"""A patient's page."""

from dataclasses import asdict
from datetime import date, timedelta

from fastapi import APIRouter, Response
from pydantic_core import to_json
from sqlalchemy import select

from myolinks.clinic.forms import Form
from myolinks.clinic.patients.access import Case, TheCase
from myolinks.clinic.patients.outcomes import TESTS, outcomes_of
from myolinks.clinic.progress.charts import charts_of
from myolinks.clinic.progress.diary import Diary
from myolinks.clinic.progress.patient_status import status_of
from myolinks.clinic.progress.periods import PERIODS, Period, diary_for
from myolinks.clinic.progress.sessions import session_lines
from myolinks.clinic.stations.status import stations_of
from myolinks.store.clinic_tables import GoalRow, NoteRow
from myolinks.store.patients import exercise_names
from myolinks.store.rows import now
from myolinks.therapy.ratings import PAIN_TO_REPORT

router = APIRouter(include_in_schema=False)
_CALENDAR_WEEKS = 12
_SESSIONS_SHOWN = 5


@router.get("/patients/{patient_id}")
def overview(case: TheCase, period: Period = "4w", exercise: str = "") -> Response:
    return overview_page(case, Form(), period, exercise)


def overview_page(case: Case, form: Form, period: Period = "4w", exercise: str = "") -> Response:
    patient = case.patient
    form.values.setdefault("day", case.today.isoformat())
    with case.viewing("the patient's page") as db:
        diary = diary_for(db, case, period)
        names = exercise_names(db, patient.id, {each.exercise for each in diary.tallies})
        charts = charts_of(diary, exercise if exercise in names else None)
        goals = select(GoalRow).filter_by(patient_id=patient.id)
        notes = select(NoteRow).filter_by(patient_id=patient.id)
        return case.page(
            "progress/overview.html",
            form.status_code,
            form=form,
            standing=status_of(db, patient, now()),
            stations=stations_of(db, case),
            diary=diary,
            plan=diary.plan_on(diary.last),
            calendar=_calendar(diary),
            pain_to_report=PAIN_TO_REPORT,
            periods=PERIODS,
            period=period,
            names=names,
            exercise=exercise,
            charts=[(chart, to_json(asdict(chart)).decode()) for chart in charts],
            sessions=session_lines(db, patient.id, _SESSIONS_SHOWN),
            tests=TESTS,
            outcomes=outcomes_of(db, patient.id),
            goals=db.scalars(
                goals.order_by(GoalRow.reached.is_not(None), GoalRow.created_at)
            ).all(),
            notes=db.scalars(notes.order_by(NoteRow.created_at.desc())).all(),
        )


def _calendar(diary: Diary) -> list[list[date]]:
    """Whole weeks from Monday, the latest last."""
    mondays = sorted({day - timedelta(day.weekday()) for day in diary.days})
    return [[monday + timedelta(n) for n in range(7)] for monday in mondays[-_CALENDAR_WEEKS:]]
