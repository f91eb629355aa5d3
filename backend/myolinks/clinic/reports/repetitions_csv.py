"""Exports every repetition of a period as CSV."""

import csv
import io
from datetime import datetime, timedelta

from sqlalchemy import orm, select

from myolinks.spreadsheets import as_text
from myolinks.store.patients import exercise_names
from myolinks.store.tables import PatientRow, PrescriptionRow, RepetitionRow, SessionRow

_COLUMNS = (
    *("session_id", "number", "set_number", "difficulty", "sensitivity", "success"),
    *("score", "reach", "form", "isolation", "hold_s", "relax_s", "onset_gap_s", "wobble_percent"),
    *("falconer_winter", "rudolph", "median_hz", "effort_uv", "club", "distance_m", "offline_m"),
    "task",
)


def repetitions_csv(db: orm.Session, patient: PatientRow, since: datetime | None) -> bytes:
    query = (
        select(
            SessionRow.created_at,
            RepetitionRow.start_s,
            RepetitionRow.exercise,
            SessionRow.origin,
            PrescriptionRow.version,
            *(getattr(RepetitionRow, name) for name in _COLUMNS),
        )
        .join(SessionRow, RepetitionRow.session_id == SessionRow.id)
        .join(PrescriptionRow, RepetitionRow.prescription_id == PrescriptionRow.id)
        .where(SessionRow.patient_id == patient.id)
        .order_by(SessionRow.created_at, RepetitionRow.number)
    )
    rows = db.execute(query.where(SessionRow.created_at >= since) if since else query).all()
    names = exercise_names(db, patient.id, {row.exercise for row in rows})
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["patient", "time", "exercise", "origin", "prescription_version", *_COLUMNS])
    for began_at, start_s, exercise, *values in rows:
        moment = (began_at + timedelta(seconds=start_s)).astimezone(patient.zone)
        typed = [
            as_text(patient.name),
            moment.isoformat(timespec="seconds"),
            as_text(names[exercise]),
        ]
        writer.writerow(
            [*typed, *(round(each, 3) if isinstance(each, float) else each for each in values)]
        )
    # Without a byte order mark, Excel takes UTF-8 for the computer's own code page.
    return text.getvalue().encode("utf-8-sig")
