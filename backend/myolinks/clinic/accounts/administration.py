"""The administrator's pages: staff, assigning patients to therapists, and the audit log."""

from typing import Literal
from uuid import UUID

from fastapi import APIRouter, HTTPException, Response
from sqlalchemy import orm, select

from myolinks.clinic.accounts.one_time_links import password_link
from myolinks.clinic.accounts.sign_ins import sign_out_everywhere
from myolinks.clinic.accounts.users import NewUser, add_user, staff
from myolinks.clinic.request_context import (
    Administrator,
    PostedForm,
    RequestContext,
    not_found,
    redirect,
)
from myolinks.clinic.web_forms import WebForm
from myolinks.pages import PageNumber
from myolinks.store.account_tables import AuditRow, CareRow, Role, UserRow
from myolinks.store.tables import PatientRow

router = APIRouter(prefix="/admin", include_in_schema=False)
_PER_PAGE = 100


class _Invitation(NewUser):
    role: Literal["therapist", "administrator"]


def one_time_link_page(context: RequestContext, user: UserRow, path: str, back: str) -> Response:
    address = str(context.connection.base_url).rstrip("/") + path
    return context.page("accounts/one_time_link.html", account=user, address=address, back=back)


@router.get("")
def staff_page(context: Administrator) -> Response:
    with context.database.writing() as db:
        return _staff_page(context, db, WebForm())


@router.post("/staff")
def invite(context: Administrator, form: PostedForm) -> Response:
    entry = form.read(_Invitation)
    with context.database.writing() as db:
        user = entry and add_user(db, entry, Role(entry.role), form)
        if not user:
            return _staff_page(context, db, form)
        context.audit(db, f"invited {user.login} as {user.role}")
        return one_time_link_page(context, user, password_link(db, user), "/admin")


@router.post("/staff/{user_id}/reset")
def reset_password(context: Administrator, user_id: UUID) -> Response:
    with context.database.writing() as db:
        user = _colleague(context, db, user_id)
        context.audit(db, f"reset the password of {user.login}")
        return one_time_link_page(context, user, password_link(db, user), "/admin")


@router.post("/staff/{user_id}/access")
def set_access(context: Administrator, user_id: UUID, form: PostedForm) -> Response:
    with context.database.writing() as db:
        user = _colleague(context, db, user_id)
        user.disabled = bool(form["disabled"])
        sign_out_everywhere(db, user.id)
        context.audit(db, f"{'disabled' if user.disabled else 'enabled'} {user.login}")
    return redirect("/admin")


@router.post("/care")
def assign(context: Administrator, form: PostedForm) -> Response:
    """Give a therapist to a patient whom no active member of staff can see."""
    with context.database.writing() as db:
        patient = next(
            (each for each in _without_therapist(db) if str(each.id) == form["patient"]), None
        )
        user = next((each for each in staff(db) if str(each.id) == form["user"]), None)
        if not (patient and user) or user.disabled:
            raise not_found()
        db.add(CareRow(user_id=user.id, patient_id=patient.id))
        context.audit(db, f"assigned the patient to {user.login}", patient.id)
    return redirect("/admin")


@router.get("/audit")
def audit_page(
    context: Administrator,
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
    with context.database.writing() as db:
        rows = db.execute(query.offset((page - 1) * _PER_PAGE).limit(_PER_PAGE + 1)).all()
        context.audit(db, "viewed the audit log", patient)
    return context.page(
        "accounts/audit.html",
        rows=rows[:_PER_PAGE],
        page=page,
        has_more=len(rows) > _PER_PAGE,
        query={"patient": patient} if patient else {},
    )


def _colleague(context: RequestContext, db: orm.Session, user_id: UUID) -> UserRow:
    """Return a member of staff other than the user."""
    user = db.get(UserRow, user_id)
    if user is None or user.role == Role.PATIENT:
        raise not_found()
    if user.id == context.user.id:
        raise HTTPException(409, "That would lock you out. Use your account page instead.")
    return user


def _without_therapist(db: orm.Session) -> list[PatientRow]:
    cared_for = select(CareRow.patient_id).join(UserRow).where(~UserRow.disabled)
    query = select(PatientRow).where(PatientRow.id.not_in(cared_for)).order_by(PatientRow.name)
    return list(db.scalars(query))


def _staff_page(context: RequestContext, db: orm.Session, form: WebForm) -> Response:
    if patients := _without_therapist(db):
        context.audit(db, "viewed the patients without a therapist")
    status_code = form.status_code
    return context.page(
        "accounts/staff.html", status_code, form=form, staff=staff(db), patients=patients
    )
