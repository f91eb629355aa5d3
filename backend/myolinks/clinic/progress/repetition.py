"""One repetition's page, and making it the template."""

from uuid import UUID

from fastapi import APIRouter, HTTPException, Response
from sqlalchemy import orm, select

from myolinks.clinic.patients.access import TheCase
from myolinks.clinic.prescriptions.versions import announce, current
from myolinks.clinic.progress.signals import RepetitionSignal, calibration_of, shape_of, signal_of
from myolinks.clinic.web import redirect
from myolinks.store.patients import exercise_names, prescribe
from myolinks.store.recorder import SESSION_CONFIG
from myolinks.store.tables import RepetitionRow, SessionRow
from myolinks.therapy.prescription import Prescription, Template
from myolinks.therapy.tasks import TASKS

router = APIRouter()
_PATH = "/patients/{patient_id}/repetitions/{repetition_id}"


@router.get(_PATH, include_in_schema=False)
def repetition_page(case: TheCase, repetition_id: UUID) -> Response:
    with case.viewing("a repetition") as db:
        repetition = case.own(db, RepetitionRow, repetition_id)
        siblings = select(RepetitionRow.number, RepetitionRow.id).filter_by(
            session_id=repetition.session_id
        )
        plan = current(db, case).prescription
        assigned = [each for each in plan.assignments if each.exercise == repetition.exercise]
        return case.page(
            "progress/repetition.html",
            repetition=repetition,
            session=db.get_one(SessionRow, repetition.session_id),
            name=exercise_names(db, case.patient.id, {repetition.exercise})[repetition.exercise],
            siblings={row.number: row.id for row in db.execute(siblings)},
            may_be_template=not _unfit(db, repetition, plan),
            is_template=any(
                each.template and each.template.source == repetition.id for each in assigned
            ),
        )


@router.get(f"/api{_PATH}/signal")
def repetition_signal(case: TheCase, repetition_id: UUID) -> RepetitionSignal:
    """The raw, detrended and enveloped signal of a repetition, and its alignment."""
    with case.viewing("a repetition's signal") as db:
        return signal_of(db, case.own(db, RepetitionRow, repetition_id))


@router.post(f"{_PATH}/template", include_in_schema=False)
def make_template(case: TheCase, repetition_id: UUID) -> Response:
    with case.changing("made a repetition the template") as db:
        repetition, plan = (
            case.own(db, RepetitionRow, repetition_id),
            current(db, case).prescription,
        )
        if why := _unfit(db, repetition, plan):
            raise HTTPException(409, why)
        calibration = calibration_of(db, repetition)
        template = Template(
            source=repetition.id,
            muscles=tuple(each.muscle for each in calibration.targets),
            shape=shape_of(repetition, calibration).round(4).tolist(),
        )
        assignments = [
            each.model_copy(update={"template": template})
            if each.exercise == repetition.exercise
            else each
            for each in plan.assignments
        ]
        revised = plan.model_copy(update={"assignments": tuple(assignments)})
        prescribe(db, case.patient.id, revised, case.visit.user.name)
    announce(case)
    return redirect(f"{case.address}/repetitions/{repetition_id}")


def _unfit(db: orm.Session, repetition: RepetitionRow, plan: Prescription) -> str | None:
    """Why it cannot be the template."""
    setup = SESSION_CONFIG.validate_python(db.get_one(SessionRow, repetition.session_id).setup)
    if all(each.exercise != repetition.exercise for each in plan.assignments):
        return "That exercise is no longer prescribed. Add it to the plan first."
    if (setup.assessed_side or setup.prescription.side) != plan.side:
        return "That repetition is of the other leg. Choose one of the weak leg."
    if not (task := TASKS[repetition.task]).full_effort:
        return f"That is a {task.label.lower()}, which is gentle on purpose. Choose a full shot."
    return None
