"""A member of staff's own password and second step."""

import re

import pyotp
import segno
from fastapi import APIRouter, Request, Response

from myolinks.clinic.accounts import throttle
from myolinks.clinic.accounts.credentials import hash_password, password_fits, totp_step
from myolinks.clinic.accounts.sign_in_routes import NewPassword
from myolinks.clinic.accounts.sign_ins import sign_in, sign_out_everywhere
from myolinks.clinic.forms import Form
from myolinks.clinic.web import Posted, Staff, Visit, address_of, redirect
from myolinks.store.account_tables import UserRow
from myolinks.store.rows import now

router = APIRouter(prefix="/account", include_in_schema=False)
_SECRET = re.compile("[A-Z2-7]{32}")


@router.get("")
def account_page(visit: Staff) -> Response:
    return _page(visit, Form())


@router.post("/password")
def change_password(visit: Staff, form: Posted, request: Request) -> Response:
    chosen = form.read(NewPassword)
    if not (_proves_password(visit, form, "current", request) and chosen):
        return _page(visit, form)
    password_hash = hash_password(chosen.password)
    with visit.database.writing() as db:
        user = db.get_one(UserRow, visit.user.id)
        user.password_hash = password_hash
        sign_out_everywhere(db, user.id)
        visit.audit(db, "changed their password")
        return sign_in(db, user, request, "/account?saved=1")


@router.post("/second-step")
def set_second_step(visit: Staff, form: Posted, request: Request) -> Response:
    """With a secret and its code this turns the second step on, and without a secret off."""
    secret = form["secret"] or None
    step = totp_step(secret, form["code"], now()) if secret and _SECRET.fullmatch(secret) else None
    if secret and step is None:
        form.errors["code"] = "That is not the code that the app should show. Try the next one."
    if not _proves_password(visit, form, "proof", request) or form.errors:
        return _page(visit, form)
    with visit.database.writing() as db:
        user = db.get_one(UserRow, visit.user.id)
        user.totp_secret, user.totp_step = secret, step
        visit.audit(db, f"turned their second step {'on' if secret else 'off'}")
    return redirect("/account?saved=1")


def _proves_password(visit: Visit, form: Form, name: str, request: Request) -> bool:
    with visit.database.writing() as db:
        user = db.get_one(UserRow, visit.user.id)
        allowed = throttle.begin_attempt(db, user.login, address_of(request))
    if not (allowed and password_fits(user, form[name])):
        form.errors[name] = "That is not your password." if allowed else throttle.THROTTLED
        return False
    with visit.database.writing() as db:
        throttle.reset_attempts(db, user.login, address_of(request))
    return True


def _page(visit: Visit, form: Form) -> Response:
    with visit.database.reading() as db:
        user = db.get_one(UserRow, visit.user.id)
    secret = form["secret"] if _SECRET.fullmatch(form["secret"]) else pyotp.random_base32()
    address = pyotp.TOTP(secret).provisioning_uri(name=user.login, issuer_name="Myolinks")
    picture = segno.make(address).svg_data_uri(scale=4, light="white")
    status_code = form.status_code
    return visit.page(
        "accounts/account.html",
        status_code,
        form=form,
        account=user,
        secret=secret,
        picture=picture,
    )
