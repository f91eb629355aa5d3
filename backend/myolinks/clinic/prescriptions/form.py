"""A prescription as the fields of a form, and back. An exercise's fields are like `0.sets`."""

from collections.abc import Mapping
from itertools import count, takewhile

from myolinks.clinic.forms import Form, with_point
from myolinks.clinic.prescriptions.wording import LABELS
from myolinks.therapy.exercises import OwnExercise
from myolinks.therapy.prescription import FIRST_ASSIGNMENT, Assignment, Prescription

MOST_ROWS = 20
_ROW = ("exercise", "sets", "repetitions", "hold_s", "watched", "template")
_SWITCHES = [name for name in LABELS if Prescription.model_fields[name].annotation is bool]


def as_form(plan: Prescription, version: int) -> Form:
    values = {name: _text(getattr(plan, name)) for name in LABELS}
    form = Form({**values, "version": str(version)})
    for assignment in plan.assignments:
        add_row(form, assignment)
    return form


def rows_of(form: Form) -> list[int]:
    return list(takewhile(lambda n: n < MOST_ROWS and f"{n}.exercise" in form.values, count()))


def add_row(form: Form, assignment: Assignment) -> None:
    values = {name: _text(getattr(assignment, name)) for name in _ROW}
    values["template"] = str(assignment.template.source) if assignment.template else ""
    n_rows = len(rows_of(form))
    form.values |= {f"{n_rows}.{name}": value for name, value in values.items()}


def remove_row(form: Form, row: int) -> None:
    for n in rows_of(form)[row:]:
        for name in _ROW:
            form.values.pop(f"{n}.{name}", None)
            if f"{n + 1}.{name}" in form.values:
                form.values[f"{n}.{name}"] = form.values[f"{n + 1}.{name}"]


def read_plan(
    form: Form, base: Prescription, own: Mapping[str, OwnExercise]
) -> Prescription | None:
    """`base` is the version that the form was opened on, which holds its templates."""
    rows = [_read_row(form, n, base, own) for n in rows_of(form)]
    if not rows:
        form.errors["exercises"] = "Add at least one exercise."
    # Left blank, a field is an error and does not quietly take its default.
    values: dict[str, object] = {name: form.filled.get(name, "").strip() for name in LABELS}
    values |= {name: bool(form[name]) for name in _SWITCHES}
    sound = [each for each in rows if each] if rows and all(rows) else [FIRST_ASSIGNMENT]
    plan = form.read(Prescription, {**values, "assignments": sound})
    if whole := form.errors.pop("", None):
        form.errors["standing_allowed" if "standing" in whole else "difficulty"] = whole
    return None if form.errors else plan


def _read_row(
    form: Form, n: int, base: Prescription, own: Mapping[str, OwnExercise]
) -> Assignment | None:
    typed = {name: form[f"{n}.{name}"].strip() for name in _ROW}
    templates = {
        (each.exercise, str(each.template.source)): each.template
        for each in base.assignments
        if each.template and form["side"] == base.side  # One leg is no model for the other.
    }
    values = {
        **typed,
        "hold_s": with_point(typed["hold_s"]),
        "own": own.get(typed["exercise"]),
        "template": templates.get((typed["exercise"], typed["template"])),
    }
    assignment = form.read(Assignment, values, f"{n}.")
    if whole := form.errors.pop(f"{n}.", None):
        form.errors[f"{n}.watched" if "watched" in whole else f"{n}.exercise"] = whole
    return assignment


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else ""
    return f"{value:g}" if isinstance(value, float) else str(value)
