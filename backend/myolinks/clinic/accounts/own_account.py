"""The account page, where staff change their own password and second sign-in step (TOTP)."""

import re

import pyotp
import segno
from fastapi import APIRouter, Request, Response

from myolinks.clinic.accounts import throttle
from myolinks.clinic.accounts.credentials import hash_password, password_matches, totp_step
from myolinks.clinic.accounts.sign_in_routes import NewPassword
from myolinks.clinic.accounts.sign_ins import sign_in, sign_out_everywhere
from myolinks.clinic.request_context import PostedForm, RequestContext, Staff, client_ip, redirect
from myolinks.clinic.web_forms import WebForm
from myolinks.store.account_tables import UserRow
from myolinks.store.rows import now

router = APIRouter(prefix="/account", include_in_schema=False)
_SECRET = re.compile("[A-Z2-7]{32}")


@router.get("")
def account_page(context: Staff) -> Response:
    return _page(context, WebForm())


@router.post("/password")
def change_password(context: Staff, form: PostedForm, request: Request) -> Response:
    chosen = form.read(NewPassword)
    if not (_check_password(context, form, "current", request) and chosen):
        return _page(context, form)
    password_hash = hash_password(chosen.password)
    with context.database.writing() as db:
        user = db.get_one(UserRow, context.user.id)
        user.password_hash = password_hash
        sign_out_everywhere(db, user.id)
        context.audit(db, "changed their password")
        return sign_in(db, user, request, "/account?saved=1")


@router.post("/second-step")
def set_second_step(context: Staff, form: PostedForm, request: Request) -> Response:
    """Turn the second step on if the form holds a secret and its code, or off if it holds none."""
    secret = form["secret"] or None
    step = totp_step(secret, form["code"], now()) if secret and _SECRET.fullmatch(secret) else None
    if secret and step is None:
        form.errors["code"] = "That is not the code that the app should show. Try the next one."
    if not _check_password(context, form, "proof", request) or form.errors:
        return _page(context, form)
    with context.database.writing() as db:
        user = db.get_one(UserRow, context.user.id)
        user.totp_secret, user.totp_step = secret, step
        context.audit(db, f"turned their second step {'on' if secret else 'off'}")
    return redirect("/account?saved=1")


def _check_password(context: RequestContext, form: WebForm, name: str, request: Request) -> bool:
    with context.database.writing() as db:
        user = db.get_one(UserRow, context.user.id)
        allowed = throttle.begin_attempt(db, user.login, client_ip(request))
    if not (allowed and password_matches(user, form[name])):
        form.errors[name] = "That is not your password." if allowed else throttle.THROTTLED
        return False
    with context.database.writing() as db:
        throttle.reset_attempts(db, user.login, client_ip(request))
    return True


def _page(context: RequestContext, form: WebForm) -> Response:
    with context.database.reading() as db:
        user = db.get_one(UserRow, context.user.id)
    secret = form["secret"] if _SECRET.fullmatch(form["secret"]) else pyotp.random_base32()
    address = pyotp.TOTP(secret).provisioning_uri(name=user.login, issuer_name="Myolinks")
    picture = segno.make(address).svg_data_uri(scale=4, light="white")
    status_code = form.status_code
    return context.page(
        "accounts/account.html",
        status_code,
        form=form,
        account=user,
        secret=secret,
        picture=picture,
    )
