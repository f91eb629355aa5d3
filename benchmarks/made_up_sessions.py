"""Made-up sessions, written straight to a database, to measure and test the clinic's pages."""

import uuid
from datetime import datetime

from sqlalchemy import insert, orm, select

from myolinks.store.derived import update_totals
from myolinks.store.tables import CalibrationRow, PrescriptionRow, RepetitionRow, SessionRow

_USUAL = {
    **dict.fromkeys(["score", "reach", "form", "median_hz", "effort_uv", "distance_m"], 80),
    **dict.fromkeys(
        ["start_s", "end_s", "hold_s", "offline_m", "envelope_start_s", "set_number"], 1
    ),
    **{"wobble_percent": 9, "falconer_winter": 30, "relax_s": 0.3, "onset_gap_s": 0.2},
    **{"sensitivity": 5, "hint": "well-done", "club": "driver", "muscles": {}},
    "envelopes": bytes(800),
}


def add_session(
    db: orm.Session,
    patient_id: uuid.UUID,
    began: datetime,
    repetitions: dict[str, int],
    difficulty: int = 5,
    success: float = 0.75,
) -> uuid.UUID:
    """Store a made-up session, and return its id. `repetitions` has a count for each exercise."""
    prescription_key = {
        "prescription_id": db.scalar(select(PrescriptionRow.id).filter_by(patient_id=patient_id))
    }
    session = SessionRow(
        patient_id=patient_id,
        created_at=began,
        origin="device",
        source="",
        setup={},
        **prescription_key,
    )
    db.add(session)
    db.flush()
    calibration = CalibrationRow(session_id=session.id, exercise="", time_s=0, content={})
    db.add(calibration)
    db.flush()
    owners = {
        "session_id": session.id,
        "calibration_id": calibration.id,
        "difficulty": difficulty,
        **prescription_key,
    }
    played = [
        (name, n < success * count) for name, count in repetitions.items() for n in range(count)
    ]
    rows = [
        {**_USUAL, **owners, "number": number, "exercise": name, "success": passed}
        for number, (name, passed) in enumerate(played, 1)
    ]
    db.execute(insert(RepetitionRow), rows)
    update_totals(db, [RepetitionRow(session_id=session.id)])
    return session.id
