"""Converts a prescription to the fields of a web form, and back.

Each assignment is a numbered row, with field names such as `0.sets`.
"""

from collections.abc import Mapping
from itertools import count, takewhile

from myolinks.clinic.prescriptions.contacts import CONTACT_KEYS
from myolinks.clinic.prescriptions.wording import LABELS, TOUR_KEYS
from myolinks.clinic.web_forms import WebForm, with_decimal_point
from myolinks.therapy.exercises import OwnExercise
from myolinks.therapy.prescription import FIRST_ASSIGNMENT, Assignment, Prescription

MOST_ROWS = 20
_ROW = ("exercise", "sets", "repetitions", "hold_s", "watched", "template")
_SWITCHES = [name for name in LABELS if Prescription.model_fields[name].annotation is bool]
# The first release's form had none of these, and a post without them must not clear them.
_KEPT_IF_ABSENT = ("shortest_rest_s", "stand_up_s", "sit_down_s", *CONTACT_KEYS)
# A browser does not send a switch that is off, so the editor says in this field that it had them.
_HAS_TOUR_SWITCHES = "has_tour_switches"


def as_form(prescription: Prescription, version: int) -> WebForm:
    values = {name: _text(getattr(prescription, name)) for name in LABELS}
    form = WebForm({**values, "version": str(version), _HAS_TOUR_SWITCHES: "on"})
    for assignment in prescription.assignments:
        add_row(form, assignment)
    return form


def fill_absent(form: WebForm, stored: Prescription) -> None:
    """Give a post from an earlier release's form the stored values of the fields that it lacks.

    That form's one switch for holds is putting, so turning it off turns the tour's holds off too.
    """
    kept = {name: _text(getattr(stored, name)) for name in _KEPT_IF_ABSENT}
    if not form[_HAS_TOUR_SWITCHES]:
        kept |= {name: _text(getattr(stored, name)) for name in TOUR_KEYS}
        if stored.putting and not form["putting"]:
            kept |= {"approaches": "", "bunkers": ""}
    form.values = kept | form.values | {_HAS_TOUR_SWITCHES: "on"}


def rows_of(form: WebForm) -> list[int]:
    """Return the numbers of the assignments' rows in the form."""
    return list(takewhile(lambda n: n < MOST_ROWS and f"{n}.exercise" in form.values, count()))


def add_row(form: WebForm, assignment: Assignment) -> None:
    values = {name: _text(getattr(assignment, name)) for name in _ROW}
    values["template"] = str(assignment.template.source) if assignment.template else ""
    n_rows = len(rows_of(form))
    form.values |= {f"{n_rows}.{name}": value for name, value in values.items()}


def remove_row(form: WebForm, row: int) -> None:
    for n in rows_of(form)[row:]:
        for name in _ROW:
            form.values.pop(f"{n}.{name}", None)
            if f"{n + 1}.{name}" in form.values:
                form.values[f"{n}.{name}"] = form.values[f"{n + 1}.{name}"]


def read_prescription(
    form: WebForm, base: Prescription, own: Mapping[str, OwnExercise]
) -> Prescription | None:
    """Return the prescription in the form, or fill in the form's errors and return None.

    `base` is the version that the form was opened on. The templates are taken from it.
    """
    rows = [_read_row(form, n, base, own) for n in rows_of(form)]
    if not rows:
        form.errors["exercises"] = "Add at least one exercise."
    # A blank field is an error. It does not quietly take its default.
    values: dict[str, object] = {name: form.filled.get(name, "").strip() for name in LABELS}
    values |= {name: bool(form[name]) for name in _SWITCHES}
    values["shortest_rest_s"] = values["shortest_rest_s"] or None
    valid = [each for each in rows if each] if rows and all(rows) else [FIRST_ASSIGNMENT]
    prescription = form.read(Prescription, {**values, "assignments": valid})
    general_error = form.errors.pop("", "")
    if "shortest" in general_error:
        form.errors["shortest_rest_s"] = "Enter no more than the longest rest."
    elif general_error:
        form.errors["standing_allowed" if "standing" in general_error else "difficulty"] = (
            general_error
        )
    return None if form.errors else prescription


def _read_row(
    form: WebForm, n: int, base: Prescription, own: Mapping[str, OwnExercise]
) -> Assignment | None:
    typed = {name: form[f"{n}.{name}"].strip() for name in _ROW}
    templates = {
        (each.exercise, str(each.template.source)): each.template
        for each in base.assignments
        # A template from one leg cannot serve for the other.
        if each.template and form["side"] == base.side
    }
    values = {
        **typed,
        "hold_s": with_decimal_point(typed["hold_s"]),
        "own": own.get(typed["exercise"]),
        "template": templates.get((typed["exercise"], typed["template"])),
    }
    assignment = form.read(Assignment, values, f"{n}.")
    if general_error := form.errors.pop(f"{n}.", None):
        form.errors[f"{n}.watched" if "watched" in general_error else f"{n}.exercise"] = (
            general_error
        )
    return assignment


def _text(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else ""
    if value is None:
        return ""
    return f"{value:g}" if isinstance(value, float) else str(value)
