"""One-time links: the only way to a password. Myolinks sends no mail, so people pass them on."""

from datetime import timedelta
from uuid import UUID

from sqlalchemy import delete, orm, select

from myolinks.clinic.accounts.credentials import digest, new_token
from myolinks.clinic.accounts.sign_ins import sign_out_everywhere
from myolinks.clinic.accounts.throttle import reset_attempts
from myolinks.store.account_tables import OneTimeLinkRow, Role, UserRow
from myolinks.store.rows import now

_LIFETIME = timedelta(days=7)


def first_administrator_link(db: orm.Session) -> str | None:
    """The path of a new link, while the clinic has no administrator."""
    has_one = db.scalar(select(UserRow.id).filter_by(role=Role.ADMINISTRATOR).limit(1))
    return None if has_one else _new_link(db, None)


def password_link(db: orm.Session, user: UserRow) -> str:
    """The old password, second step and sign-ins stop working at once."""
    user.password_hash = user.totp_secret = user.totp_step = None
    sign_out_everywhere(db, user.id)
    reset_attempts(db, user.login)
    return _new_link(db, user.id)


def find_link(db: orm.Session, token: str) -> OneTimeLinkRow | None:
    query = select(OneTimeLinkRow).outerjoin(UserRow).where(UserRow.disabled.is_not(True))
    query = query.with_for_update(of=OneTimeLinkRow)
    return db.scalar(
        query.where(OneTimeLinkRow.token_hash == digest(token), OneTimeLinkRow.expires_at > now())
    )


def _new_link(db: orm.Session, user_id: UUID | None) -> str:
    token = new_token()
    db.execute(delete(OneTimeLinkRow).filter_by(user_id=user_id))
    db.add(OneTimeLinkRow(user_id=user_id, token_hash=digest(token), expires_at=now() + _LIFETIME))
    return f"/welcome/{token}"
