"""A photo of the limb with the sites on it: previewed, kept, shown and removed."""

import base64
from collections.abc import Sequence
from typing import Annotated
from uuid import UUID

import numpy as np
from fastapi import APIRouter, Form, HTTPException, Response, UploadFile
from pydantic import Json

from myolinks.clinic.patients.access import TheCase
from myolinks.clinic.placement.messages import Outline, layout_of
from myolinks.clinic.placement.pictures import LARGEST_MB, plain_jpeg
from myolinks.clinic.prescriptions.versions import announce, current
from myolinks.clinic.uploads import content_of, in_the_forms_words, name_of
from myolinks.clinic.web import redirect
from myolinks.grid.perspective import on_photo
from myolinks.sources.source import Origin
from myolinks.store.photos import Mark, Photo, add_photo, photos_of
from myolinks.store.tables import PhotoRow

router = APIRouter(include_in_schema=False)


def _plain(file: UploadFile) -> bytes:
    with in_the_forms_words():
        return plain_jpeg(content_of(file, LARGEST_MB), name_of(file))


@router.post("/api/patients/{patient_id}/uploads/picture")
def preview_photo(_case: TheCase, file: UploadFile) -> str:
    return f"data:image/jpeg;base64,{base64.b64encode(_plain(file)).decode()}"


@router.post("/api/patients/{patient_id}/marks")
def marks_of(_case: TheCase, outline: Outline) -> list[Mark]:
    corners, sites_mm = np.clip(outline.corners, 0, 1), np.array([*outline.sites_mm.values()])
    with in_the_forms_words():
        places = on_photo(layout_of(outline.points_mm), corners, sites_mm).round(4).tolist()
    return [Mark(muscle, x, y) for muscle, (x, y) in zip(outline.sites_mm, places, strict=True)]


@router.post("/api/patients/{patient_id}/uploads/photo", status_code=204)
def save_photo(case: TheCase, file: UploadFile, choices: Annotated[Json[Outline], Form()]) -> None:
    marks, picture = marks_of(case, choices), _plain(file)
    with case.changing("added a photo of the sensors' sites") as db:
        side = current(db, case).prescription.side
        if choices.origin is Origin.SIMULATED:
            _check_none_measured(photos_of(db, case.patient.id, side), marks)
        add_photo(db, case.patient.id, side, choices.origin, marks, picture)
    announce(case)


def _check_none_measured(kept: Sequence[Photo], marks: Sequence[Mark]) -> None:
    measured = {mark.muscle for photo in kept if not photo.simulated for mark in photo.marks}
    if muscle := next((each.muscle for each in marks if each.muscle in measured), None):
        raise HTTPException(
            422,
            f"These sites are simulated, and would replace the measured site of the "
            f"{muscle.label}; remove that photo first.",
        )


@router.get("/patients/{patient_id}/photos/{photo_id}")
def show_photo(case: TheCase, photo_id: UUID) -> Response:
    with case.viewing("a photo") as db:
        return Response(case.own(db, PhotoRow, photo_id).picture, media_type="image/jpeg")


@router.post("/patients/{patient_id}/photos/{photo_id}/remove")
def remove_photo(case: TheCase, photo_id: UUID) -> Response:
    with case.changing("removed a photo") as db:
        db.delete(case.own(db, PhotoRow, photo_id))
    announce(case)
    return redirect(f"{case.address}/placement?saved=1")
