"""Exports every repetition of a period as CSV."""

import csv
import io
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import orm, select

from myolinks.clinic.progress.activity import read_activations
from myolinks.clinic.progress.repetition_amplitudes import RepetitionAmplitudes
from myolinks.emg.muscles import Muscle
from myolinks.spreadsheets import as_text
from myolinks.store.activations import IS_FULL_EFFORT
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.patients import exercise_names
from myolinks.store.stored_json import AMPLITUDES
from myolinks.store.tables import (
    CalibrationRow,
    PatientRow,
    PrescriptionRow,
    RepetitionRow,
    SessionRow,
)

_COLUMNS = (
    *("session_id", "number", "set_number", "difficulty", "sensitivity", "success"),
    *("score", "reach", "form", "isolation", "hold_s", "relax_s", "onset_gap_s", "wobble_percent"),
    *("falconer_winter", "rudolph", "median_hz", "effort_uv", "club", "distance_m", "offline_m"),
    "task",
)
_RECOVERY_COLUMNS = ("co_contraction_percent", "activation_uv", "scoring_rules", "low_warm_up")
_TASK_COLUMNS = ("full_effort", "band_low", "band_high", "over_gold_line")


def repetitions_csv(db: orm.Session, patient: PatientRow, since: datetime | None) -> bytes:
    query = (
        select(
            SessionRow.created_at,
            RepetitionRow.start_s,
            RepetitionRow.exercise,
            RepetitionRow.amplitudes,
            CalibrationRow.content["watched"]["muscle"].as_string().label("watched"),
            TallyRow.rules,
            SessionRow.id,
            SessionRow.origin,
            PrescriptionRow.version,
            *(getattr(RepetitionRow, name) for name in _COLUMNS),
            IS_FULL_EFFORT.label("full_effort"),
            *(getattr(RepetitionRow, name) for name in _TASK_COLUMNS[1:]),
        )
        .join(CalibrationRow, RepetitionRow.calibration_id == CalibrationRow.id)
        .join(SessionRow, RepetitionRow.session_id == SessionRow.id)
        .join(PrescriptionRow, RepetitionRow.prescription_id == PrescriptionRow.id)
        .outerjoin(
            TallyRow,
            (TallyRow.session_id == SessionRow.id) & (TallyRow.exercise == RepetitionRow.exercise),
        )
        .where(SessionRow.patient_id == patient.id)
        .order_by(SessionRow.created_at, RepetitionRow.number)
    )
    rows = db.execute(query.where(SessionRow.created_at >= since) if since else query).all()
    names = exercise_names(db, patient.id, {row.exercise for row in rows})
    activations = read_activations(db, patient, since)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(
        [
            "patient",
            "time",
            "exercise",
            "origin",
            "prescription_version",
            *_COLUMNS,
            *_RECOVERY_COLUMNS,
            *_TASK_COLUMNS,
        ]
    )
    for began_at, start_s, exercise, amplitudes, watched, rules, session_id, *values in rows:
        activation = activations.get((session_id, exercise))
        # The first scoring rules did not judge the warm-up.
        is_low = activation.low_warm_up if activation and rules != 1 else None
        n_before = -len(_TASK_COLUMNS)
        values[n_before:n_before] = [*_amplitude_cells(amplitudes, watched), rules, is_low]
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


def _amplitude_cells(
    stored: dict[str, Any] | None, watched: str | None
) -> tuple[float | None, float | None]:
    if stored is None:
        return None, None
    muscle = Muscle(watched) if watched else None
    found = RepetitionAmplitudes.of(AMPLITUDES.validate_python(stored), muscle)
    return found.co_contraction_percent, found.activation_uv
