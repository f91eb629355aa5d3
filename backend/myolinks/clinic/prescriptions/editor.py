"""The prescription's page."""

from itertools import pairwise

from fastapi import APIRouter, Response
from sqlalchemy import orm, select

from myolinks.clinic.forms import Form
from myolinks.clinic.patients.access import Case, TheCase
from myolinks.clinic.prescriptions import form as fields
from myolinks.clinic.prescriptions.own_exercises import library
from myolinks.clinic.prescriptions.versions import announce, current
from myolinks.clinic.prescriptions.wording import LABELS, changes
from myolinks.clinic.stations.status import stations_of
from myolinks.clinic.web import Posted, redirect
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.store.patients import lock_patient, prescribe
from myolinks.store.tables import PrescriptionRow
from myolinks.therapy.exercises import EXERCISES, OwnExercise
from myolinks.therapy.prescription import FIRST_ASSIGNMENT, Prescription

router = APIRouter(prefix="/patients/{patient_id}/prescription", include_in_schema=False)


@router.get("")
def editor_page(case: TheCase) -> Response:
    return _page(case, None)


@router.post("")
def save(case: TheCase, form: Posted) -> Response:
    """Two of the form's buttons add or remove a row, and save nothing."""
    rows = fields.rows_of(form)
    if form["add"] or form["remove"]:
        if form["add"] and len(rows) < fields.MOST_ROWS:
            fields.add_row(form, FIRST_ASSIGNMENT)
        elif form["remove"] in map(str, rows):
            fields.remove_row(form, int(form["remove"]))
        return _page(case, form)
    with case.visit.database.writing() as db:
        lock_patient(db, case.patient.id)
        latest = current(db, case)
        base = next(
            (plan for row, plan in _history(db, case) if str(row.version) == form["version"]), None
        )
        plan = fields.read_plan(form, base or latest.prescription, _own_exercises(db, case))
        overtaken = form["version"] != str(latest.version)
        if plan and not overtaken:
            prescribe(db, case.patient.id, plan, case.visit.user.name)
            case.visit.audit(db, "saved the prescription", case.patient.id)
    if plan is None:
        return _page(case, form, 422)
    if overtaken:
        # Now that they have been shown the other's changes, saving again is a choice.
        form.values["version"] = str(latest.version)
        return _page(case, form, 409, changes(base, latest.prescription) or ["Nothing that lasted"])
    announce(case)
    return redirect(f"{case.address}/prescription?saved=1")


def _history(db: orm.Session, case: Case) -> list[tuple[PrescriptionRow, Prescription]]:
    query = select(PrescriptionRow).filter_by(patient_id=case.patient.id)
    rows = db.scalars(query.order_by(PrescriptionRow.version))
    return [(row, Prescription.model_validate(row.content)) for row in rows]


def _own_exercises(db: orm.Session, case: Case) -> dict[str, OwnExercise]:
    """The therapist's, and any that a colleague has prescribed to this patient."""
    assigned = current(db, case).prescription.assignments
    return library(db, case.visit.user.id) | {
        each.exercise: each.own for each in assigned if each.own
    }


def _page(
    case: Case, form: Form | None, status_code: int = 200, theirs: list[str] | None = None
) -> Response:
    with case.viewing("the prescription") as db:
        history, own = _history(db, case), _own_exercises(db, case)
        stations = stations_of(db, case)
    form = form or fields.as_form(history[-1][1], history[-1][0].version)
    plans = [None, *(plan for _, plan in history)]
    differences = [changes(old, new) for old, new in pairwise(plans) if new]
    exercises = [*EXERCISES.values(), *(each.as_exercise(key) for key, each in own.items())]
    return case.page(
        "prescriptions/editor.html",
        status_code,
        form=form,
        rows=fields.rows_of(form),
        can_add=len(fields.rows_of(form)) < fields.MOST_ROWS,
        labels=LABELS,
        exercises={
            each.id: f"{each.label} ({'standing' if each.standing else 'seated'})"
            for each in exercises
        },
        standing={each.id for each in exercises if each.standing},
        muscles={each: each.label.capitalize() for each in dict.fromkeys([*SIX_SENSORS, *Muscle])},
        theirs=theirs,
        stations=stations,
        history=[(row, found) for (row, _), found in zip(history, differences, strict=True)][::-1],
    )
