"""One-time links, with which a user sets a first password or replaces a forgotten one.

Myolinks sends no mail, so people pass the links on themselves.
"""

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
    """Return the path of a link that makes the first administrator, or None if there is one."""
    has_one = db.scalar(select(UserRow.id).filter_by(role=Role.ADMINISTRATOR).limit(1))
    return None if has_one else _new_one_time_link(db, None)


def password_link(db: orm.Session, user: UserRow) -> str:
    """Return the path of a link with which the user chooses a new password.

    Their old password, second step and sign-ins stop working at once.
    """
    user.password_hash = user.totp_secret = user.totp_step = None
    sign_out_everywhere(db, user.id)
    reset_attempts(db, user.login)
    return _new_one_time_link(db, user.id)


def find_one_time_link(db: orm.Session, token: str) -> OneTimeLinkRow | None:
    """Return and lock the token's link, unless it has expired or its user is disabled."""
    query = select(OneTimeLinkRow).outerjoin(UserRow).where(UserRow.disabled.is_not(True))
    query = query.with_for_update(of=OneTimeLinkRow)
    return db.scalar(
        query.where(OneTimeLinkRow.token_hash == digest(token), OneTimeLinkRow.expires_at > now())
    )


def _new_one_time_link(db: orm.Session, user_id: UUID | None) -> str:
    token = new_token()
    db.execute(delete(OneTimeLinkRow).filter_by(user_id=user_id))
    db.add(OneTimeLinkRow(user_id=user_id, token_hash=digest(token), expires_at=now() + _LIFETIME))
    return f"/welcome/{token}"
