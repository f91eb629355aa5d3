"""A patient's sessions, and one session's repetitions."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby
from uuid import UUID

from fastapi import APIRouter, Response
from sqlalchemy import ColumnElement, orm, select

from myolinks.clinic.patients.access import TheCase
from myolinks.clinic.progress.diary import day_begins, weighted_mean
from myolinks.clinic.web import not_found
from myolinks.emg.fatigue import Fatigue, fatigue
from myolinks.pages import PageNumber
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.patients import exercise_names
from myolinks.store.tables import PrescriptionRow, RepetitionRow, SessionRow
from myolinks.therapy.tasks import TASKS

router = APIRouter(prefix="/patients/{patient_id}/sessions", include_in_schema=False)
_PER_PAGE = 30


@dataclass(frozen=True)
class SessionLine:
    row: SessionRow
    tallies: Sequence[TallyRow]

    @property
    def repetitions(self) -> int:
        return sum(each.repetitions for each in self.tallies)

    @property
    def ratings(self) -> dict[str, int]:
        return {each.question: each.value for each in self.row.ratings}

    def mean(self, measure: str) -> float | None:
        return weighted_mean((getattr(each, measure), each.repetitions) for each in self.tallies)


@dataclass(frozen=True)
class SetLine:
    exercise: str
    number: int
    repetitions: list[RepetitionRow]
    fatigue: Fatigue | None


def session_lines(
    db: orm.Session, patient_id: UUID, limit: int, offset: int = 0, *where: ColumnElement[bool]
) -> list[SessionLine]:
    """The newest first."""
    parts = (SessionRow.end, SessionRow.ratings, SessionRow.faults)
    query = select(SessionRow).filter_by(patient_id=patient_id).where(*where)
    query = query.options(*map(orm.selectinload, parts), orm.defer(SessionRow.setup))
    rows = db.scalars(
        query.order_by(SessionRow.created_at.desc()).limit(limit).offset(offset)
    ).all()
    tallies = db.scalars(
        select(TallyRow).where(TallyRow.session_id.in_([row.id for row in rows]))
    ).all()
    return [
        SessionLine(row, [each for each in tallies if each.session_id == row.id]) for row in rows
    ]


@router.get("")
def sessions_page(case: TheCase, page: PageNumber = 1, day: date | None = None) -> Response:
    where = []
    if day:
        if not 1970 < day.year < 9999:
            raise not_found()
        since, until = (day_begins(case.patient, day + timedelta(n)) for n in (0, 1))
        where = [SessionRow.created_at >= since, SessionRow.created_at < until]
    with case.viewing("the sessions") as db:
        lines = session_lines(db, case.patient.id, _PER_PAGE + 1, (page - 1) * _PER_PAGE, *where)
        return case.page(
            "progress/sessions.html",
            sessions=lines[:_PER_PAGE],
            page=page,
            has_more=len(lines) > _PER_PAGE,
            query={"day": day} if day else {},
        )


@router.get("/{session_id}")
def session_page(case: TheCase, session_id: UUID) -> Response:
    with case.viewing("a session") as db:
        session = case.own(db, SessionRow, session_id)
        (line,) = session_lines(db, case.patient.id, 1, 0, SessionRow.id == session_id)
        exercises = {each.exercise for each in session.repetitions}
        exercises |= {each.recognised for each in session.set_aside if each.recognised}
        versions = select(PrescriptionRow.id, PrescriptionRow.version).filter_by(
            patient_id=case.patient.id
        )
        return case.page(
            "progress/session.html",
            line=line,
            sets=_sets(session.repetitions),
            names=exercise_names(db, case.patient.id, exercises),
            versions={row.id: row.version for row in db.execute(versions)},
        )


def _sets(repetitions: Sequence[RepetitionRow]) -> list[SetLine]:
    """In free play a set holds several exercises, each of which is shown apart."""
    firsts = {(each.exercise, each.set_number): each.number for each in reversed(repetitions)}
    ordered = sorted(repetitions, key=lambda each: firsts[each.exercise, each.set_number])
    sets = []
    for (exercise, number), group in groupby(
        ordered, lambda each: (each.exercise, each.set_number)
    ):
        members = list(group)
        medians_hz = [each.median_hz for each in members if TASKS[each.task].full_effort]
        sets.append(SetLine(exercise, number, members, fatigue(medians_hz) if medians_hz else None))
    return sets
