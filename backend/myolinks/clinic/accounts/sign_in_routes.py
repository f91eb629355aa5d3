"""The routes for signing in, signing out, and setting a password with a one-time link."""

import re

from fastapi import APIRouter, HTTPException, Request, Response
from sqlalchemy import orm, select

from myolinks.clinic.accounts import throttle
from myolinks.clinic.accounts.credentials import (
    Password,
    fold_login,
    hash_password,
    password_matches,
    totp_step,
)
from myolinks.clinic.accounts.one_time_links import find_one_time_link
from myolinks.clinic.accounts.sign_ins import COOKIE, sign_in, sign_out
from myolinks.clinic.accounts.users import NewUser, add_user
from myolinks.clinic.request_context import (
    Clinic,
    ClinicDep,
    PostedForm,
    SignedIn,
    client_ip,
    redirect,
)
from myolinks.clinic.web_forms import FormModel, WebForm
from myolinks.pages import render
from myolinks.store.account_tables import AuditRow, OneTimeLinkRow, Role, UserRow
from myolinks.store.rows import now

router = APIRouter(include_in_schema=False)
_OWN_PATH = re.compile(r"(/[\w-]+)+", re.ASCII)


class NewPassword(FormModel):
    password: Password


@router.get("/sign-in")
def sign_in_page(clinic: ClinicDep, request: Request) -> Response:
    return _sign_in_page(clinic, WebForm({"next": request.query_params.get("next", "")}), 200)


@router.post("/sign-in")
def try_to_sign_in(clinic: ClinicDep, form: PostedForm, request: Request) -> Response:
    login, address = fold_login(form.filled.get("login", "")), client_ip(request)
    with clinic.database.writing() as db:
        allowed = throttle.begin_attempt(db, login, address)
        tried = db.scalar(select(UserRow).filter_by(login=login, disabled=False))
    if not allowed:
        form.errors["login"] = throttle.THROTTLED
        return _sign_in_page(clinic, form, 429)
    # Hashing is slow, so it is done outside any transaction.
    matches = password_matches(tried, form["password"])
    with clinic.database.writing() as db:
        user = db.get(UserRow, tried.id, with_for_update=True) if tried and matches else None
        if not (user and tried and user.password_hash == tried.password_hash):
            form.errors["password"] = "That name and password do not match."
        elif not _accept_totp_code(user, form["code"]):
            form.errors["code"] = "Enter the code that your authenticator app shows now."
        else:
            throttle.reset_attempts(db, login, address)
            then = form["next"] if _OWN_PATH.fullmatch(form["next"]) else ""
            return sign_in(db, user, request, then)
    return _sign_in_page(clinic, form, 401)


def _accept_totp_code(user: UserRow, code: str) -> bool:
    """Check the second step's code, if the user has one, and record it so that it works once."""
    if not user.totp_secret:
        return True
    step = totp_step(user.totp_secret, code, now())
    if step is None or step <= (user.totp_step or 0):
        return False
    user.totp_step = step
    return True


def _sign_in_page(clinic: Clinic, form: WebForm, status_code: int) -> Response:
    return render("accounts/sign_in.html", status_code, form=form, demo=clinic.demo)


@router.post("/sign-out")
def submit_sign_out(context: SignedIn) -> Response:
    with context.database.writing() as db:
        sign_out(db, context.connection)
    response = redirect("/sign-in")
    response.delete_cookie(COOKIE)
    return response


@router.get("/welcome/{token}")
def welcome_page(clinic: ClinicDep, token: str) -> Response:
    with clinic.database.reading() as db:
        return render("accounts/welcome.html", form=WebForm(), user=_link(db, token)[1])


@router.post("/welcome/{token}")
def use_one_time_link(
    clinic: ClinicDep, token: str, form: PostedForm, request: Request
) -> Response:
    with clinic.database.reading() as db:
        _, user = _link(db, token)
    chosen, first = form.read(NewPassword), None if user else form.read(NewUser)
    password_hash = hash_password(chosen.password) if chosen else None
    with clinic.database.writing() as db:
        link, user = _link(db, token)
        if first and not form.errors:
            user = add_user(db, first, Role.ADMINISTRATOR, form)
        if form.errors or not user:
            return render("accounts/welcome.html", 422, form=form, user=user)
        user.password_hash = password_hash
        db.delete(link)
        db.add(AuditRow(user_id=user.id, patient_id=user.patient_id, action="set a password"))
        return sign_in(db, user, request)


def _link(db: orm.Session, token: str) -> tuple[OneTimeLinkRow, UserRow | None]:
    link = find_one_time_link(db, token)
    if link is None:
        raise HTTPException(404, "This link has been used or is too old. Ask for a new one.")
    return link, db.get(UserRow, link.user_id) if link.user_id else None
