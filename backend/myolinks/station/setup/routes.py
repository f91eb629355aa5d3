"""The set-up page, its socket, and keeping what was chosen."""

from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter, Response, WebSocket
from fastapi.concurrency import run_in_threadpool

from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.pages import render
from myolinks.relay.mailbox import Mailbox
from myolinks.relay.sockets import converse
from myolinks.sources.assignment import Assigned, Assignment, keep_assignment, kept_assignment
from myolinks.sources.specs import make_source, serial_ports
from myolinks.station.audience import letter
from myolinks.station.link.roster import clinic_patients
from myolinks.station.messages import Refusal
from myolinks.station.opening import Choices, settle_for
from myolinks.station.room import Room
from myolinks.station.seating import is_paired
from myolinks.station.setup.messages import Choice, Offer
from myolinks.station.setup.monitor import Monitor
from myolinks.station.setup.offers import offers
from myolinks.store.patients import current_prescription
from myolinks.therapy.prescription import Prescription


class _Workbench:
    def __init__(self, room: Room, choices: Choices) -> None:
        self._room = room
        self._choices = choices
        self._folder = room.database.path.parent
        self._monitor: Monitor | None = None

    def kept(self) -> Assignment | None:
        with suppress(MyolinksError):  # This page is the remedy for a file that cannot be read.
            return kept_assignment(self._folder)
        return None

    def plan(self) -> Prescription | None:
        with self._room.database.reading() as db:
            paired = [each.id for each in clinic_patients(db)]
            seated = self._room.last_patient_id
            patient_id = seated if seated in paired or not paired else paired[0]
            current = current_prescription(db, patient_id) if patient_id else None
        return current.prescription if current else None

    def connect(self, spec: str, page: Mailbox) -> Monitor:
        # A page has no business naming files on this computer.
        if spec.startswith("replay"):
            raise MyolinksError("Choose a device here; a recording is played with --source.")
        monitor = Monitor(spec, make_source(spec, self._folder), self.kept(), page)
        self._room.lend(monitor)
        self._monitor = monitor
        return monitor

    def keep(self, choice: Choice) -> None:
        room, monitor, assignment = self._room, self._monitor, choice.assignment
        with room.lock:
            if not (monitor and monitor is room.borrower and monitor.spec == assignment.source):
                raise MyolinksError("The device is no longer connected here; press Connect.")
            stream = assignment.applied_to(monitor.stream)
            if not is_paired(room.database):
                if not choice.exercises:
                    raise MyolinksError("No exercise is chosen; tick at least one.")
                chosen = replace(self._choices, exercises=choice.exercises, side=choice.side)
                room.last_patient_id = settle_for(stream, room.database, chosen)
            keep_assignment(self._folder, assignment)
            room.source, room.spec = Assigned(monitor.source, assignment), assignment.source
            room.reclaim()


def setup_routes(room: Room, choices: Choices) -> APIRouter:
    router = APIRouter(prefix="/setup", include_in_schema=False)
    bench = _Workbench(room, replace(choices, prescription=None))

    @router.get("")
    def setup_page() -> Response:
        plan, kept = bench.plan(), bench.kept()
        settings = {
            "source": room.spec or (kept.source if kept else ""),
            "side": plan.side if plan else "right",
            "paired": is_paired(room.database),
            "ports": serial_ports(),
            "muscles": list(Muscle),
        }
        return render("station/setup.html", settings=settings)

    @router.websocket("/socket")
    async def setup_socket(socket: WebSocket, source: str) -> None:
        await socket.accept()
        page, monitor = Mailbox(), None
        try:
            monitor = await run_in_threadpool(bench.connect, source, page)
        except MyolinksError as error:
            page.post(letter(Refusal(message=str(error))))
        try:
            await converse(socket, page, lambda _message: None, lambda: True)
        finally:
            if monitor:
                await run_in_threadpool(room.take_back, monitor)

    @router.post("/api/offers")
    def offered(choice: Choice) -> list[Offer]:
        return offers(choice, bench.plan(), from_clinic=is_paired(room.database))

    @router.post("/api/keep", status_code=204)
    def keep(choice: Choice) -> None:
        bench.keep(choice)

    return router
