"""The routes of the set-up page: the page, its socket, and saving what was chosen."""

from contextlib import suppress
from dataclasses import replace

from fastapi import APIRouter, Response, WebSocket
from fastapi.concurrency import run_in_threadpool

from myolinks.bugs import explain_failure
from myolinks.emg.muscles import Muscle
from myolinks.errors import MyolinksError
from myolinks.pages import render
from myolinks.relay.send_queue import SendQueue
from myolinks.relay.sockets import serve_socket
from myolinks.sources.sensor_setup import (
    SensorSetup,
    SetUpSource,
    save_sensor_setup,
    saved_sensor_setup,
)
from myolinks.sources.specs import make_source, serial_ports
from myolinks.station.broadcaster import outgoing
from myolinks.station.host import StationHost
from myolinks.station.link.roster import clinic_patients
from myolinks.station.messages import Refusal
from myolinks.station.patient_choice import is_paired
from myolinks.station.setup.messages import Choice, Offer
from myolinks.station.setup.monitor import Monitor
from myolinks.station.setup.offered_exercises import offers
from myolinks.station.startup import StartupChoices, prepare_patient_for
from myolinks.store.patients import current_prescription
from myolinks.therapy.prescription import Prescription


class _SetupService:
    def __init__(self, station_host: StationHost, choices: StartupChoices) -> None:
        self._station_host = station_host
        self._choices = choices
        self._folder = station_host.database.path.parent
        self._monitor: Monitor | None = None

    def saved(self) -> SensorSetup | None:
        with suppress(MyolinksError):  # This page is the remedy for a file that cannot be read.
            return saved_sensor_setup(self._folder)
        return None

    def prescription(self) -> Prescription | None:
        with self._station_host.database.reading() as db:
            paired = [each.id for each in clinic_patients(db)]
            last_id = self._station_host.last_patient_id
            patient_id = last_id if last_id in paired or not paired else paired[0]
            current = current_prescription(db, patient_id) if patient_id else None
        return current.prescription if current else None

    def connect(self, spec: str, page: SendQueue) -> Monitor:
        # A page must not be able to name files on this computer.
        if spec.startswith("replay"):
            raise MyolinksError("Choose a device here; a recording is played with --source.")
        monitor = Monitor(spec, make_source(spec, self._folder), self.saved(), page)
        self._station_host.lend(monitor)
        self._monitor = monitor
        return monitor

    def save(self, choice: Choice) -> None:
        station_host, monitor, sensor_setup = self._station_host, self._monitor, choice.sensor_setup
        with station_host.lock:
            if not (
                monitor and monitor is station_host.borrower and monitor.spec == sensor_setup.source
            ):
                raise MyolinksError("The device is no longer connected here; press Connect.")
            stream = sensor_setup.applied_to(monitor.stream)
            if not is_paired(station_host.database):
                if not choice.exercises:
                    raise MyolinksError("No exercise is chosen; tick at least one.")
                chosen = replace(self._choices, exercises=choice.exercises, side=choice.side)
                station_host.last_patient_id = prepare_patient_for(
                    stream, station_host.database, chosen
                )
            save_sensor_setup(self._folder, sensor_setup)
            station_host.source, station_host.spec = (
                SetUpSource(monitor.source, sensor_setup),
                sensor_setup.source,
            )
            station_host.reclaim()


def setup_routes(station_host: StationHost, choices: StartupChoices) -> APIRouter:
    router = APIRouter(prefix="/setup", include_in_schema=False)
    service = _SetupService(station_host, replace(choices, prescription=None))

    @router.get("")
    def setup_page() -> Response:
        prescription, saved = service.prescription(), service.saved()
        settings = {
            "source": station_host.spec or (saved.source if saved else ""),
            "side": prescription.side if prescription else "right",
            "paired": is_paired(station_host.database),
            "ports": serial_ports(),
            "muscles": list(Muscle),
        }
        return render("station/setup.html", settings=settings)

    @router.websocket("/socket")
    async def setup_socket(socket: WebSocket, source: str) -> None:
        await socket.accept()
        page, monitor = SendQueue(), None
        try:
            monitor = await run_in_threadpool(service.connect, source, page)
        except Exception as error:
            page.post(outgoing(Refusal(message=explain_failure("Opening the sensors", error))))
        try:
            await serve_socket(socket, page, lambda _message: None, lambda: True)
        finally:
            if monitor:
                await run_in_threadpool(station_host.take_back, monitor)

    @router.post("/api/offers")
    def offered(choice: Choice) -> list[Offer]:
        return offers(choice, service.prescription(), from_clinic=is_paired(station_host.database))

    @router.post("/api/keep", status_code=204)
    def save(choice: Choice) -> None:
        service.save(choice)

    return router
