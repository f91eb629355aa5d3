"""The exercises that a therapist makes."""

from uuid import UUID

from fastapi import APIRouter, Response
from sqlalchemy import orm, select

from myolinks.clinic.forms import Form
from myolinks.clinic.web import Posted, Staff, Visit, not_found, redirect
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.golf.shot import Club
from myolinks.store.clinic_tables import OwnExerciseRow
from myolinks.therapy.exercises import EXERCISES, OwnExercise

router = APIRouter(prefix="/exercises", include_in_schema=False)
_PREFIX = "own-"
_UNUSUAL = " (needs an extra sensor)"


def library(db: orm.Session, user_id: UUID) -> dict[str, OwnExercise]:
    rows = db.scalars(
        select(OwnExerciseRow).filter_by(user_id=user_id).order_by(OwnExerciseRow.created_at)
    )
    return {f"{_PREFIX}{row.id}": OwnExercise.model_validate(row.content) for row in rows}


@router.get("")
def exercises_page(visit: Staff) -> Response:
    return _page(visit, Form())


@router.post("")
def add_exercise(visit: Staff, form: Posted) -> Response:
    typed = form.filled
    targets = [typed[name] for name in ("targets", "second_target") if name in typed]
    values = {name: typed[name] for name in OwnExercise.model_fields if name in typed}
    exercise = form.read(
        OwnExercise, {**values, "targets": targets, "standing": bool(form["standing"])}
    )
    if exercise is None:
        if whole := form.errors.pop("", None):
            form.errors["watched" if "watched" in whole else "second_target"] = whole
        if not targets:
            form.errors["targets"] = "Choose a muscle."
        return _page(visit, form)
    with visit.database.writing() as db:
        db.add(OwnExerciseRow(user_id=visit.user.id, content=exercise.model_dump(mode="json")))
    return redirect("/exercises?saved=1")


@router.post("/{exercise_id}/remove")
def remove_exercise(visit: Staff, exercise_id: UUID) -> Response:
    with visit.database.writing() as db:
        row = db.get(OwnExerciseRow, exercise_id)
        if row is None or row.user_id != visit.user.id:
            raise not_found()
        db.delete(row)
    return redirect("/exercises")


def _page(visit: Visit, form: Form) -> Response:
    with visit.database.reading() as db:
        own = library(db, visit.user.id)
    return visit.page(
        "prescriptions/exercises.html",
        form.status_code,
        form=form,
        own={key.removeprefix(_PREFIX): each for key, each in own.items()},
        muscles={
            each: each.label.capitalize() + (each not in SIX_SENSORS) * _UNUSUAL for each in Muscle
        },
        clubs={each: each.capitalize() for each in Club if each is not Club.PUTTER},
        figures={each.id: each.label for each in EXERCISES.values()},
    )
