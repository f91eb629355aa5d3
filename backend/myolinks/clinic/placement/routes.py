"""The placement page, and the routes that read its files, find sites and rank spots.

These routes store nothing.
"""

from typing import Annotated, get_args

import numpy as np
from fastapi import APIRouter, Form, HTTPException, Response, UploadFile
from pydantic import Json
from pydantic_core import to_jsonable_python

from myolinks.clinic.file_uploads import content_of, errors_reworded_for_form, name_of, on_disk
from myolinks.clinic.patients.access import PatientAccessDep
from myolinks.clinic.placement import messages
from myolinks.clinic.placement.messages import (
    LONGEST_S,
    ArrayLayout,
    Frame,
    Opened,
    Recorded,
    layout_of,
)
from myolinks.clinic.prescriptions.versions import current_version
from myolinks.emg.muscles import SIX_SENSORS, Muscle, Side
from myolinks.errors import MyolinksError
from myolinks.grid.contractions import label_contractions
from myolinks.grid.hotspot import check_live
from myolinks.grid.layout import reference_array
from myolinks.grid.movements import Site, movement_sites
from myolinks.grid.spots import RankedSpot, ranked_spots
from myolinks.recordings.array_files import LayoutFile, parse_layout
from myolinks.recordings.array_maps import map_recording
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording
from myolinks.sources.source import Origin
from myolinks.store.photos import photos_of
from myolinks.therapy.exercises import EXERCISES

router = APIRouter(include_in_schema=False)
_LARGEST_LAYOUT_MB = 1


@router.get("/patients/{patient_id}/placement")
def placement_page(access: PatientAccessDep) -> Response:
    with access.viewing("the placement page") as db:
        weak_side = current_version(db, access).prescription.side
        photos = {side: photos_of(db, access.patient.id, side) for side in get_args(Side)}
    points = reference_array().points_mm.tolist()
    channels = [str(n + 1) for n in range(len(points))]
    settings = {
        "hasSensors": access.context.clinic.station_host is not None
        and not access.context.clinic.demo,
        "muscles": list(Muscle),
        "neighbours": {each: EXERCISES[f"isolate-{each}"].watched for each in SIX_SENSORS},
        "usualArray": ArrayLayout(
            name="The usual layout", channels=channels, points_mm=points
        ).model_dump(),
    }
    return access.page(
        "placement/placement.html",
        settings=settings,
        photos=to_jsonable_python(photos),
        weak_side=weak_side,
    )


@router.post("/api/patients/{patient_id}/uploads/layout")
def read_layout(_access: PatientAccessDep, file: UploadFile) -> ArrayLayout:
    with errors_reworded_for_form():
        read = parse_layout(content_of(file, _LARGEST_LAYOUT_MB), name_of(file))
    return ArrayLayout(
        name=read.name, channels=list(read.channels), points_mm=read.layout.points_mm.tolist()
    )


@router.post("/api/patients/{patient_id}/uploads/array")
def read_array(
    _access: PatientAccessDep,
    file: UploadFile,
    choices: Annotated[Json[messages.ArrayChoices], Form()],
) -> Recorded:
    array = choices.array
    with errors_reworded_for_form(), on_disk(file) as path:
        recording = read_recording(
            path, ReadOptions(choices.rate_hz, every_channel=True), name_of(file)
        )
        if len(recording.samples) > LONGEST_S * recording.rate_hz:
            raise MyolinksError(f"{recording.name} lasts over {LONGEST_S} s; export a part of it.")
        layout_file = LayoutFile(array.name, tuple(array.channels), layout_of(array.points_mm))
        found = map_recording(recording, layout_file)
        working = ~np.isin(range(len(found.layout)), list(found.faults))
        check_live(working)
        labels = label_contractions(found.maps_uv[:, working], choices.movements)
    maps = [
        Frame(cue=label, label=label, rms_uv=each, faults=None if n else found.faults)
        for n, (label, each) in enumerate(zip(labels, found.maps_uv.round(2).tolist(), strict=True))
    ]
    points = found.layout.points_mm.tolist()
    opened = Opened(origin=Origin.REPLAYED, points_mm=points, n_maps=len(maps))
    return Recorded(opened=opened, maps=maps)


@router.post("/api/patients/{patient_id}/uploads/maps")
def find_sites(_access: PatientAccessDep, survey: messages.Survey) -> list[Site]:
    n_electrodes = len(survey.points_mm)
    if [len(each) for each in survey.maps_uv] != [n_electrodes] * len(survey.labels):
        raise HTTPException(422, "The maps do not match the layout; reload the page.")
    maps_uv = np.array(survey.maps_uv).reshape(len(survey.labels), n_electrodes)
    maps_uv[:, np.isin(range(n_electrodes), survey.faulty)] = np.nan
    with errors_reworded_for_form():
        return movement_sites(layout_of(survey.points_mm), maps_uv, survey.labels, survey.method)


@router.post("/api/patients/{patient_id}/spots")
def rank_spots(_access: PatientAccessDep, tried: messages.Trials) -> list[RankedSpot]:
    with errors_reworded_for_form():
        return ranked_spots(tried.trials, tried.muscle)
