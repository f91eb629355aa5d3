"""A patient's Progress page: their status, calendar, charts and latest sessions."""

from datetime import date, timedelta

from fastapi import APIRouter, Response
from pydantic_core import to_json
from sqlalchemy import select

from myolinks.clinic.patients.access import PatientAccess, PatientAccessDep
from myolinks.clinic.patients.clinical_tests import TESTS, latest_walking_tests, outcomes_of
from myolinks.clinic.progress.activity import PeriodActivity
from myolinks.clinic.progress.charts import charts_of
from myolinks.clinic.progress.game_summary import game_summary
from myolinks.clinic.progress.patient_status import status_of
from myolinks.clinic.progress.periods import PERIODS, Period, activity_for
from myolinks.clinic.progress.recovery import read_recoveries
from myolinks.clinic.progress.recovery_charts import CHART_KEY, recovery_sections
from myolinks.clinic.progress.recovery_wording import gain_text
from myolinks.clinic.progress.sessions import session_summaries
from myolinks.clinic.stations.status import stations_of
from myolinks.clinic.web_forms import WebForm
from myolinks.store.clinic_tables import GoalRow, NoteRow, TallyRow
from myolinks.store.patient_days import day_begins
from myolinks.store.patients import exercise_names
from myolinks.store.rows import now
from myolinks.store.tables import BaselineRestartRow
from myolinks.therapy.ratings import PAIN_TO_REPORT
from myolinks.therapy.recovery.trends import LOOK_BACK_DAYS

router = APIRouter(include_in_schema=False)
_CALENDAR_WEEKS = 12
_SESSIONS_SHOWN = 5


@router.get("/patients/{patient_id}")
def overview(access: PatientAccessDep, period: Period = "4w", exercise: str = "") -> Response:
    return overview_page(access, WebForm(), period, exercise)


@router.get("/api/patients/{patient_id}/gains")
def gains(access: PatientAccessDep) -> dict[str, str]:
    """Each exercise's gain since the start, in words.

    This reads the whole record, so the page of a long one asks for it after it has been shown.
    """
    with access.viewing("the gains since the start") as db:
        recoveries = read_recoveries(db, access.patient, access.today)
    return {each.exercise: gain_text(each) for each in recoveries}


def overview_page(
    access: PatientAccess, form: WebForm, period: Period = "4w", exercise: str = ""
) -> Response:
    patient = access.patient
    form.values.setdefault("day", access.today.isoformat())
    form.values.setdefault("first_day", access.today.isoformat())
    with access.viewing("the patient's page") as db:
        activity = activity_for(db, access, period)
        names = exercise_names(db, patient.id, {each.exercise for each in activity.tallies})
        chosen = exercise if exercise in names else None
        first = min(activity.first, access.today - timedelta(LOOK_BACK_DAYS))
        recoveries = read_recoveries(db, patient, access.today, first)
        unread = select(TallyRow.id).where(
            TallyRow.patient_id == patient.id, TallyRow.started_at < day_begins(patient, first)
        )
        shown = [each for each in recoveries if chosen in (None, each.exercise)]
        prescription = activity.prescription_on(activity.last)
        outcomes = outcomes_of(db, patient.id)
        restarts = select(BaselineRestartRow).filter_by(patient_id=patient.id)
        goals = select(GoalRow).filter_by(patient_id=patient.id)
        notes = select(NoteRow).filter_by(patient_id=patient.id)
        return access.page(
            "progress/overview.html",
            form.status_code,
            form=form,
            status=status_of(db, patient, now(), recoveries),
            stations=stations_of(db, access),
            activity=activity,
            prescription=prescription,
            game=game_summary(db, patient.id, prescription),
            calendar=_calendar(activity),
            pain_to_report=PAIN_TO_REPORT,
            periods=PERIODS,
            period=period,
            names=names,
            exercise=exercise,
            sections=recovery_sections(shown, activity),
            gains_come_later=db.scalar(unread.limit(1)) is not None,
            chart_key=CHART_KEY,
            walking_tests=latest_walking_tests(outcomes),
            restarts=db.scalars(restarts.order_by(BaselineRestartRow.starts_at.desc())).all(),
            charts=charts_of(activity, chosen),
            as_json=lambda chart: to_json(chart).decode(),
            sessions=session_summaries(db, patient, _SESSIONS_SHOWN),
            tests=TESTS,
            outcomes=outcomes,
            goals=db.scalars(
                goals.order_by(GoalRow.reached.is_not(None), GoalRow.created_at)
            ).all(),
            notes=db.scalars(notes.order_by(NoteRow.created_at.desc())).all(),
        )


def _calendar(activity: PeriodActivity) -> list[list[date]]:
    """Return the days of the last weeks, in rows from Monday, with the latest week last."""
    mondays = sorted({day - timedelta(day.weekday()) for day in activity.days})
    return [[monday + timedelta(n) for n in range(7)] for monday in mondays[-_CALENDAR_WEEKS:]]
