"""Notes, goals and test results."""

from datetime import date, timedelta
from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Response
from pydantic import Field

from myolinks.clinic.forms import Entry, Number
from myolinks.clinic.patients.access import TheCase
from myolinks.clinic.patients.outcomes import TESTS
from myolinks.clinic.progress.overview import overview_page
from myolinks.clinic.web import Posted, redirect
from myolinks.store.clinic_tables import GoalRow, NoteRow, OutcomeRow

router = APIRouter(prefix="/patients/{patient_id}", include_in_schema=False)
_LONGEST_AGO = timedelta(days=30 * 365)


class _Note(Entry):
    note: Annotated[str, Field(max_length=10_000)]


class _Goal(Entry):
    goal: Annotated[str, Field(max_length=300)]
    due: Annotated[date, Field(ge=date(2000, 1, 1))] | None = None


class _Result(Entry):
    test: Literal["ten-metre-walk", "timed-up-and-go", "fugl-meyer"]
    value: Number
    day: date


@router.post("/notes")
def add_note(case: TheCase, form: Posted) -> Response:
    entry = form.read(_Note)
    if entry is None:
        return overview_page(case, form)
    with case.changing("added a note") as db:
        db.add(NoteRow(patient_id=case.patient.id, author=case.visit.user.name, text=entry.note))
    return redirect(f"{case.address}#notes")


@router.post("/goals")
def add_goal(case: TheCase, form: Posted) -> Response:
    entry = form.read(_Goal)
    if entry is None:
        return overview_page(case, form)
    with case.changing("set a goal") as db:
        db.add(GoalRow(patient_id=case.patient.id, text=entry.goal, due=entry.due))
    return redirect(f"{case.address}#goals")


@router.post("/goals/{goal_id}")
def change_goal(case: TheCase, goal_id: UUID, form: Posted) -> Response:
    with case.changing("removed a goal" if form["remove"] else "changed a goal") as db:
        goal = case.own(db, GoalRow, goal_id)
        goal.reached = case.today if form["reached"] else None
        if form["remove"]:
            db.delete(goal)
    return redirect(f"{case.address}#goals")


@router.post("/tests")
def add_result(case: TheCase, form: Posted) -> Response:
    if entry := form.read(_Result):
        test = TESTS[entry.test]
        if not test.lowest <= entry.value <= test.highest:
            form.errors["value"] = f"Enter {test.lowest:g} to {test.highest:g} {test.entered_as}."
        elif not test.digits and not entry.value.is_integer():
            form.errors["value"] = "Enter a whole number."
        # The therapist's own date may be a day ahead of the patient's.
        if not case.today - _LONGEST_AGO <= entry.day <= case.today + timedelta(days=1):
            form.errors["day"] = "Enter the day of the test, which cannot be in the future."
    if not entry or form.errors:
        return overview_page(case, form)
    with case.changing("entered a test result") as db:
        db.add(OutcomeRow(patient_id=case.patient.id, author=case.visit.user.name, **dict(entry)))
    return redirect(f"{case.address}#tests")


@router.post("/tests/{outcome_id}/remove")
def remove_result(case: TheCase, outcome_id: UUID) -> Response:
    with case.changing("removed a test result") as db:
        db.delete(case.own(db, OutcomeRow, outcome_id))
    return redirect(f"{case.address}#tests")
