"""A file is sent twice, to be previewed and to be imported, so that none waits on the server."""

import hashlib
from dataclasses import replace
from datetime import datetime, time
from typing import Annotated
from uuid import UUID, uuid5

from fastapi import APIRouter, Form, HTTPException, Response, UploadFile
from pydantic import Json
from sqlalchemy import delete

from myolinks.clinic.imports.preview import Confirmation, Preview, Reading, preview_of, read_upload
from myolinks.clinic.patients.access import Case, TheCase
from myolinks.clinic.prescriptions.versions import current
from myolinks.clinic.uploads import in_the_forms_words, name_of, on_disk
from myolinks.clinic.web import not_found, redirect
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
    """The plan's own first, with their holds and watched muscles."""
    own = {each.exercise: each for each in prescribed.prescription.assignments}
    return own | {each: Assignment(exercise=each) for each in EXERCISES if each not in own}


@router.get("/patients/{patient_id}/import")
def import_page(case: TheCase) -> Response:
    with case.viewing("the import page") as db:
        prescribed = current(db, case)
    settings = {
        "side": prescribed.prescription.side,
        "today": case.today.isoformat(),
        "muscles": list(Muscle),
        "exercises": [
            (key, each.tailored().label) for key, each in _assignments(prescribed).items()
        ],
    }
    return case.page("imports/import.html", settings=settings)


@router.post("/api/patients/{patient_id}/uploads/preview")
def preview(case: TheCase, file: UploadFile, choices: Annotated[Json[Reading], Form()]) -> Preview:
    with case.visit.database.reading() as db:
        side = current(db, case).prescription.side
    with in_the_forms_words(), on_disk(file) as path:
        return preview_of(read_upload(path, name_of(file), choices), side)


@router.post("/api/patients/{patient_id}/uploads/import")
def import_recording(
    case: TheCase, file: UploadFile, choices: Annotated[Json[Confirmation], Form()]
) -> dict[str, str]:
    with case.visit.database.reading() as db:
        prescribed = current(db, case)
    plan, assignment = prescribed.prescription, _assignments(prescribed).get(choices.exercise)
    if assignment is None:
        raise HTTPException(422, "That exercise is not on the list; choose another.")
    with in_the_forms_words(), on_disk(file) as path:
        recorded_at = _recorded_at(case, choices)
        whole = read_upload(path, name_of(file), choices)
        recording = _confirmed(whole, choices.muscles)
        exercise = assignment.tailored()
        challenge = Challenge(plan.difficulty, plan.sensitivity, assignment.hold_s)
        events = events_of(score_recording(recording, exercise, challenge)[1], assignment)
    if not any(isinstance(each, Played) for each in events):
        cause = "A sensor fault touches every repetition" if events else "No repetition was found"
        raise HTTPException(422, f"{cause} in {whole.name}; check the exercise and the muscles.")
    scored_by = plan.model_copy(update={"assignments": (assignment,), "standing_allowed": True})
    setup = SessionConfig(
        scored_by, recording.rate_hz, recording.muscles, enveloped=recording.enveloped
    )
    # The same samples give the same key, so that a second press adds nothing.
    digest = hashlib.sha256(whole.samples.tobytes()).hexdigest()
    session_id = uuid5(case.patient.id, f"{digest} {exercise.id}")
    rows = imported_rows(
        session_id, prescribed, setup, whole.name, recorded_at, recording.samples, events
    )
    with case.changing("imported a recording") as db:
        if there := db.get(SessionRow, session_id):
            day = day_text(case.local(there.created_at))
            raise HTTPException(409, f"This recording is already here, on {day}; remove it first.")
        add_rows(db, rows)
    return {"address": f"{case.address}/sessions/{session_id}"}


@router.post("/patients/{patient_id}/sessions/{session_id}/remove")
def remove_import(case: TheCase, session_id: UUID) -> Response:
    """A file can go to the wrong patient. What a patient has played is never removed."""
    with case.changing("removed an imported recording") as db:
        if case.own(db, SessionRow, session_id).origin != IMPORTED:
            raise not_found()
        db.execute(delete(SessionRow).filter_by(id=session_id))
    return redirect(f"{case.address}/sessions?saved=1")


def _recorded_at(case: Case, choices: Confirmation) -> datetime:
    if not (choices.day.year >= 1990 and choices.day <= case.today):
        raise MyolinksError("The day lies in the future or before 1990; correct it.")
    return min(datetime.combine(choices.day, time(12), case.patient.zone), now())


def _confirmed(recording: Recording, muscles: list[Muscle | None]) -> Recording:
    """The chosen channels, in the microvolts that will be stored."""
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
