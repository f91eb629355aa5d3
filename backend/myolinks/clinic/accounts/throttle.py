"""Limits the attempts to guess a password or a pairing code.

The counts are in the database, so a restart does not clear them.
"""

from datetime import timedelta

from sqlalchemy import delete, func, orm, select

from myolinks.clinic.accounts.credentials import digest
from myolinks.store.account_tables import AttemptRow
from myolinks.store.rows import now

_WINDOW = timedelta(minutes=15)
_MOST_FOR_A_NAME = 8
_MOST_FROM_AN_ADDRESS = 50
THROTTLED = (
    "There have been too many tries. Wait 15 minutes, or ask an administrator for a new link."
)


def begin_attempt(db: orm.Session, login: str, address: str) -> bool:
    """Count an attempt, and return whether it is allowed.

    It is counted before the password is checked, so that sending many at once gains nothing.
    """
    db.execute(delete(AttemptRow).where(AttemptRow.created_at < now() - _WINDOW))
    limits = {_name_key(login): _MOST_FOR_A_NAME, _address_key(address): _MOST_FROM_AN_ADDRESS}
    for key, most in limits.items():
        if db.execute(select(func.count()).where(AttemptRow.key == key)).scalar_one() >= most:
            return False
    db.add_all(AttemptRow(key=key) for key in limits)
    return True


def reset_attempts(db: orm.Session, login: str, address: str | None = None) -> None:
    """Forget a name's attempts. If an address is given, take its successful attempt back too."""
    db.execute(delete(AttemptRow).filter_by(key=_name_key(login)))
    if address is not None:
        latest = select(AttemptRow.id).filter_by(key=_address_key(address)).limit(1)
        db.execute(delete(AttemptRow).where(AttemptRow.id.in_(latest)))


def _name_key(login: str) -> str:
    return digest(f"name {login}")


def _address_key(address: str) -> str:
    return digest(f"address {address}")
