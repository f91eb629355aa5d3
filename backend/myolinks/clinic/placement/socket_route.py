"""The placement page's socket, which starts one cued run and sends its maps to the page."""

import asyncio
import secrets
from uuid import UUID

from fastapi import APIRouter, WebSocket
from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool

from myolinks.bugs import explain_failure
from myolinks.clinic.patients.access import admit_socket
from myolinks.clinic.placement.cued_run import CuedRun, post
from myolinks.clinic.placement.messages import TO_CLINIC, Begin, Ended, Overrule, Ready, layout_of
from myolinks.clinic.request_context import RequestContext, Staff
from myolinks.errors import MyolinksError, first_problem
from myolinks.relay.send_queue import SendQueue
from myolinks.relay.sockets import serve_socket
from myolinks.sources.leg import PROFILES
from myolinks.sources.pacing import Pacer
from myolinks.sources.simulated_array import SimulatedArray
from myolinks.sources.simulator import Simulator
from myolinks.sources.source import Source
from myolinks.store.patients import current_prescription

router = APIRouter()


@router.websocket("/api/patients/{patient_id}/placement")
async def placement_socket(socket: WebSocket, context: Staff, patient_id: UUID) -> None:
    allowed = await admit_socket(socket, context, patient_id, "read the sensors for placement")
    if allowed is None:
        return
    page, starting = SendQueue(), list[asyncio.Task[CuedRun | None]]()
    overruled: dict[int, bool] = {}

    def on_message(text: str | bytes) -> None:
        try:
            message = TO_CLINIC.validate_json(text)
        except ValidationError as error:
            problem = first_problem(error)[:200]
            return post(page, Ended(problem=f"That message is malformed ({problem}); reload."))
        if isinstance(message, Overrule):
            overruled.update(message.faulty)
        elif not starting:
            work = run_in_threadpool(_start, context, patient_id, message, page, overruled)
            starting.append(asyncio.create_task(work))
        return None

    post(page, Ready())
    try:
        await serve_socket(socket, page, on_message, allowed)
    finally:
        if starting and (run := await starting[0]):
            await run_in_threadpool(run.stop)
            if station_host := context.clinic.station_host:
                await run_in_threadpool(station_host.take_back, run)


def _start(
    context: RequestContext,
    patient_id: UUID,
    begin: Begin,
    page: SendQueue,
    overruled: dict[int, bool],
) -> CuedRun | None:
    station_host = context.clinic.station_host
    try:
        with context.database.reading() as db:
            prescribed = current_prescription(db, patient_id)
        side = prescribed.prescription.side if prescribed else "right"
        if begin.simulated:
            run = CuedRun(_simulated(begin, patient_id), begin, side, page, overruled)
            run.start()
        elif station_host:
            run = CuedRun(station_host.free_source(), begin, side, page, overruled)
            station_host.lend(run)
        else:
            raise MyolinksError("This server has no sensors; choose a recording.")
    except Exception as error:
        post(page, Ended(problem=explain_failure("Opening the sensors", error)))
        return None
    return run


def _simulated(begin: Begin, patient_id: UUID) -> Source:
    """Return a simulated source.

    An array shows the same muscles each time for one patient. A single sensor differs on every run,
    as if it had been moved to another spot.
    """
    if begin.array:
        return SimulatedArray(layout_of(begin.array.points_mm), patient_id.int % 2**32, Pacer())
    return Simulator(PROFILES["middling"], secrets.randbits(32), Pacer())
