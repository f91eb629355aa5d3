"""The live view, its socket and its controls."""

from uuid import UUID

from fastapi import APIRouter, HTTPException, Response, WebSocket
from pydantic import BaseModel, ConfigDict

from myolinks.clinic.patients.access import Case, TheCase, admit_socket
from myolinks.clinic.prescriptions.versions import announce, current
from myolinks.clinic.web import Staff, redirect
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
    "skip": "skipped a muscle",
    "stop": "stopped the session",
}


class Dials(BaseModel):
    model_config = ConfigDict(extra="forbid")

    difficulty: OneToTen | None = None
    sensitivity: OneToTen | None = None


class Version(BaseModel):
    version: int


@router.get("/patients/{patient_id}/live", include_in_schema=False)
def live_page(case: TheCase) -> Response:
    with case.viewing("the live view"):
        return case.page("live/live.html")


@router.websocket("/api/patients/{patient_id}/live")
async def live_socket(socket: WebSocket, visit: Staff, patient_id: UUID) -> None:
    allowed = await admit_socket(socket, visit, patient_id, "watched live")
    if allowed is None:
        return
    send_queue, hub = SendQueue(), visit.clinic.hub
    hub.set_viewers(patient_id, send_queue, (visit.user.name,))
    try:
        await serve_socket(socket, send_queue, lambda _message: None, allowed)
    finally:
        hub.set_viewers(patient_id, send_queue, ())


@router.post("/api/patients/{patient_id}/dials")
def turn_dials(case: TheCase, dials: Dials) -> Version:
    """Prescribe a difficulty or sensitivity from the next repetition. Bounds widen to admit it."""
    with case.changing("changed the difficulty or sensitivity live") as db:
        plan = current(db, case).prescription
        change = dials.model_dump(exclude_none=True)
        if level := dials.difficulty:
            change |= {"easiest": min(plan.easiest, level), "hardest": max(plan.hardest, level)}
        prescribed = prescribe(
            db, case.patient.id, plan.model_copy(update=change), case.visit.user.name
        )
    announce(case, Refresh(difficulty=dials.difficulty, sensitivity=dials.sensitivity))
    return Version(version=prescribed.version)


@router.post("/api/patients/{patient_id}/actions", status_code=204)
def act(case: TheCase, action: Act) -> None:
    """Pause, resume, recalibrate or stop the session, or skip a muscle in an assessment."""
    with case.changing(_ACTIONS[action.type]):
        _send(case, action)


@router.post("/api/patients/{patient_id}/assessments", status_code=204)
def assess(case: TheCase, order: Assess) -> None:
    """Begin the isolation trials of one leg."""
    if case.visit.clinic.hub.is_playing(case.patient.id):
        raise HTTPException(409, "A session is running. Stop it first.")
    if station_host := case.visit.clinic.station_host:
        station_host.open_for(case.patient.id)
    with case.changing(f"began an assessment of the {order.side} leg"):
        _send(case, order)


@router.post("/patients/{patient_id}/play", include_in_schema=False)
def play_here(case: TheCase) -> Response:
    station_host = case.visit.clinic.station_host
    if station_host is None:
        raise HTTPException(409, "This server has no sensors. Start it with --source to play here.")
    station_host.open_for(case.patient.id)
    return redirect("/play")


def _send(case: Case, order: Act | Assess) -> None:
    if not case.visit.clinic.hub.send_order(case.patient.id, order):
        raise HTTPException(409, "The patient's station is not connected.")
