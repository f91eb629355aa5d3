"""What a patient brings along from earlier sessions."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, Select, func, orm, select

from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.recognition.signatures import Signature
from myolinks.store.activations import IS_FULL_EFFORT
from myolinks.store.imports import IMPORTED
from myolinks.store.patients import Prescribed
from myolinks.store.recovery import Restart, days_by_exercise, restarts_of
from myolinks.store.stored_json import CALIBRATION, ROUND
from myolinks.store.tables import (
    CalibrationRow,
    PatientRow,
    PrescriptionRow,
    RepetitionRow,
    SessionRow,
)
from myolinks.store.tours import tour_of
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.recovery.days import Day
from myolinks.tour.state import Tour

_RECENT_CALIBRATIONS = 60
_SIGNATURES_OF_EACH = 5
_NEWEST_FIRST = (SessionRow.created_at.desc(), RepetitionRow.number.desc())


@dataclass(frozen=True)
class History:
    days: tuple[date, ...]  # with at least one shot, by the patient's calendar
    shots: int
    longest_m: dict[Club, float]
    best_score: float | None
    best_round: int | None
    round: Round | None
    tour: Tour | None
    difficulties: dict[str, float]
    recent_signatures: dict[str, list[Signature]]  # by exercise, the newest first
    last_calibrations: dict[str, Calibration]  # by exercise
    exercise_days: dict[str, list[Day]]  # without imported recordings
    restarts: list[Restart]

    @property
    def signatures(self) -> dict[str, Signature]:
        return {name: each[0] for name, each in self.recent_signatures.items()}


def history_of(db: orm.Session, prescribed: Prescribed) -> History:
    own = (RepetitionRow.session_id == SessionRow.id) & _played_by(prescribed)
    patient = db.get_one(PatientRow, prescribed.patient_id)
    starts = db.scalars(select(SessionRow.created_at).where(own).distinct())
    totals = select(
        func.count(), func.max(RepetitionRow.score), func.min(RepetitionRow.round_total)
    )
    shots, best_score, best_round = db.execute(totals.where(own)).one()
    longest = select(RepetitionRow.club, func.max(RepetitionRow.distance_m))
    longest = longest.where(own, IS_FULL_EFFORT, RepetitionRow.club != Club.PUTTER)
    longest = longest.group_by(RepetitionRow.club)
    rounds = select(RepetitionRow.round).where(own, RepetitionRow.round.is_not(None))
    last_round = db.scalar(rounds.order_by(*_NEWEST_FIRST).limit(1))
    return History(
        days=tuple(sorted({start.astimezone(patient.zone).date() for start in starts})),
        shots=shots,
        longest_m={Club(club): distance_m for club, distance_m in db.execute(longest)},
        best_score=best_score,
        best_round=best_round,
        round=ROUND.validate_python(last_round) if last_round else None,
        tour=tour_of(db, patient.id),
        difficulties=_difficulties(db, prescribed, own),
        recent_signatures=_signatures(db, prescribed),
        last_calibrations=_last_calibrations(db, prescribed),
        exercise_days=days_by_exercise(db, patient, leave_out=IMPORTED),
        restarts=restarts_of(db, patient.id),
    )


def _played_by(prescribed: Prescribed) -> ColumnElement[bool]:
    """Select the patient's own play. An imported recording sets no best or difficulty."""
    return (SessionRow.patient_id == prescribed.patient_id) & (SessionRow.origin != IMPORTED)


def _calibrations(prescribed: Prescribed) -> Select[str, dict[str, Any]]:
    """Select the weak leg's calibrations, the newest first."""
    return (
        select(CalibrationRow.exercise, CalibrationRow.content)
        .join(SessionRow)
        .where(_played_by(prescribed), SessionRow.assessed_side.is_(None))
        .where(SessionRow.setup["prescription"]["side"].as_string() == prescribed.prescription.side)
        .order_by(SessionRow.created_at.desc(), CalibrationRow.time_s.desc())
    )


def _last_calibrations(db: orm.Session, prescribed: Prescribed) -> dict[str, Calibration]:
    found = {}
    for name in {each.exercise for each in prescribed.prescription.assignments}:
        query = _calibrations(prescribed).where(CalibrationRow.exercise == name)
        if last := db.execute(query.limit(1)).first():
            found[name] = CALIBRATION.validate_python(last.content)
    return found


def _signatures(db: orm.Session, prescribed: Prescribed) -> dict[str, list[Signature]]:
    from_play = CalibrationRow.content["from_play"].as_boolean()
    query = _calibrations(prescribed).where(from_play.is_not(True))
    found: dict[str, list[Signature]] = {}
    for name, content in db.execute(query.limit(_RECENT_CALIBRATIONS)):
        if len(found.setdefault(name, [])) < _SIGNATURES_OF_EACH:
            found[name].append(CALIBRATION.validate_python(content).signature)
    return found


def _difficulties(
    db: orm.Session, prescribed: Prescribed, own: ColumnElement[bool]
) -> dict[str, float]:
    """Return where each exercise left off, unless another difficulty has been prescribed since."""
    found = {}
    carried = func.coalesce(RepetitionRow.carried_difficulty, RepetitionRow.difficulty)
    query = (
        select(carried.label("difficulty"), PrescriptionRow.content)
        .join(PrescriptionRow)
        .where(own)
    )
    for assignment in prescribed.prescription.assignments:
        latest = query.where(RepetitionRow.exercise == assignment.exercise)
        last = db.execute(latest.order_by(*_NEWEST_FIRST).limit(1)).first()
        if last and last.content["difficulty"] == prescribed.prescription.difficulty:
            found[assignment.exercise] = last.difficulty
    return found
