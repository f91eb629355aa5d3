"""The routes that preview, save, show and remove a photo of the sensors' sites on the limb."""

import base64
from collections.abc import Sequence
from typing import Annotated
from uuid import UUID

import numpy as np
from fastapi import APIRouter, Form, HTTPException, Response, UploadFile
from pydantic import Json

from myolinks.clinic.file_uploads import content_of, errors_reworded_for_form, name_of
from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.placement.messages import Outline, layout_of
from myolinks.clinic.placement.photo_cleaning import LARGEST_MB, clean_jpeg
from myolinks.clinic.prescriptions.versions import current_version, notify_stations
from myolinks.clinic.request_context import redirect
from myolinks.grid.perspective import on_photo
from myolinks.sources.source import Origin
from myolinks.store.photos import Mark, Photo, add_photo, photos_of
from myolinks.store.tables import PhotoRow

router = APIRouter(include_in_schema=False)


def _cleaned(file: UploadFile) -> bytes:
    with errors_reworded_for_form():
        return clean_jpeg(content_of(file, LARGEST_MB), name_of(file))


@router.post("/api/patients/{patient_id}/uploads/picture")
def preview_photo(_access: PatientAccessDep, file: UploadFile) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(_cleaned(file)).decode()}"


@router.post("/api/patients/{patient_id}/marks")
def marks_of(_access: PatientAccessDep, outline: Outline) -> list[Mark]:
    corners, sites_mm = np.clip(outline.corners, 0, 1), np.array([*outline.sites_mm.values()])
    with errors_reworded_for_form():
        places = on_photo(layout_of(outline.points_mm), corners, sites_mm).round(4).tolist()
    return [Mark(muscle, x, y) for muscle, (x, y) in zip(outline.sites_mm, places, strict=True)]


@router.post("/api/patients/{patient_id}/uploads/photo", status_code=204)
def save_photo(
    access: PatientAccessDep, file: UploadFile, choices: Annotated[Json[Outline], Form()]
) -> None:
    marks, picture = marks_of(access, choices), _cleaned(file)
    with access.changing("added a photo of the sensors' sites") as db:
        side = current_version(db, access).prescription.side
        if choices.origin is Origin.SIMULATED:
            _check_none_measured(photos_of(db, access.patient.id, side), marks)
        add_photo(db, access.patient.id, side, choices.origin, marks, picture)
    notify_stations(access)


def _check_none_measured(saved: Sequence[Photo], marks: Sequence[Mark]) -> None:
    measured = {mark.muscle for photo in saved if not photo.simulated for mark in photo.marks}
    if muscle := next((each.muscle for each in marks if each.muscle in measured), None):
        raise HTTPException(
            422,
            f"These sites are simulated, and would replace the measured site of the "
            f"{muscle.label}; remove that photo first.",
        )


@router.get("/patients/{patient_id}/photos/{photo_id}")
def show_photo(access: PatientAccessDep, photo_id: UUID) -> Response:
    with access.viewing("a photo") as db:
        return Response(access.get_row(db, PhotoRow, photo_id).picture, media_type="image/jpeg")


@router.post("/patients/{patient_id}/photos/{photo_id}/remove")
def remove_photo(access: PatientAccessDep, photo_id: UUID) -> Response:
    with access.changing("removed a photo") as db:
        db.delete(access.get_row(db, PhotoRow, photo_id))
    notify_stations(access)
    return redirect(f"{access.address}/placement?saved=1")
