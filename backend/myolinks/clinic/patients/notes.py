"""The routes that change a patient's notes, goals and clinical test results."""

from datetime import date, timedelta
from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Response
from pydantic import Field

from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.patients.clinical_tests import TESTS
from myolinks.clinic.progress.overview import overview_page
from myolinks.clinic.request_context import PostedForm, redirect
from myolinks.clinic.web_forms import FormModel, Number
from myolinks.store.clinic_tables import GoalRow, NoteRow, OutcomeRow

router = APIRouter(prefix="/patients/{patient_id}", include_in_schema=False)
_LONGEST_AGO = timedelta(days=30 * 365)


class _Note(FormModel):
    note: Annotated[str, Field(max_length=10_000)]


class _Goal(FormModel):
    goal: Annotated[str, Field(max_length=300)]
    due: Annotated[date, Field(ge=date(2000, 1, 1))] | None = None


class _Result(FormModel):
    test: Literal["ten-metre-walk", "timed-up-and-go", "fugl-meyer"]
    value: Number
    day: date


@router.post("/notes")
def add_note(access: PatientAccessDep, form: PostedForm) -> Response:
    entry = form.read(_Note)
    if entry is None:
        return overview_page(access, form)
    with access.changing("added a note") as db:
        db.add(
            NoteRow(patient_id=access.patient.id, author=access.context.user.name, text=entry.note)
        )
    return redirect(f"{access.address}#notes")


@router.post("/goals")
def add_goal(access: PatientAccessDep, form: PostedForm) -> Response:
    entry = form.read(_Goal)
    if entry is None:
        return overview_page(access, form)
    with access.changing("set a goal") as db:
        db.add(GoalRow(patient_id=access.patient.id, text=entry.goal, due=entry.due))
    return redirect(f"{access.address}#goals")


@router.post("/goals/{goal_id}")
def change_goal(access: PatientAccessDep, goal_id: UUID, form: PostedForm) -> Response:
    with access.changing("removed a goal" if form["remove"] else "changed a goal") as db:
        goal = access.get_row(db, GoalRow, goal_id)
        goal.reached = access.today if form["reached"] else None
        if form["remove"]:
            db.delete(goal)
    return redirect(f"{access.address}#goals")


@router.post("/tests")
def add_result(access: PatientAccessDep, form: PostedForm) -> Response:
    if entry := form.read(_Result):
        test = TESTS[entry.test]
        if not test.lowest <= entry.value <= test.highest:
            form.errors["value"] = f"Enter {test.lowest:g} to {test.highest:g} {test.entered_as}."
        elif not test.digits and not entry.value.is_integer():
            form.errors["value"] = "Enter a whole number."
        # The therapist's own date may be a day ahead of the patient's.
        if not access.today - _LONGEST_AGO <= entry.day <= access.today + timedelta(days=1):
            form.errors["day"] = "Enter the day of the test, which cannot be in the future."
    if not entry or form.errors:
        return overview_page(access, form)
    with access.changing("entered a test result") as db:
        db.add(
            OutcomeRow(patient_id=access.patient.id, author=access.context.user.name, **dict(entry))
        )
    return redirect(f"{access.address}#tests")


@router.post("/tests/{outcome_id}/remove")
def remove_result(access: PatientAccessDep, outcome_id: UUID) -> Response:
    with access.changing("removed a test result") as db:
        db.delete(access.get_row(db, OutcomeRow, outcome_id))
    return redirect(f"{access.address}#tests")
