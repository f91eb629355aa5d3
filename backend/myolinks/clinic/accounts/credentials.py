"""Passwords, one-time codes and tokens."""

import hashlib
import secrets
import threading
import unicodedata
from datetime import datetime
from functools import cache
from typing import Annotated

import pyotp
from pwdlib import PasswordHash
from pydantic import AfterValidator, Field, StringConstraints

from myolinks.store.account_tables import UserRow

_ARGON2 = PasswordHash.recommended()
# Each hash takes 64 MB, and anyone can cause one by trying to sign in.
_HASHING = threading.Semaphore(4)
_TOTP_STEP_S = 30


def fold_login(text: str) -> str:
    """Normalise a sign-in name, so that case and surrounding spaces do not matter."""
    return unicodedata.normalize("NFKC", text).casefold().strip()


def _varied(password: str) -> str:
    if len(set(password)) < 5:
        raise ValueError("use at least five different characters")
    return password


Login = Annotated[str, Field(min_length=1, max_length=120), AfterValidator(fold_login)]
Password = Annotated[
    str,
    StringConstraints(strip_whitespace=False, min_length=10, max_length=200),
    AfterValidator(_varied),
]


def hash_password(password: str) -> str:
    with _HASHING:
        return _ARGON2.hash(unicodedata.normalize("NFKC", password))


@cache
def _decoy_hash() -> str:
    return hash_password(new_token())


def password_matches(user: UserRow | None, password: str) -> bool:
    """Check a password. This takes as long for an unknown user, so that timing reveals no names."""
    stored = (user and user.password_hash) or _decoy_hash()
    with _HASHING:
        return _ARGON2.verify(unicodedata.normalize("NFKC", password), stored)


def totp_step(secret: str, code: str, now: datetime) -> int | None:
    """Return the time step that the code belongs to, or None if the code is wrong.

    The authenticator's clock may be half a minute out.
    """
    current, digits = int(now.timestamp()) // _TOTP_STEP_S, "".join(code.split()).encode()
    for step in (current - 1, current, current + 1):
        if secrets.compare_digest(pyotp.TOTP(secret).generate_otp(step).encode(), digits):
            return step
    return None


def new_token() -> str:
    return secrets.token_urlsafe(32)


def digest(token: str) -> str:
    """Hash a token for storage, so that a copy of the database lets nobody in."""
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()
