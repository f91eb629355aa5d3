"""The pages that list a patient's sessions, and the repetitions of one session."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import groupby
from uuid import UUID

from fastapi import APIRouter, Response
from sqlalchemy import ColumnElement, orm, select

from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.progress.activity import weighted_mean
from myolinks.clinic.progress.repetition_amplitudes import amplitudes_of
from myolinks.clinic.progress.repetition_task import asked_text
from myolinks.clinic.progress.symptom_reports import SymptomReport, read_symptoms, wellbeing_of
from myolinks.clinic.request_context import not_found
from myolinks.emg.fatigue import Fatigue, fatigue
from myolinks.emg.muscles import Muscle
from myolinks.pages import PageNumber
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.imports import IMPORTED
from myolinks.store.patient_days import day_begins, day_of
from myolinks.store.patients import exercise_names
from myolinks.store.stored_json import ACTIVATION
from myolinks.store.tables import (
    PatientRow,
    PrescriptionRow,
    RepetitionRow,
    SessionEndRow,
    SessionRow,
)
from myolinks.therapy.config import SCORING_RULES
from myolinks.therapy.recovery.days import Activation
from myolinks.therapy.tasks import TASKS

router = APIRouter(prefix="/patients/{patient_id}/sessions", include_in_schema=False)
_PER_PAGE = 30


@dataclass(frozen=True)
class SessionSummary:
    row: SessionRow
    tallies: Sequence[TallyRow]
    days_symptoms: Sequence[SymptomReport]  # all of its day's, also from outside the session
    done_before: int  # the repetitions of its day that it went on from
    finished_later: bool  # a later session of its day left nothing undone

    @property
    def symptoms(self) -> list[SymptomReport]:
        return [each for each in self.days_symptoms if each.session_id == self.row.id]

    @property
    def pain_in_play(self) -> int | None:
        return max((each.pain for each in self.symptoms if each.pain is not None), default=None)

    @property
    def worst_pain(self) -> int | None:
        known = (each for each in (self.pain_in_play, self.ratings.get("pain")) if each is not None)
        return max(known, default=None)

    @property
    def began_seated(self) -> bool:
        """Whether an earlier report had left the standing exercises out of it."""
        earlier = [each for each in self.days_symptoms if each.at <= self.row.created_at]
        return self.row.origin != IMPORTED and wellbeing_of(earlier).keeps_seated

    @property
    def repetitions(self) -> int:
        return sum(each.repetitions for each in self.tallies)

    @property
    def full_efforts(self) -> int:
        return sum(each.full_efforts for each in self.tallies)

    @property
    def ratings(self) -> dict[str, int]:
        return {each.question: each.value for each in self.row.ratings}

    @cached_property
    def activations(self) -> dict[str, Activation]:
        """How each exercise that had a full effort went."""
        stored = {each.exercise: each.activation for each in self.tallies if each.activation}
        return {exercise: ACTIVATION.validate_python(each) for exercise, each in stored.items()}

    @property
    def low_warm_up(self) -> bool:
        return any(each.low_warm_up for each in self.activations.values())

    @property
    def silent(self) -> list[Muscle]:
        return sorted({muscle for each in self.activations.values() for muscle in each.silent})

    @property
    def has_earlier_rules(self) -> bool:
        return any((each.rules or 1) < SCORING_RULES for each in self.tallies)

    def mean(self, measure: str) -> float | None:
        return weighted_mean((getattr(each, measure), each.full_efforts) for each in self.tallies)


@dataclass(frozen=True)
class SetSummary:
    exercise: str
    number: int
    repetitions: list[RepetitionRow]
    fatigue: Fatigue | None


def session_summaries(
    db: orm.Session, patient: PatientRow, limit: int, offset: int = 0, *where: ColumnElement[bool]
) -> list[SessionSummary]:
    """Return summaries of the patient's sessions, the newest first."""
    parts = (SessionRow.end, SessionRow.ratings, SessionRow.faults)
    query = select(SessionRow).filter_by(patient_id=patient.id).where(*where)
    query = query.options(*map(orm.selectinload, parts), orm.defer(SessionRow.setup))
    rows = db.scalars(
        query.order_by(SessionRow.created_at.desc()).limit(limit).offset(offset)
    ).all()
    if not rows:
        return []
    since, until = _span(patient, *(day_of(patient, rows[n].created_at) for n in (-1, 0)))
    symptoms = read_symptoms(db, patient, since, until)
    completed = db.scalars(
        select(SessionRow.created_at)
        .filter_by(patient_id=patient.id, assessed_side=None)
        .join(SessionEndRow)
        .where(SessionEndRow.completed, SessionRow.origin != IMPORTED)
        .where(SessionRow.created_at >= since, SessionRow.created_at < until)
    ).all()
    # A session of format 0003 has no `done`.
    carried = select(SessionRow.id, SessionRow.setup["done"]).where(
        SessionRow.id.in_([row.id for row in rows])
    )
    done_before = {key: sum((done or {}).values()) for key, done in db.execute(carried)}
    tallies = db.scalars(
        select(TallyRow).where(TallyRow.session_id.in_([row.id for row in rows]))
    ).all()

    def summary_of(row: SessionRow) -> SessionSummary:
        day = day_of(patient, row.created_at)
        return SessionSummary(
            row,
            [each for each in tallies if each.session_id == row.id],
            [each for each in symptoms if each.day == day or each.session_id == row.id],
            done_before[row.id],
            not row.assessed_side
            and any(at > row.created_at and day_of(patient, at) == day for at in completed),
        )

    return [summary_of(row) for row in rows]


