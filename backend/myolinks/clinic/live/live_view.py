"""The live view, its socket and its controls."""

from uuid import UUID

from fastapi import APIRouter, HTTPException, Response, WebSocket
from pydantic import BaseModel, ConfigDict

from myolinks.clinic.patients.access import PatientAccess, PatientAccessDep, admit_socket
from myolinks.clinic.prescriptions.versions import current_version, notify_stations
from myolinks.clinic.request_context import Staff, redirect
from myolinks.relay.orders import Act, Assess, Refresh
from myolinks.relay.send_queue import SendQueue
from myolinks.relay.sockets import serve_socket
from myolinks.store.patients import prescribe
from myolinks.therapy.difficulty import OneToTen

router = APIRouter()
_ACTIONS = {
    "pause": "paused the session",
    "resume": "resumed the session",
    "recalibrate": "asked for a new calibration",
    "skip": "skipped a muscle or an exercise",
    "stop": "stopped the session",
}


class Dials(BaseModel):
    model_config = ConfigDict(extra="forbid")

    difficulty: OneToTen | None = None
    sensitivity: OneToTen | None = None


class Version(BaseModel):
    version: int


@router.get("/patients/{patient_id}/live", include_in_schema=False)
def live_page(access: PatientAccessDep) -> Response:
    with access.viewing("the live view"):
        return access.page("live/live.html")


@router.websocket("/api/patients/{patient_id}/live")
async def live_socket(socket: WebSocket, context: Staff, patient_id: UUID) -> None:
    allowed = await admit_socket(socket, context, patient_id, "watched live")
    if allowed is None:
        return
    send_queue, hub = SendQueue(), context.clinic.hub
    hub.set_viewers(patient_id, send_queue, (context.user.name,))
    try:
        await serve_socket(socket, send_queue, lambda _message: None, allowed)
    finally:
        hub.set_viewers(patient_id, send_queue, ())


@router.post("/api/patients/{patient_id}/dials")
def turn_dials(access: PatientAccessDep, dials: Dials) -> Version:
    """Prescribe a difficulty or sensitivity from the next repetition. Bounds widen to admit it."""
    with access.changing("changed the difficulty or sensitivity live") as db:
        prescription = current_version(db, access).prescription
        change = dials.model_dump(exclude_none=True)
        if difficulty := dials.difficulty:
            change |= {
                "easiest": min(prescription.easiest, difficulty),
                "hardest": max(prescription.hardest, difficulty),
            }
        prescribed = prescribe(
            db, access.patient.id, prescription.model_copy(update=change), access.context.user.name
        )
    notify_stations(access, Refresh(difficulty=dials.difficulty, sensitivity=dials.sensitivity))
    return Version(version=prescribed.version)


@router.post("/api/patients/{patient_id}/actions", status_code=204)
def act(access: PatientAccessDep, action: Act) -> None:
    """Pause, resume, recalibrate or stop the session, or skip a muscle or a stuck exercise."""
    with access.changing(_ACTIONS[action.type]):
        _send(access, action)


@router.post("/api/patients/{patient_id}/assessments", status_code=204)
def assess(access: PatientAccessDep, order: Assess) -> None:
    """Begin the isolation trials of one leg."""
    if access.context.clinic.hub.is_playing(access.patient.id):
        raise HTTPException(409, "A session is running. Stop it first.")
    if station_host := access.context.clinic.station_host:
        station_host.open_for(access.patient.id)
    with access.changing(f"began an assessment of the {order.side} leg"):
        _send(access, order)


@router.post("/patients/{patient_id}/play", include_in_schema=False)
def play_here(access: PatientAccessDep) -> Response:
    station_host = access.context.clinic.station_host
    if station_host is None:
        raise HTTPException(409, "This server has no sensors. Start it with --source to play here.")
    station_host.open_for(access.patient.id)
    notify_stations(access)  # This one may have been open since before they last played at home.
    return redirect("/play")


def _send(access: PatientAccess, order: Act | Assess) -> None:
    if not access.context.clinic.hub.send_order(access.patient.id, order):
        raise HTTPException(409, "The patient's station is not connected.")
