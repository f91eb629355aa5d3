"""Whether a patient needs attention, and why. docs/clinic.md gives the rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from sqlalchemy import func, orm, select

from myolinks.clinic.progress.diary import Diary, day_begins, day_of, mean_of, read_diary
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.tables import FaultRow, PatientRow, SessionRow
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.ratings import PAIN_TO_REPORT

Kind = Literal["pain", "falling", "missed", "sensors", "ready"]
Trend = Literal["rising", "steady", "falling"]

# Each flag outweighs all those after it together.
FLAGGED = 1000  # an urgency that no shortfall reaches, and any flag does
_WEIGHTS: dict[Kind, int] = {"pain": 16, "falling": 8, "missed": 4, "sensors": 2, "ready": 1}
_TITLES: dict[Kind, str] = {
    "pain": "Pain",
    "falling": "Falling performance",
    "missed": "Missed days",
    "sensors": "Sensor trouble",
    "ready": "Ready for harder work",
}
_LOOK_BACK_DAYS = 28
_ADHERENCE_DAYS = 14
_LATELY_DAYS = 7
_LATEST_DAYS_PLAYED = 3
# Adaptive difficulty trades one for the other at about this rate.
_POINTS_OF_SUCCESS_A_LEVEL = 15
_LEAST_CHANGE = 1.5  # in levels


@dataclass(frozen=True)
class Flag:
    kind: Kind
    why: str

    @property
    def title(self) -> str:
        return _TITLES[self.kind]


@dataclass(frozen=True)
class PatientStatus:
    last_played: date | None
    days_since: int | None
    adherence: int | None  # per cent, over two weeks
    trend: Trend | None
    flags: tuple[Flag, ...]
    origins: tuple[str, ...]

    @property
    def urgency(self) -> int:
        shortfall = 0 if self.adherence is None else 100 - self.adherence
        return FLAGGED * sum(_WEIGHTS[each.kind] for each in self.flags) + shortfall


@dataclass(frozen=True)
class _Form:
    difficulty: float
    success: float

    @property
    def level(self) -> float:
        return self.difficulty + self.success / _POINTS_OF_SUCCESS_A_LEVEL

    def __str__(self) -> str:
        return f"{self.success:.0f} % success at difficulty {self.difficulty:.1f}"


def status_of(db: orm.Session, patient: PatientRow, moment: datetime) -> PatientStatus:
    today = day_of(patient, moment)
    diary = read_diary(db, patient, today - timedelta(_LOOK_BACK_DAYS - 1), today)
    last_at = db.scalar(select(func.max(TallyRow.started_at)).filter_by(patient_id=patient.id))
    last_played = last_at and min(day_of(patient, last_at), today)
    played = sorted(diary.repetitions)
    lately = _form(diary, played[-_LATEST_DAYS_PLAYED:])
    before = _form(diary, played[:-_LATEST_DAYS_PLAYED])
    trend: Trend | None = None
    flags = [*_pain(diary), *_sensor_trouble(db, patient, today)]
    if lately and before:
        change = lately.level - before.level
        trend = "steady" if abs(change) < _LEAST_CHANGE else "rising" if change > 0 else "falling"
    if trend == "falling":
        flags.append(Flag("falling", f"Lately {lately}; before that, {before}."))
    if plan := diary.plan_on(today):
        flags += _missed_days(diary, plan, last_played or day_of(patient, patient.created_at))
        if lately and not flags and _has_outgrown(plan, lately):
            flags.append(Flag("ready", f"Lately {lately}, and the plan allows no more."))
    return PatientStatus(
        last_played,
        None if last_played is None else (today - last_played).days,
        diary.adherence(diary.days[-_ADHERENCE_DAYS:]),
        trend,
        () if patient.archived_at else tuple(sorted(flags, key=lambda each: -_WEIGHTS[each.kind])),
        tuple(diary.origins),
    )


def _form(diary: Diary, days: list[date]) -> _Form | None:
    tallies = [each for each in diary.tallies if each.day in days]
    difficulty, success = mean_of(tallies, "difficulty"), mean_of(tallies, "success_percent")
    if len(days) < _LATEST_DAYS_PLAYED or difficulty is None or success is None:
        return None
    return _Form(difficulty, success)


def _pain(diary: Diary) -> Iterator[Flag]:
    worst, day = max((diary.pain.get(each, 0), each) for each in diary.days[-_LATELY_DAYS:])
    if worst >= PAIN_TO_REPORT:
        yield Flag("pain", f"Pain of {worst} out of 10 on {_spoken(day)}.")


def _missed_days(diary: Diary, plan: Prescription, since: date) -> Iterator[Flag]:
    """A gap of two days more than the plan leaves free in a week, or a fortnight half done."""
    idle_days = (diary.last - since).days - 1
    fortnight = diary.days[-_ADHERENCE_DAYS:]
    adherence = diary.adherence(fortnight)
    if idle_days >= 7 - plan.days_a_week + 2:
        yield Flag("missed", f"No repetitions since {_spoken(since)}.")
    elif diary.plan_on(fortnight[0]) and adherence is not None and adherence < 50:
        yield Flag("missed", f"Only {adherence} % of the plan was done in two weeks.")


def _sensor_trouble(db: orm.Session, patient: PatientRow, today: date) -> Iterator[Flag]:
    since = day_begins(patient, today - timedelta(_ADHERENCE_DAYS - 1))
    recent = (
        select(SessionRow.id).filter_by(patient_id=patient.id).where(SessionRow.created_at >= since)
    )
    sessions = db.scalars(recent.order_by(SessionRow.created_at.desc()).limit(5)).all()
    faults = db.execute(
        select(FaultRow.session_id, FaultRow.muscle).where(FaultRow.session_id.in_(sessions))
    ).all()
    if (n_troubled := len({each.session_id for each in faults})) >= 3:
        muscles = ", ".join(sorted({each.muscle.replace("-", " ") for each in faults}))
        yield Flag(
            "sensors", f"Faults in {n_troubled} of the last {len(sessions)} sessions: {muscles}."
        )


def _has_outgrown(plan: Prescription, lately: _Form) -> bool:
    ceiling = plan.hardest if plan.adaptive else plan.difficulty
    return lately.difficulty > ceiling - 0.5 and lately.success >= min(plan.success_target + 10, 98)


def _spoken(day: date) -> str:
    return f"{day:%A} {day.day} {day:%B}"
