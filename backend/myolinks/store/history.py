"""What a patient brings along from earlier sessions."""

from dataclasses import dataclass
from datetime import date

from sqlalchemy import ColumnElement, func, orm, select

from myolinks.golf.round import Round
from myolinks.golf.shot import Club
from myolinks.recognition.signatures import Signature
from myolinks.store.derived import IS_FULL_EFFORT
from myolinks.store.imports import IMPORTED
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import CALIBRATION, ROUND
from myolinks.store.tables import (
    CalibrationRow,
    PatientRow,
    PrescriptionRow,
    RepetitionRow,
    SessionRow,
)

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
    difficulties: dict[str, float]
    recent_signatures: dict[str, list[Signature]]  # by exercise, the newest first

    @property
    def signatures(self) -> dict[str, Signature]:
        return {name: each[0] for name, each in self.recent_signatures.items()}


def history_of(db: orm.Session, prescribed: Prescribed) -> History:
    own = (RepetitionRow.session_id == SessionRow.id) & _played_by(prescribed)
    zone = db.get_one(PatientRow, prescribed.patient_id).zone
    starts = db.scalars(select(SessionRow.created_at).where(own).distinct())
    totals = select(
        func.count(), func.max(RepetitionRow.score), func.min(RepetitionRow.round_total)
    )
    shots, best_score, best_round = db.execute(totals.where(own)).one()
    longest = select(RepetitionRow.club, func.max(RepetitionRow.distance_m))
    longest = longest.where(own, IS_FULL_EFFORT).group_by(RepetitionRow.club)
    rounds = select(RepetitionRow.round).where(own, RepetitionRow.round.is_not(None))
    last_round = db.scalar(rounds.order_by(*_NEWEST_FIRST).limit(1))
    return History(
        days=tuple(sorted({start.astimezone(zone).date() for start in starts})),
        shots=shots,
        longest_m={Club(club): distance_m for club, distance_m in db.execute(longest)},
        best_score=best_score,
        best_round=best_round,
        round=ROUND.validate_python(last_round) if last_round else None,
        difficulties=_difficulties(db, prescribed, own),
        recent_signatures=_signatures(db, prescribed),
    )


def _played_by(prescribed: Prescribed) -> ColumnElement[bool]:
    """Select the patient's own play. An imported recording sets no best or difficulty."""
    return (SessionRow.patient_id == prescribed.patient_id) & (SessionRow.origin != IMPORTED)


def _signatures(db: orm.Session, prescribed: Prescribed) -> dict[str, list[Signature]]:
    query = (
        select(CalibrationRow.exercise, CalibrationRow.content)
        .join(SessionRow)
        .where(_played_by(prescribed), SessionRow.assessed_side.is_(None))
        .where(SessionRow.setup["prescription"]["side"].as_string() == prescribed.prescription.side)
        .order_by(SessionRow.created_at.desc(), CalibrationRow.time_s.desc())
    )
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
