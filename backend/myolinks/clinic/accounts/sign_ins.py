"""The sign-in cookie: how it is issued, checked and ended, and how long it lasts."""

from datetime import timedelta
from uuid import UUID

from sqlalchemy import delete, orm, select
from starlette.requests import HTTPConnection
from starlette.responses import Response

from myolinks.clinic.accounts.credentials import digest, new_token
from myolinks.clinic.request_context import User, redirect
from myolinks.store.account_tables import AuditRow, Role, SignInRow, UserRow
from myolinks.store.database import Database
from myolinks.store.rows import now

COOKIE = "myolinks"
_STAFF_LIFETIME = timedelta(hours=12)
# A patient stays signed in longer, since they type with one hand and see only their own game.
_PATIENT_LIFETIME = timedelta(days=30)


def sign_in(db: orm.Session, user: UserRow, connection: HTTPConnection, then: str = "") -> Response:
    """Store a new sign-in, and return a redirect that sets its cookie."""
    lifetime = _PATIENT_LIFETIME if user.role == Role.PATIENT else _STAFF_LIFETIME
    token = new_token()
    db.execute(delete(SignInRow).where(SignInRow.expires_at < now()))
    sign_out(db, connection)
    db.add(
        SignInRow(
            user_id=user.id,
            token_hash=digest(token),
            csrf_token=new_token(),
            expires_at=now() + lifetime,
        )
    )
    db.add(AuditRow(user_id=user.id, patient_id=user.patient_id, action="signed in"))
    response = redirect("/play" if user.role == Role.PATIENT else then or "/")
    secure = connection.url.scheme == "https"
    response.set_cookie(COOKIE, token, int(lifetime.total_seconds()), secure=secure, httponly=True)
    return response


def sign_out(db: orm.Session, connection: HTTPConnection) -> None:
    db.execute(delete(SignInRow).filter_by(token_hash=digest(connection.cookies.get(COOKIE, ""))))


def sign_out_everywhere(db: orm.Session, user_id: UUID) -> None:
    db.execute(delete(SignInRow).filter_by(user_id=user_id))


def signed_in(database: Database, connection: HTTPConnection) -> User | None:
    """Return the user whose cookie the request carries, or None if it has no valid one."""
    if COOKIE not in connection.cookies:
        return None
    query = (
        select(UserRow.id, UserRow.name, UserRow.role, UserRow.patient_id, SignInRow.csrf_token)
        .join(SignInRow)
        .where(SignInRow.token_hash == digest(connection.cookies[COOKIE]))
        .where(SignInRow.expires_at > now(), ~UserRow.disabled)
    )
    with database.reading() as db:
        row = db.execute(query).first()
    return row and User(row.id, row.name, Role(row.role), row.patient_id, row.csrf_token)
