"""The placement page's socket, which carries one run."""

import asyncio
import secrets
from uuid import UUID

from fastapi import APIRouter, WebSocket
from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool

from myolinks.clinic.patients.access import admit_socket
from myolinks.clinic.placement.messages import TO_CLINIC, Begin, Ended, Overrule, Ready, layout_of
from myolinks.clinic.placement.run import Run, post
from myolinks.clinic.web import Staff, Visit
from myolinks.errors import MyolinksError, first_problem
from myolinks.relay.mailbox import Mailbox
from myolinks.relay.sockets import converse
from myolinks.sources.leg import PATIENTS
from myolinks.sources.pacing import Pacer
from myolinks.sources.simulated_array import SimulatedArray
from myolinks.sources.simulator import Simulator
from myolinks.sources.source import Source
from myolinks.store.patients import current_prescription

router = APIRouter()


@router.websocket("/api/patients/{patient_id}/placement")
async def placement_socket(socket: WebSocket, visit: Staff, patient_id: UUID) -> None:
    allowed = await admit_socket(socket, visit, patient_id, "read the sensors for placement")
    if allowed is None:
        return
    page, starting = Mailbox(), list[asyncio.Task[Run | None]]()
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
            work = run_in_threadpool(_start, visit, patient_id, message, page, overruled)
            starting.append(asyncio.create_task(work))
        return None

    post(page, Ready())
    try:
        await converse(socket, page, on_message, allowed)
    finally:
        if starting and (run := await starting[0]):
            await run_in_threadpool(run.stop)
            if room := visit.clinic.room:
                await run_in_threadpool(room.take_back, run)


def _start(
    visit: Visit, patient_id: UUID, begin: Begin, page: Mailbox, overruled: dict[int, bool]
) -> Run | None:
    with visit.database.reading() as db:
        prescribed = current_prescription(db, patient_id)
    side, room = prescribed.prescription.side if prescribed else "right", visit.clinic.room
    try:
        if begin.simulated:
            run = Run(_simulated(begin, patient_id), begin, side, page, overruled)
            run.start()
        elif room:
            run = Run(room.free_source(), begin, side, page, overruled)
            room.lend(run)
        else:
            raise MyolinksError("This server has no sensors; choose a recording.")
    except MyolinksError as error:
        post(page, Ended(problem=str(error)))
        return None
    return run


def _simulated(begin: Begin, patient_id: UUID) -> Source:
    """A patient's simulated muscles stay where they are. Each spot that is tried differs."""
    if begin.array:
        return SimulatedArray(layout_of(begin.array.points_mm), patient_id.int % 2**32, Pacer())
    return Simulator(PATIENTS["middling"], secrets.randbits(32), Pacer())
