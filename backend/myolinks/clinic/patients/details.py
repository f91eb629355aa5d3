"""Adding a patient, and their details, team, sign-in, archiving and erasure."""

from datetime import date
from functools import cache
from typing import Annotated
from uuid import UUID
from zoneinfo import available_timezones

from fastapi import APIRouter, HTTPException, Response
from pydantic import AfterValidator, Field
from sqlalchemy import delete, select

from myolinks.clinic.accounts.administration import link_page
from myolinks.clinic.accounts.credentials import fold_login
from myolinks.clinic.accounts.one_time_links import password_link
from myolinks.clinic.accounts.users import NewUser, add_user, staff
from myolinks.clinic.forms import Entry, Form, Name
from myolinks.clinic.patients.access import Case, TheCase
from myolinks.clinic.prescriptions.versions import announce
from myolinks.clinic.stations.roster import note_erasure
from myolinks.clinic.stations.status import stations_of
from myolinks.clinic.web import Posted, Staff, not_found, redirect
from myolinks.emg.muscles import Side
from myolinks.store.account_tables import CareRow, Role, UserRow
from myolinks.store.patients import own_time_zone, prescribe
from myolinks.store.rows import now
from myolinks.store.tables import PatientRow
from myolinks.therapy.prescription import FIRST_ASSIGNMENT, Prescription

router = APIRouter(prefix="/patients", include_in_schema=False)


@cache
def _zones() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def _known_zone(name: str) -> str:
    if name not in _zones():
        raise ValueError("choose one from the list")
    return name


def _possible_birthday(day: date) -> date:
    if not date(1900, 1, 1) <= day <= now().date():
        raise ValueError("enter a date between 1900 and today")
    return day


class _Details(Entry):
    name: Name
    birth_date: Annotated[date, AfterValidator(_possible_birthday)] | None = None
    record_number: Annotated[str, Field(max_length=60)] = ""
    time_zone: Annotated[str, AfterValidator(_known_zone)]


class _NewPatient(_Details):
    side: Side


@router.get("/new")
def new_patient_page(visit: Staff) -> Response:
    return visit.page(
        "patients/new.html", form=Form({"time_zone": own_time_zone()}), zones=_zones()
    )


@router.post("/new")
def add_patient(visit: Staff, form: Posted) -> Response:
    entry = form.read(_NewPatient)
    if entry is None:
        return visit.page("patients/new.html", 422, form=form, zones=_zones())
    with visit.database.writing() as db:
        patient = PatientRow(**entry.model_dump(exclude={"side"}), simulated=visit.clinic.demo)
        db.add(patient)
        db.flush()
        db.add(CareRow(user_id=visit.user.id, patient_id=patient.id))
        seated = Prescription(assignments=(FIRST_ASSIGNMENT,), side=entry.side)
        prescribe(db, patient.id, seated, visit.user.name)
        visit.audit(db, "added the patient", patient.id)
    return redirect(f"/patients/{patient.id}/prescription")


@router.get("/{patient_id}/details")
def details_page(case: TheCase) -> Response:
    return _page(case, Form())


@router.post("/{patient_id}/details")
def change_details(case: TheCase, form: Posted) -> Response:
    entry = form.read(_Details)
    if entry is None:
        return _page(case, form)
    with case.changing("changed the details") as db:
        patient = db.get_one(PatientRow, case.patient.id)
        for name, value in entry:
            setattr(patient, name, value)
        for account in db.scalars(select(UserRow).filter_by(patient_id=patient.id)):
            account.name = entry.name
    announce(case)
    return redirect(f"{case.address}/details?saved=1")


@router.post("/{patient_id}/team")
def share(case: TheCase, form: Posted) -> Response:
    with case.visit.database.reading() as db:
        user = next((each for each in staff(db) if str(each.id) == form["user"]), None)
    if user is None or user.disabled:
        form.errors["user"] = "Choose a colleague from the list."
        return _page(case, form)
    with case.changing(f"shared the patient with {user.login}") as db:
        db.execute(delete(CareRow).filter_by(user_id=user.id, patient_id=case.patient.id))
        db.add(CareRow(user_id=user.id, patient_id=case.patient.id))
    return redirect(f"{case.address}/details?saved=1")


@router.post("/{patient_id}/team/{user_id}/remove")
def unshare(case: TheCase, user_id: UUID) -> Response:
    with case.visit.database.reading() as db:
        user = db.get(UserRow, user_id)
    if user is None or user.role == Role.PATIENT:
        raise not_found()
    with case.changing(f"took {user.login} off the patient's team") as db:
        db.execute(delete(CareRow).filter_by(user_id=user_id, patient_id=case.patient.id))
        if not db.scalar(select(CareRow.id).filter_by(patient_id=case.patient.id).limit(1)):
            raise HTTPException(409, "Nobody would be left. Share the patient with someone first.")
    return redirect("/" if user_id == case.visit.user.id else f"{case.address}/details?saved=1")


@router.post("/{patient_id}/sign-in")
def invite_patient(case: TheCase, form: Posted) -> Response:
    with case.visit.database.writing() as db:
        user = db.scalar(select(UserRow).filter_by(patient_id=case.patient.id))
        if not user and (entry := form.read(NewUser, form.filled | {"name": case.patient.name})):
            user = add_user(db, entry, Role.PATIENT, form)
        if user:
            user.patient_id = case.patient.id
            case.visit.audit(db, "made a sign-in link for the patient", case.patient.id)
            return link_page(case.visit, user, password_link(db, user), f"{case.address}/details")
    return _page(case, form)


@router.post("/{patient_id}/archive")
def archive(case: TheCase, form: Posted) -> Response:
    archived = bool(form["archived"])
    with case.changing("archived the patient" if archived else "brought the patient back") as db:
        db.get_one(PatientRow, case.patient.id).archived_at = now() if archived else None
    announce(case)
    if archived and (station_host := case.visit.clinic.station_host):
        station_host.close_for(case.patient.id)
    return redirect(f"{case.address}/details?saved=1")


@router.post("/{patient_id}/erase")
def erase(case: TheCase, form: Posted) -> Response:
    if fold_login(" ".join(form["confirm"].split())) != fold_login(case.patient.name):
        form.errors["confirm"] = "Type the patient's name exactly, to show that you mean it."
        return _page(case, form)
    # Archived first, so that no station takes the patient up again in between.
    with case.visit.database.writing() as db:
        db.get_one(PatientRow, case.patient.id).archived_at = now()
    if station_host := case.visit.clinic.station_host:
        station_host.close_for(case.patient.id)
    with case.changing("erased the patient") as db:
        note_erasure(db, case.patient.id)
        db.execute(delete(PatientRow).filter_by(id=case.patient.id))
    case.visit.database.wipe_deleted()
    announce(case)
    return redirect("/")


def _page(case: Case, form: Form) -> Response:
    stored = {name: str(getattr(case.patient, name) or "") for name in _Details.model_fields}
    form.values = stored | form.values
    with case.viewing("the details") as db:
        team = set(db.scalars(select(CareRow.user_id).filter_by(patient_id=case.patient.id)))
        everyone = staff(db)
        return case.page(
            "patients/details.html",
            form.status_code,
            form=form,
            zones=_zones(),
            stations=stations_of(db, case),
            team=[each for each in everyone if each.id in team],
            others={
                each.id: each.name for each in everyone if not (each.id in team or each.disabled)
            },
            account=db.scalar(select(UserRow).filter_by(patient_id=case.patient.id)),
        )
