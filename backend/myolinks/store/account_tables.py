"""The tables of accounts, sign-ins, care teams and the audit log."""

import uuid
from datetime import datetime
from enum import StrEnum

from sqlalchemy import ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from myolinks.store.rows import Row, owner


class Role(StrEnum):
    ADMINISTRATOR = "administrator"
    THERAPIST = "therapist"
    PATIENT = "patient"


class UserRow(Row):
    __tablename__ = "users"

    login: Mapped[str] = mapped_column(unique=True)  # case-folded
    name: Mapped[str]
    role: Mapped[str]
    patient_id: Mapped[uuid.UUID | None] = mapped_column(
        ForeignKey("patients.id", ondelete="CASCADE"), unique=True
    )
    password_hash: Mapped[str | None]  # None until a link has been used to set one
    totp_secret: Mapped[str | None]
    totp_step: Mapped[int | None]  # of the last code used, so that none works twice
    disabled: Mapped[bool] = mapped_column(default=False)


class SignInRow(Row):
    __tablename__ = "sign_ins"

    user_id: Mapped[uuid.UUID] = owner("users", index=True)
    token_hash: Mapped[str] = mapped_column(unique=True)
    csrf_token: Mapped[str]
    expires_at: Mapped[datetime]


class OneTimeLinkRow(Row):
    """A one-time link that sets a password or, with no user, makes the first administrator."""

    __tablename__ = "links"

    user_id: Mapped[uuid.UUID | None] = mapped_column(ForeignKey("users.id", ondelete="CASCADE"))
    token_hash: Mapped[str] = mapped_column(unique=True)
    expires_at: Mapped[datetime]


class AttemptRow(Row):
    """An attempt at a password or code that has not succeeded, counted to limit guessing."""

    __tablename__ = "attempts"

    key: Mapped[str] = mapped_column(index=True)  # a hash of the name tried, or of the address


class CareRow(Row):
    """Puts a therapist on a patient's care team."""

    __tablename__ = "care"
    __table_args__ = (UniqueConstraint("user_id", "patient_id"),)

    user_id: Mapped[uuid.UUID] = owner("users")
    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)


class AuditRow(Row):
    """An entry of the audit log. It holds no patient's name, so it can stay after an erasure."""

    __tablename__ = "audit"
    __table_args__ = (Index(None, "created_at"), Index(None, "patient_id", "created_at"))

    user_id: Mapped[uuid.UUID | None]  # None for the command line
    patient_id: Mapped[uuid.UUID | None]
    action: Mapped[str]
