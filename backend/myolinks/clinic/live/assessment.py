"""The assessment page, which compares each muscle's isolation trials on the two legs."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from statistics import median
from uuid import UUID

from fastapi import APIRouter, Response
from sqlalchemy import orm, select

from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.prescriptions.versions import current_version
from myolinks.emg.muscles import SIX_SENSORS, Muscle, Side
from myolinks.recognition.signatures import Signature
from myolinks.store.stored_json import CALIBRATION
from myolinks.store.tables import CalibrationRow, SessionRow

router = APIRouter(include_in_schema=False)


@dataclass(frozen=True)
class Finding:
    """What an assessment measured for one muscle of one leg."""

    taken_at: datetime
    origin: str
    rest_uv: float
    effort_uv: float  # above the amplitude at rest
    isolation_percent: float  # this muscle's share of all the sensors' rise

    @property
    def times_rest(self) -> float:
        return 1 + self.effort_uv / self.rest_uv


@dataclass(frozen=True)
class Comparison:
    muscle: Muscle
    weak: Finding | None
    sound: Finding | None

    @property
    def percent_of_sound(self) -> float | None:
        return (
            100 * self.weak.effort_uv / self.sound.effort_uv if self.weak and self.sound else None
        )


def comparisons(db: orm.Session, patient_id: UUID, weak_side: Side) -> list[Comparison]:
    """Return the latest findings for each muscle, or an empty list if no leg was assessed."""
    query = (
        select(
            SessionRow.assessed_side,
            SessionRow.created_at,
            SessionRow.origin,
            CalibrationRow.content,
        )
        .join(CalibrationRow)
        .where(SessionRow.patient_id == patient_id, SessionRow.assessed_side.is_not(None))
        .order_by(SessionRow.created_at, CalibrationRow.time_s)
    )
    found: dict[tuple[Muscle, bool], Finding] = {}
    for side, taken_at, origin, content in db.execute(query):
        signature = CALIBRATION.validate_python(content).signature
        muscle, rises_uv = signature.targets[0], _rises_uv(signature)
        share = 100 * rises_uv[muscle] / sum(rises_uv.values())
        finding = Finding(taken_at, origin, signature.rest_uv[muscle], rises_uv[muscle], share)
        found[muscle, side == weak_side] = finding
    rows = [
        Comparison(each, found.get((each, True)), found.get((each, False))) for each in SIX_SENSORS
    ]
    return rows if found else []


def _rises_uv(signature: Signature) -> Mapping[Muscle, float]:
    return {
        muscle: max(median(trial[muscle] for trial in signature.trials_uv) - rest_uv, 1e-6)
        for muscle, rest_uv in signature.rest_uv.items()
    }


@router.get("/api/patients/{patient_id}/assessments/{session_id}/arrived")
def has_arrived(access: PatientAccessDep, session_id: UUID) -> bool:
    """Return whether the assessment's record has reached the clinic.

    A home station reports the end of an assessment at once, and sends its record afterwards.
    """
    with access.viewing("the assessment") as db:
        return access.get_row(db, SessionRow, session_id).end is not None


@router.get("/patients/{patient_id}/assessment")
def assessment_page(access: PatientAccessDep) -> Response:
    with access.viewing("the assessment") as db:
        side = current_version(db, access).prescription.side
        return access.page(
            "live/assessment.html", side=side, rows=comparisons(db, access.patient.id, side)
        )
