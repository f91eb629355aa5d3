"""Made-up sessions, written straight to a database, to measure and test the clinic's pages."""

import uuid
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, orm, select

from myolinks.emg.muscles import Muscle
from myolinks.recognition.signatures import Signature
from myolinks.store.derived import update_totals
from myolinks.store.stored_json import AMPLITUDES, CALIBRATION
from myolinks.store.tables import CalibrationRow, PrescriptionRow, RepetitionRow, SessionRow
from myolinks.therapy.calibration import Benchmark, Calibration
from myolinks.therapy.config import SCORING_RULES
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.measures import Amplitudes

_REST_UV = 3.0
_USUAL = {
    **dict.fromkeys(["score", "reach", "form", "median_hz", "effort_uv", "distance_m"], 80),
    **dict.fromkeys(
        ["start_s", "end_s", "hold_s", "offline_m", "envelope_start_s", "set_number"], 1
    ),
    **{"wobble_percent": 9, "falconer_winter": 30, "relax_s": 0.3, "onset_gap_s": 0.2},
    **{"sensitivity": 5, "hint": "well-done", "club": "driver", "muscles": {}},
    "envelopes": bytes(800),
}


@dataclass(frozen=True)
class MadeUpLeg:
    """What the sensors read on one day."""

    targets_uv: float = 80
    co_contraction: float = 0.3
    warm_up_share: float = 1  # of `targets_uv`
    low_warm_up: bool = False
    silent: Muscle | None = None

    def muscles_uv(self, exercise: str, share: float = 1) -> dict[Muscle, float]:
        targets, watched = EXERCISES[exercise].targets, EXERCISES[exercise].watched
        found = {m: _REST_UV if m is self.silent else share * self.targets_uv for m in targets}
        return found | ({watched: self.co_contraction * share * self.targets_uv} if watched else {})

    def amplitudes(self, exercise: str) -> object:
        amplitudes = Amplitudes(self.muscles_uv(exercise), self.co_contraction)
        return AMPLITUDES.dump_python(amplitudes, mode="json")

    def calibration(self, exercise: str) -> object:
        trial_uv = self.muscles_uv(exercise, self.warm_up_share)
        *targets, watched = (Benchmark(m, _REST_UV, _REST_UV + uv) for m, uv in trial_uv.items())
        rest_uv = dict.fromkeys(trial_uv, _REST_UV)
        signature = Signature(EXERCISES[exercise].targets, rest_uv, (trial_uv,))
        calibration = Calibration((*targets,), watched, (), signature, (), self.low_warm_up)
        return CALIBRATION.dump_python(calibration, mode="json")


def add_session(
    db: orm.Session,
    patient_id: uuid.UUID,
    began: datetime,
    repetitions: dict[str, int],
    difficulty: int = 5,
    success: float = 0.75,
    leg: MadeUpLeg = MadeUpLeg(),
    rules: int = SCORING_RULES,
    source: str = "",
) -> uuid.UUID:
    """Store a made-up session, and return its id. `repetitions` has a count for each exercise."""
    prescription_key = {
        "prescription_id": db.scalar(select(PrescriptionRow.id).filter_by(patient_id=patient_id))
    }
    session = SessionRow(
        patient_id=patient_id,
        created_at=began,
        origin="device",
        source=source,
        setup={"rules": rules},
        **prescription_key,
    )
    db.add(session)
    db.flush()
    calibrations = {
        name: CalibrationRow(
            session_id=session.id, exercise=name, time_s=0, content=leg.calibration(name)
        )
        for name in repetitions
    }
    db.add_all(calibrations.values())
    db.flush()
    measured = {
        name: {"calibration_id": row.id, "amplitudes": leg.amplitudes(name)}
        for name, row in calibrations.items()
    }
    owners = {
        "session_id": session.id,
        "difficulty": difficulty,
        **prescription_key,
    }
    played = [
        (name, n < success * count) for name, count in repetitions.items() for n in range(count)
    ]
    rows = [
        {
            **_USUAL,
            **owners,
            **measured[name],
            "number": number,
            "exercise": name,
            "success": passed,
        }
        for number, (name, passed) in enumerate(played, 1)
    ]
    db.execute(insert(RepetitionRow), rows)
    update_totals(db, [RepetitionRow(session_id=session.id)])
    return session.id
