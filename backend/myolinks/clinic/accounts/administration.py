"""The administrator's pages: staff, who cares for whom, and the audit log."""

from typing import Literal
from uuid import UUID

from fastapi import APIRouter, HTTPException, Response
from sqlalchemy import orm, select

from myolinks.clinic.accounts.one_time_links import password_link
from myolinks.clinic.accounts.sign_ins import sign_out_everywhere
from myolinks.clinic.accounts.users import NewUser, add_user, staff
from myolinks.clinic.forms import Form
from myolinks.clinic.web import Administrator, Posted, Visit, not_found, redirect
from myolinks.pages import PageNumber
from myolinks.store.account_tables import AuditRow, CareRow, Role, UserRow
from myolinks.store.tables import PatientRow

router = APIRouter(prefix="/admin", include_in_schema=False)
_PER_PAGE = 100


class _Invitation(NewUser):
    role: Literal["therapist", "administrator"]


def link_page(visit: Visit, user: UserRow, path: str, back: str) -> Response:
    address = str(visit.connection.base_url).rstrip("/") + path
    return visit.page("accounts/link.html", account=user, address=address, back=back)


@router.get("")
def staff_page(visit: Administrator) -> Response:
    with visit.database.writing() as db:
        return _staff_page(visit, db, Form())


@router.post("/staff")
def invite(visit: Administrator, form: Posted) -> Response:
    entry = form.read(_Invitation)
    with visit.database.writing() as db:
        user = entry and add_user(db, entry, Role(entry.role), form)
        if not user:
            return _staff_page(visit, db, form)
        visit.audit(db, f"invited {user.login} as {user.role}")
        return link_page(visit, user, password_link(db, user), "/admin")


@router.post("/staff/{user_id}/reset")
def reset_password(visit: Administrator, user_id: UUID) -> Response:
    with visit.database.writing() as db:
        user = _colleague(visit, db, user_id)
        visit.audit(db, f"reset the password of {user.login}")
        return link_page(visit, user, password_link(db, user), "/admin")


@router.post("/staff/{user_id}/access")
def set_access(visit: Administrator, user_id: UUID, form: Posted) -> Response:
    with visit.database.writing() as db:
        user = _colleague(visit, db, user_id)
        user.disabled = bool(form["disabled"])
        sign_out_everywhere(db, user.id)
        visit.audit(db, f"{'disabled' if user.disabled else 'enabled'} {user.login}")
    return redirect("/admin")


@router.post("/care")
def assign(visit: Administrator, form: Posted) -> Response:
    """For a patient whom no active member of staff can see."""
    with visit.database.writing() as db:
        patient = next((each for each in _uncared_for(db) if str(each.id) == form["patient"]), None)
        user = next((each for each in staff(db) if str(each.id) == form["user"]), None)
        if not (patient and user) or user.disabled:
            raise not_found()
        db.add(CareRow(user_id=user.id, patient_id=patient.id))
        visit.audit(db, f"assigned the patient to {user.login}", patient.id)
    return redirect("/admin")


@router.get("/audit")
def audit_page(
    visit: Administrator,
    page: PageNumber = 1,
    patient: UUID | None = None,
) -> Response:
    query = (
        select(AuditRow, UserRow.name, PatientRow.name)
        .outerjoin(UserRow, UserRow.id == AuditRow.user_id)
        .outerjoin(PatientRow, PatientRow.id == AuditRow.patient_id)
        .order_by(AuditRow.created_at.desc())
    )
    if patient:
        query = query.where(AuditRow.patient_id == patient)
    with visit.database.writing() as db:
        rows = db.execute(query.offset((page - 1) * _PER_PAGE).limit(_PER_PAGE + 1)).all()
        visit.audit(db, "viewed the audit log", patient)
    return visit.page(
        "accounts/audit.html",
        rows=rows[:_PER_PAGE],
        page=page,
        has_more=len(rows) > _PER_PAGE,
        query={"patient": patient} if patient else {},
    )


def _colleague(visit: Visit, db: orm.Session, user_id: UUID) -> UserRow:
    user = db.get(UserRow, user_id)
    if user is None or user.role == Role.PATIENT:
        raise not_found()
    if user.id == visit.user.id:
        raise HTTPException(409, "That would lock you out. Use your account page instead.")
    return user


def _uncared_for(db: orm.Session) -> list[PatientRow]:
    cared_for = select(CareRow.patient_id).join(UserRow).where(~UserRow.disabled)
    query = select(PatientRow).where(PatientRow.id.not_in(cared_for)).order_by(PatientRow.name)
    return list(db.scalars(query))


def _staff_page(visit: Visit, db: orm.Session, form: Form) -> Response:
    if patients := _uncared_for(db):
        visit.audit(db, "viewed the patients without a therapist")
    status_code = form.status_code
    return visit.page(
        "accounts/staff.html", status_code, form=form, staff=staff(db), patients=patients
    )
