"""The routes that add, edit, share, archive and erase a patient, and make their sign-in link."""

from datetime import date
from functools import cache
from typing import Annotated
from uuid import UUID
from zoneinfo import available_timezones

from fastapi import APIRouter, HTTPException, Response
from pydantic import AfterValidator, Field
from sqlalchemy import delete, select

from myolinks.clinic.accounts.administration import one_time_link_page
from myolinks.clinic.accounts.credentials import fold_login
from myolinks.clinic.accounts.one_time_links import password_link
from myolinks.clinic.accounts.users import NewUser, add_user, staff
from myolinks.clinic.patients.access import PatientAccess, PatientAccessDep
from myolinks.clinic.prescriptions.versions import notify_stations
from myolinks.clinic.request_context import PostedForm, Staff, not_found, redirect
from myolinks.clinic.stations.roster import note_erasure
from myolinks.clinic.stations.status import stations_of
from myolinks.clinic.web_forms import FormModel, Name, WebForm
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


class _Details(FormModel):
    name: Name
    birth_date: Annotated[date, AfterValidator(_possible_birthday)] | None = None
    record_number: Annotated[str, Field(max_length=60)] = ""
    time_zone: Annotated[str, AfterValidator(_known_zone)]


class _NewPatient(_Details):
    side: Side


@router.get("/new")
def new_patient_page(context: Staff) -> Response:
    return context.page(
        "patients/new.html", form=WebForm({"time_zone": own_time_zone()}), zones=_zones()
    )


@router.post("/new")
def add_patient(context: Staff, form: PostedForm) -> Response:
    entry = form.read(_NewPatient)
    if entry is None:
        return context.page("patients/new.html", 422, form=form, zones=_zones())
    with context.database.writing() as db:
        patient = PatientRow(**entry.model_dump(exclude={"side"}), simulated=context.clinic.demo)
        db.add(patient)
        db.flush()
        db.add(CareRow(user_id=context.user.id, patient_id=patient.id))
        seated = Prescription(assignments=(FIRST_ASSIGNMENT,), side=entry.side)
        prescribe(db, patient.id, seated, context.user.name)
        context.audit(db, "added the patient", patient.id)
    return redirect(f"/patients/{patient.id}/prescription")


@router.get("/{patient_id}/details")
def details_page(access: PatientAccessDep) -> Response:
    return _page(access, WebForm())


@router.post("/{patient_id}/details")
def change_details(access: PatientAccessDep, form: PostedForm) -> Response:
    entry = form.read(_Details)
    if entry is None:
        return _page(access, form)
    with access.changing("changed the details") as db:
        patient = db.get_one(PatientRow, access.patient.id)
        for name, value in entry:
            setattr(patient, name, value)
        for account in db.scalars(select(UserRow).filter_by(patient_id=patient.id)):
            account.name = entry.name
    notify_stations(access)
    return redirect(f"{access.address}/details?saved=1")


@router.post("/{patient_id}/team")
def share(access: PatientAccessDep, form: PostedForm) -> Response:
    with access.context.database.reading() as db:
        user = next((each for each in staff(db) if str(each.id) == form["user"]), None)
    if user is None or user.disabled:
        form.errors["user"] = "Choose a colleague from the list."
        return _page(access, form)
    with access.changing(f"shared the patient with {user.login}") as db:
        db.execute(delete(CareRow).filter_by(user_id=user.id, patient_id=access.patient.id))
        db.add(CareRow(user_id=user.id, patient_id=access.patient.id))
    return redirect(f"{access.address}/details?saved=1")


@router.post("/{patient_id}/team/{user_id}/remove")
def unshare(access: PatientAccessDep, user_id: UUID) -> Response:
    with access.context.database.reading() as db:
        user = db.get(UserRow, user_id)
    if user is None or user.role == Role.PATIENT:
        raise not_found()
    with access.changing(f"took {user.login} off the patient's team") as db:
        db.execute(delete(CareRow).filter_by(user_id=user_id, patient_id=access.patient.id))
        if not db.scalar(select(CareRow.id).filter_by(patient_id=access.patient.id).limit(1)):
            raise HTTPException(409, "Nobody would be left. Share the patient with someone first.")
    return redirect(
        "/" if user_id == access.context.user.id else f"{access.address}/details?saved=1"
    )


@router.post("/{patient_id}/sign-in")
def invite_patient(access: PatientAccessDep, form: PostedForm) -> Response:
    with access.context.database.writing() as db:
        user = db.scalar(select(UserRow).filter_by(patient_id=access.patient.id))
        if not user and (entry := form.read(NewUser, form.filled | {"name": access.patient.name})):
            user = add_user(db, entry, Role.PATIENT, form)
        if user:
            user.patient_id = access.patient.id
            access.context.audit(db, "made a sign-in link for the patient", access.patient.id)
            return one_time_link_page(
                access.context, user, password_link(db, user), f"{access.address}/details"
            )
    return _page(access, form)


@router.post("/{patient_id}/archive")
def archive(access: PatientAccessDep, form: PostedForm) -> Response:
    archived = bool(form["archived"])
    with access.changing("archived the patient" if archived else "brought the patient back") as db:
        db.get_one(PatientRow, access.patient.id).archived_at = now() if archived else None
    notify_stations(access)
    if archived and (station_host := access.context.clinic.station_host):
        station_host.close_for(access.patient.id)
    return redirect(f"{access.address}/details?saved=1")


@router.post("/{patient_id}/erase")
def erase(access: PatientAccessDep, form: PostedForm) -> Response:
    if fold_login(" ".join(form["confirm"].split())) != fold_login(access.patient.name):
        form.errors["confirm"] = "Type the patient's name exactly, to show that you mean it."
        return _page(access, form)
    # Archive first, so that no station starts a session for the patient before they are erased.
    with access.context.database.writing() as db:
        db.get_one(PatientRow, access.patient.id).archived_at = now()
    if station_host := access.context.clinic.station_host:
        station_host.close_for(access.patient.id)
    with access.changing("erased the patient") as db:
        note_erasure(db, access.patient.id)
        db.execute(delete(PatientRow).filter_by(id=access.patient.id))
    access.context.database.wipe_deleted()
    notify_stations(access)
    return redirect("/")


def _page(access: PatientAccess, form: WebForm) -> Response:
    stored = {name: str(getattr(access.patient, name) or "") for name in _Details.model_fields}
    form.values = stored | form.values
    with access.viewing("the details") as db:
        team = set(db.scalars(select(CareRow.user_id).filter_by(patient_id=access.patient.id)))
        everyone = staff(db)
        return access.page(
            "patients/details.html",
            form.status_code,
            form=form,
            zones=_zones(),
            stations=stations_of(db, access),
            team=[each for each in everyone if each.id in team],
            others={
                each.id: each.name for each in everyone if not (each.id in team or each.disabled)
            },
            account=db.scalar(select(UserRow).filter_by(patient_id=access.patient.id)),
        )
