"""A station's first page, at `/`: pairing, the choice of patient, and their past sessions."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Form, Response
from fastapi.responses import RedirectResponse

from myolinks.errors import MyolinksError
from myolinks.pages import PageNumber, render
from myolinks.station.host import StationHost
from myolinks.station.link.pairing import pair
from myolinks.station.link.roster import clinic_patients, paired_clinic
from myolinks.station.link.uplink import Uplink
from myolinks.station.patient_choice import check_leg, weak_sides
from myolinks.store.outbox import n_waiting
from myolinks.store.patients import exercise_names
from myolinks.store.sessions import newest_sessions
from myolinks.store.tables import PatientRow

_PER_PAGE = 20


def _setup_problem(station_host: StationHost) -> str:
    """Return a message if the sensors' set-up keeps everyone from playing, or else ""."""
    try:
        with station_host.database.reading() as db:
            check_leg(weak_sides(db), station_host.database.path.parent, station_host.spec or None)
    except MyolinksError as error:
        return str(error)
    return ""


def first_page_routes(station_host: StationHost, uplink: Uplink) -> APIRouter:
    router = APIRouter(include_in_schema=False)

    def show(page: int = 1, typed: dict[str, str] | None = None, problem: str = "") -> Response:
        station = station_host.station
        with station_host.database.reading() as db:
            patient = db.get(PatientRow, station.patient_id) if station else None
            offset = (page - 1) * _PER_PAGE
            sessions = newest_sessions(db, _PER_PAGE + 1, offset, patient.id) if patient else []
            played = {each.exercise for session in sessions for each in session.repetitions}
            clinic = paired_clinic(db)
            return render(
                "station/first_page.html",
                422 if problem else 200,
                patient=patient,
                sensors=station.sensors_name if station else station_host.spec,
                setup_problem=_setup_problem(station_host),
                left_out=station.broadcaster.state.left_out if station else [],
                patients=sorted(clinic_patients(db), key=lambda each: each.name),
                sessions=sessions[:_PER_PAGE],
                names=exercise_names(db, patient.id, played) if patient else {},
                page=page,
                has_more=len(sessions) > _PER_PAGE,
                running_id=station and station.running_session_id,
                clinic=clinic,
                trouble=uplink.trouble,
                n_waiting=n_waiting(db),
                typed=typed or {"address": clinic.address if clinic else "", "code": ""},
                problem=problem,
            )

    @router.get("/")
    def first_page(page: PageNumber = 1) -> Response:
        return show(page)

    @router.post("/pair")
    def pair_here(
        address: Annotated[str, Form()] = "", code: Annotated[str, Form()] = ""
    ) -> Response:
        try:
            patient = pair(station_host.database, address, code)
        except MyolinksError as error:
            return show(typed={"address": address, "code": code}, problem=str(error))
        return choose_patient(patient.id)

    @router.post("/seat/{patient_id}")
    def choose_patient(patient_id: UUID) -> Response:
        with station_host.database.reading() as db:
            if all(each.id != patient_id for each in clinic_patients(db)):
                raise MyolinksError(
                    "That patient cannot play here; ask their therapist for a code."
                )
        if station_host.source is None:
            return RedirectResponse("/setup", 303)
        station_host.reclaim()
        if _setup_problem(station_host):
            return RedirectResponse("/", 303)
        station_host.open_for(patient_id)
        return RedirectResponse("/play", 303)

    return router
