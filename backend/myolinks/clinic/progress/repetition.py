"""The page of one repetition, and the route that makes it the exercise's template."""

from uuid import UUID

import numpy as np
from fastapi import APIRouter, HTTPException, Response
from sqlalchemy import orm, select

from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.prescriptions.versions import current_version, notify_stations
from myolinks.clinic.progress.repetition_amplitudes import amplitudes_of
from myolinks.clinic.progress.repetition_signal import (
    RepetitionSignal,
    calibration_of,
    shape_of,
    signal_of,
)
from myolinks.clinic.progress.repetition_task import asked_text, task_of
from myolinks.clinic.request_context import redirect
from myolinks.store.activations import rules_of
from myolinks.store.patients import exercise_names, prescribe
from myolinks.store.stored_json import SESSION_CONFIG
from myolinks.store.tables import RepetitionRow, SessionRow
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.config import SCORING_RULES
from myolinks.therapy.prescription import Prescription, Template
from myolinks.therapy.scoring import Hint
from myolinks.therapy.tasks import TASKS

router = APIRouter()
_PATH = "/patients/{patient_id}/repetitions/{repetition_id}"
_HINTS: dict[str, str] = {
    Hint.WELL_DONE: "well done",
    Hint.PUSH_HARDER: "push harder",
    Hint.EASE_OFF: "ease off",
    Hint.HOLD_LONGER: "hold for longer",
    Hint.MATCH_TEMPLATE: "follow the template's shape",
    Hint.START_LATER: "start the second target later",
    Hint.WAKE_MUSCLE: "try to wake the faint target",
    Hint.FLICKER: "the faint target flickered",
    Hint.RELAX_WATCHED_MUSCLE: "relax the watched muscle",
}


@router.get(_PATH, include_in_schema=False)
def repetition_page(access: PatientAccessDep, repetition_id: UUID) -> Response:
    with access.viewing("a repetition") as db:
        repetition = access.get_row(db, RepetitionRow, repetition_id)
        siblings = select(RepetitionRow.number, RepetitionRow.id).filter_by(
            session_id=repetition.session_id
        )
        prescription = current_version(db, access).prescription
        assigned = [
            each for each in prescription.assignments if each.exercise == repetition.exercise
        ]
        session = db.get_one(SessionRow, repetition.session_id)
        return access.page(
            "progress/repetition.html",
            repetition=repetition,
            session=session,
            task=task_of(repetition),
            asked=asked_text(repetition),
            calibration=calibration_of(db, repetition),
            amplitudes=amplitudes_of(db, [repetition])[repetition.id],
            hint=_HINTS.get(repetition.hint, repetition.hint.replace("-", " ")),
            has_earlier_rules=rules_of(session.setup) < SCORING_RULES,
            name=exercise_names(db, access.patient.id, {repetition.exercise})[repetition.exercise],
            siblings={row.number: row.id for row in db.execute(siblings)},
            may_be_template=not _why_not_template(db, repetition, prescription),
            is_template=any(
                each.template and each.template.source == repetition.id for each in assigned
            ),
        )


@router.get(f"/api{_PATH}/signal")
def repetition_signal(access: PatientAccessDep, repetition_id: UUID) -> RepetitionSignal:
    """The raw, detrended and enveloped signal of a repetition, and its alignment."""
    with access.viewing("a repetition's signal") as db:
        return signal_of(db, access.get_row(db, RepetitionRow, repetition_id))


@router.post(f"{_PATH}/template", include_in_schema=False)
def make_template(access: PatientAccessDep, repetition_id: UUID) -> Response:
    with access.changing("made a repetition the template") as db:
        repetition, prescription = (
            access.get_row(db, RepetitionRow, repetition_id),
            current_version(db, access).prescription,
        )
        if why := _why_not_template(db, repetition, prescription):
            raise HTTPException(409, why)
        template = _template_of(repetition, calibration_of(db, repetition))
        assignments = [
            each.model_copy(update={"template": template})
            if each.exercise == repetition.exercise
            else each
            for each in prescription.assignments
        ]
        revised = prescription.model_copy(update={"assignments": tuple(assignments)})
        prescribe(db, access.patient.id, revised, access.context.user.name)
    notify_stations(access)
    return redirect(f"{access.address}/repetitions/{repetition_id}")


def _template_of(repetition: RepetitionRow, calibration: Calibration) -> Template:
    """Give a faint target the other's shape, so that it need not copy noise once it wakes."""
    shape, targets = shape_of(repetition, calibration), [e.muscle for e in calibration.targets]
    curves = dict(zip(targets, shape.T, strict=True))
    curves |= dict.fromkeys(calibration.faint, shape[:, calibration.clear[0]])
    points = np.column_stack([*curves.values()]).round(4).tolist()
    return Template(source=repetition.id, muscles=tuple(curves), shape=points)


def _why_not_template(
    db: orm.Session, repetition: RepetitionRow, prescription: Prescription
) -> str | None:
    """Return the reason why the repetition cannot be the template, or None if it can."""
    config = SESSION_CONFIG.validate_python(db.get_one(SessionRow, repetition.session_id).setup)
    if all(each.exercise != repetition.exercise for each in prescription.assignments):
        return "That exercise is no longer prescribed. Add it to the plan first."
    if (config.assessed_side or config.prescription.side) != prescription.side:
        return "That repetition is of the other leg. Choose one of the weak leg."
    if not (task := TASKS[repetition.task]).full_effort:
        return f"That {task.label.lower()} was a steady hold. Choose a full effort."
    return None
