"""The page on which a therapist makes exercises of their own."""

from uuid import UUID

from fastapi import APIRouter, Response
from sqlalchemy import orm, select

from myolinks.clinic.request_context import PostedForm, RequestContext, Staff, not_found, redirect
from myolinks.clinic.web_forms import WebForm
from myolinks.emg.muscles import SIX_SENSORS, Muscle
from myolinks.golf.shot import Club
from myolinks.store.clinic_tables import OwnExerciseRow
from myolinks.therapy.exercises import EXERCISES, OwnExercise

router = APIRouter(prefix="/exercises", include_in_schema=False)
_PREFIX = "own-"
_UNUSUAL = " (needs an extra sensor)"


def exercises_made_by(db: orm.Session, user_id: UUID) -> dict[str, OwnExercise]:
    """Return the exercises that the user has made, by the id that an assignment would use."""
    rows = db.scalars(
        select(OwnExerciseRow).filter_by(user_id=user_id).order_by(OwnExerciseRow.created_at)
    )
    return {f"{_PREFIX}{row.id}": OwnExercise.model_validate(row.content) for row in rows}


@router.get("")
def exercises_page(context: Staff) -> Response:
    return _page(context, WebForm())


@router.post("")
def add_exercise(context: Staff, form: PostedForm) -> Response:
    typed = form.filled
    targets = [typed[name] for name in ("targets", "second_target") if name in typed]
    values = {name: typed[name] for name in OwnExercise.model_fields if name in typed}
    exercise = form.read(
        OwnExercise, {**values, "targets": targets, "standing": bool(form["standing"])}
    )
    if exercise is None:
        if general_error := form.errors.pop("", None):
            form.errors["watched" if "watched" in general_error else "second_target"] = (
                general_error
            )
        if not targets:
            form.errors["targets"] = "Choose a muscle."
        return _page(context, form)
    with context.database.writing() as db:
        db.add(OwnExerciseRow(user_id=context.user.id, content=exercise.model_dump(mode="json")))
    return redirect("/exercises?saved=1")


@router.post("/{exercise_id}/remove")
def remove_exercise(context: Staff, exercise_id: UUID) -> Response:
    with context.database.writing() as db:
        row = db.get(OwnExerciseRow, exercise_id)
        if row is None or row.user_id != context.user.id:
            raise not_found()
        db.delete(row)
    return redirect("/exercises")


def _page(context: RequestContext, form: WebForm) -> Response:
    with context.database.reading() as db:
        own = exercises_made_by(db, context.user.id)
    return context.page(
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
