"""The routes that preview, import and remove a recording.

The page sends the file twice, to preview it and to import it, so the server holds nothing in
between.
"""

import hashlib
from dataclasses import replace
from datetime import datetime, time
from typing import Annotated
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, HTTPException, Response, UploadFile
from pydantic import Json
from sqlalchemy import delete

from myolinks.clinic.file_uploads import errors_reworded_for_form, name_of, on_disk
from myolinks.clinic.imports.preview import (
    ImportChoices,
    Preview,
    ReadingChoices,
    preview_of,
    read_upload,
)
from myolinks.clinic.patients.access import PatientAccess, PatientAccessDep
from myolinks.clinic.prescriptions.versions import current_version
from myolinks.clinic.request_context import not_found, redirect
from myolinks.emg.muscle_names import MuscleSite
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.pages import day_text
from myolinks.recordings.recording import Channel, Recording
from myolinks.recordings.scoring import score_recording
from myolinks.store.database import add_rows
from myolinks.store.imports import IMPORTED, events_of, imported_rows
from myolinks.store.packing import quantise
from myolinks.store.patients import Prescribed
from myolinks.store.rows import now
from myolinks.store.tables import SessionRow
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Played
from myolinks.therapy.exercises import EXERCISES
from myolinks.therapy.prescription import Assignment

router = APIRouter(include_in_schema=False)


def _assignments(prescribed: Prescribed) -> dict[str, Assignment]:
    """Return an assignment for every exercise.

    The prescribed ones come first, with their own holds and watched muscles.
    """
    own = {each.exercise: each for each in prescribed.prescription.assignments}
    return own | {each: Assignment(exercise=each) for each in EXERCISES if each not in own}


@router.get("/patients/{patient_id}/import")
def import_page(access: PatientAccessDep) -> Response:
    with access.viewing("the import page") as db:
        prescribed = current_version(db, access)
    settings = {
        "side": prescribed.prescription.side,
        "today": access.today.isoformat(),
        "muscles": list(Muscle),
        "exercises": [
            (key, each.tailored().label) for key, each in _assignments(prescribed).items()
        ],
    }
    return access.page("imports/import.html", settings=settings)


@router.post("/api/patients/{patient_id}/uploads/preview")
def preview(
    access: PatientAccessDep, file: UploadFile, choices: Annotated[Json[ReadingChoices], Form()]
) -> Preview:
    with access.context.database.reading() as db:
        side = current_version(db, access).prescription.side
    with errors_reworded_for_form(), on_disk(file) as path:
        return preview_of(read_upload(path, name_of(file), choices), side)


@router.post("/api/patients/{patient_id}/uploads/import")
def import_recording(
    access: PatientAccessDep, file: UploadFile, choices: Annotated[Json[ImportChoices], Form()]
) -> dict[str, str]:
    with access.context.database.reading() as db:
        prescribed = current_version(db, access)
    prescription, assignment = (
        prescribed.prescription,
        _assignments(prescribed).get(choices.exercise),
    )
    if assignment is None:
        raise HTTPException(422, "That exercise is not on the list; choose another.")
    with errors_reworded_for_form(), on_disk(file) as path:
        recorded_at = _recorded_at(access, choices)
        whole = read_upload(path, name_of(file), choices)
        recording = _confirmed(whole, choices.muscles)
        exercise = assignment.tailored()
        challenge = Challenge(prescription.difficulty, prescription.sensitivity, assignment.hold_s)
        events = events_of(score_recording(recording, exercise, challenge)[1], assignment)
    if not any(isinstance(each, Played) for each in events):
        cause = "A sensor fault touches every repetition" if events else "No repetition was found"
        raise HTTPException(422, f"{cause} in {whole.name}; check the exercise and the muscles.")
    scored_by = prescription.model_copy(
        update={"assignments": (assignment,), "standing_allowed": True}
    )
    config = SessionConfig(
        scored_by, recording.rate_hz, recording.muscles, enveloped=recording.enveloped
    )
    # The same samples give the same session id, so that importing them twice adds nothing.
    digest = hashlib.sha256(whole.samples.tobytes()).hexdigest()
    session_id = uuid5(access.patient.id, f"{digest} {exercise.id}")
    rows = imported_rows(
        session_id, prescribed, config, whole.name, recorded_at, recording.samples, events
    )
    with access.changing("imported a recording") as db:
        if existing := db.get(SessionRow, session_id):
            day = day_text(access.local_time(existing.created_at))
            raise HTTPException(409, f"This recording is already here, on {day}; remove it first.")
        add_rows(db, rows)
    return {"address": f"{access.address}/sessions/{session_id}"}


@router.post("/patients/{patient_id}/sessions/{session_id}/remove")
def remove_import(access: PatientAccessDep, session_id: UUID) -> Response:
    """Remove an import, which may have gone to the wrong patient. Played sessions always stay."""
    with access.changing("removed an imported recording") as db:
        if access.get_row(db, SessionRow, session_id).origin != IMPORTED:
            raise not_found()
        db.execute(delete(SessionRow).filter_by(id=session_id))
    return redirect(f"{access.address}/sessions?saved=1")


def _recorded_at(access: PatientAccess, choices: ImportChoices) -> datetime:
    if not (choices.day.year >= 1990 and choices.day <= access.today):
        raise MyolinksError("The day lies in the future or before 1990; correct it.")
    return min(datetime.combine(choices.day, time(12), access.patient.zone), now())


def _confirmed(recording: Recording, muscles: list[Muscle | None]) -> Recording:
    """Return only the chosen channels, in microvolts and rounded as they will be stored."""
    if len(muscles) != len(recording.channels):
        raise MyolinksError("The file has changed since its preview; choose it again.")
    columns = [n for n, muscle in enumerate(muscles) if muscle]
    if not columns:
        raise MyolinksError("No channel has a muscle; choose them above.")
    if twice := next((each for each in muscles if each and muscles.count(each) > 1), None):
        raise MyolinksError(f"The {twice.label} is chosen twice; keep only the weak leg's.")
    channels = tuple(
        Channel(recording.channels[n].name, MuscleSite(muscles[n]), recording.channels[n].unit)
        for n in columns
    )
    chosen = replace(recording, channels=channels, samples=recording.samples[:, columns])
    in_microvolts = tuple(replace(each, unit="uV") for each in channels)
    return replace(chosen, channels=in_microvolts, samples=quantise(chosen.microvolts()))