def _span(patient: PatientRow, first: date, last: date) -> tuple[datetime, datetime]:
    return day_begins(patient, first), day_begins(patient, last + timedelta(1))


@router.get("")
def sessions_page(
    access: PatientAccessDep, page: PageNumber = 1, day: date | None = None
) -> Response:
    where = []
    if day:
        if not 1970 < day.year < 9999:
            raise not_found()
        since, until = _span(access.patient, day, day)
        where = [SessionRow.created_at >= since, SessionRow.created_at < until]
    with access.viewing("the sessions") as db:
        summaries = session_summaries(
            db, access.patient, _PER_PAGE + 1, (page - 1) * _PER_PAGE, *where
        )
        return access.page(
            "progress/sessions.html",
            sessions=summaries[:_PER_PAGE],
            symptoms=read_symptoms(db, access.patient, since, until) if day else [],
            page=page,
            has_more=len(summaries) > _PER_PAGE,
            query={"day": day} if day else {},
        )


@router.get("/{session_id}")
def session_page(access: PatientAccessDep, session_id: UUID) -> Response:
    with access.viewing("a session") as db:
        session = access.get_row(db, SessionRow, session_id)
        (summary,) = session_summaries(db, access.patient, 1, 0, SessionRow.id == session_id)
        exercises = {each.exercise for each in session.repetitions}
        exercises |= {each.recognised for each in session.set_aside if each.recognised}
        versions = select(PrescriptionRow.id, PrescriptionRow.version).filter_by(
            patient_id=access.patient.id
        )
        return access.page(
            "progress/session.html",
            summary=summary,
            sets=_sets(session.repetitions),
            holds=[each for each in session.repetitions if not TASKS[each.task].full_effort],
            asked=asked_text,
            amplitudes=amplitudes_of(db, session.repetitions),
            names=exercise_names(db, access.patient.id, exercises),
            versions={row.id: row.version for row in db.execute(versions)},
        )


def _sets(repetitions: Sequence[RepetitionRow]) -> list[SetSummary]:
    """Group the repetitions by set and exercise. In free play a set holds several exercises."""
    firsts = {(each.exercise, each.set_number): each.number for each in reversed(repetitions)}
    ordered = sorted(repetitions, key=lambda each: firsts[each.exercise, each.set_number])
    sets = []
    for (exercise, number), group in groupby(
        ordered, lambda each: (each.exercise, each.set_number)
    ):
        members = list(group)
        # On the tour, the full efforts are unevenly spread over the set.
        full = {n: e.median_hz for n, e in enumerate(members) if TASKS[e.task].full_effort}
        tiring = fatigue([*full.values()], [*full]) if full else None
        sets.append(SetSummary(exercise, number, members, tiring))
    return sets
