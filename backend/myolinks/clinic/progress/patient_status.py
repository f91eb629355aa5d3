"""The flags and the trend that say whether a patient needs attention. See docs/clinic.md."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Literal

from sqlalchemy import func, orm, select

from myolinks.clinic.progress.activity import (
    PeriodActivity,
    day_begins,
    day_of,
    mean_of,
    read_activity,
)
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.tables import FaultRow, PatientRow, SessionRow
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.ratings import PAIN_TO_REPORT

Kind = Literal["pain", "falling", "missed", "sensors", "ready"]
Trend = Literal["rising", "steady", "falling"]

FLAGGED = 1000  # Any flag gives at least this urgency, and low adherence alone never does.
# Each flag outweighs all those after it together.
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
# Adaptive difficulty trades success for difficulty at about this rate.
_SUCCESS_POINTS_PER_STEP = 15
_LEAST_CHANGE = 1.5  # in steps of difficulty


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
        """The number by which the caseload is sorted: flags first, and then low adherence."""
        shortfall = 0 if self.adherence is None else 100 - self.adherence
        return FLAGGED * sum(_WEIGHTS[each.kind] for each in self.flags) + shortfall


@dataclass(frozen=True)
class _Performance:
    """The mean difficulty and the percentage of success over some days."""

    difficulty: float
    success: float

    @property
    def combined(self) -> float:
        """Both figures as one number, in steps of difficulty."""
        return self.difficulty + self.success / _SUCCESS_POINTS_PER_STEP

    def __str__(self) -> str:
        return f"{self.success:.0f} % success at difficulty {self.difficulty:.1f}"


def status_of(db: orm.Session, patient: PatientRow, moment: datetime) -> PatientStatus:
    today = day_of(patient, moment)
    activity = read_activity(db, patient, today - timedelta(_LOOK_BACK_DAYS - 1), today)
    last_at = db.scalar(select(func.max(TallyRow.started_at)).filter_by(patient_id=patient.id))
    last_played = last_at and min(day_of(patient, last_at), today)
    played = sorted(activity.repetitions)
    lately = _performance(activity, played[-_LATEST_DAYS_PLAYED:])
    before = _performance(activity, played[:-_LATEST_DAYS_PLAYED])
    trend: Trend | None = None
    flags = [*_pain(activity), *_sensor_trouble(db, patient, today)]
    if lately and before:
        change = lately.combined - before.combined
        trend = "steady" if abs(change) < _LEAST_CHANGE else "rising" if change > 0 else "falling"
    if trend == "falling":
        flags.append(Flag("falling", f"Lately {lately}; before that, {before}."))
    if prescription := activity.prescription_on(today):
        flags += _missed_days(
            activity, prescription, last_played or day_of(patient, patient.created_at)
        )
        if lately and not flags and _has_outgrown(prescription, lately):
            flags.append(Flag("ready", f"Lately {lately}, and the plan allows no more."))
    return PatientStatus(
        last_played,
        None if last_played is None else (today - last_played).days,
        activity.adherence(activity.days[-_ADHERENCE_DAYS:]),
        trend,
        () if patient.archived_at else tuple(sorted(flags, key=lambda each: -_WEIGHTS[each.kind])),
        tuple(activity.origins),
    )


def _performance(activity: PeriodActivity, days: list[date]) -> _Performance | None:
    tallies = [each for each in activity.tallies if each.day in days]
    difficulty, success = mean_of(tallies, "difficulty"), mean_of(tallies, "success_percent")
    if len(days) < _LATEST_DAYS_PLAYED or difficulty is None or success is None:
        return None
    return _Performance(difficulty, success)


def _pain(activity: PeriodActivity) -> Iterator[Flag]:
    worst, day = max((activity.pain.get(each, 0), each) for each in activity.days[-_LATELY_DAYS:])
    if worst >= PAIN_TO_REPORT:
        yield Flag("pain", f"Pain of {worst} out of 10 on {_day_text(day)}.")


def _missed_days(
    activity: PeriodActivity, prescription: Prescription, since: date
) -> Iterator[Flag]:
    """Flag a long gap, or two weeks in which under half of the prescription was done.

    A gap is long if it lasts two days more than the prescription leaves free in a week.
    """
    idle_days = (activity.last - since).days - 1
    fortnight = activity.days[-_ADHERENCE_DAYS:]
    adherence = activity.adherence(fortnight)
    if idle_days >= 7 - prescription.days_a_week + 2:
        yield Flag("missed", f"No repetitions since {_day_text(since)}.")
    elif activity.prescription_on(fortnight[0]) and adherence is not None and adherence < 50:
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


def _has_outgrown(prescription: Prescription, lately: _Performance) -> bool:
    ceiling = prescription.hardest if prescription.adaptive else prescription.difficulty
    return lately.difficulty > ceiling - 0.5 and lately.success >= min(
        prescription.success_target + 10, 98
    )


def _day_text(day: date) -> str:
    return f"{day:%A} {day.day} {day:%B}"
