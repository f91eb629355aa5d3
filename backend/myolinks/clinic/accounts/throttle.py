"""Slows down guessing. The counts are in the database, so a restart does not clear them."""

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
    """Count a try before it is checked, so that many at once gain nothing. False refuses it."""
    db.execute(delete(AttemptRow).where(AttemptRow.created_at < now() - _WINDOW))
    limits = {_name_key(login): _MOST_FOR_A_NAME, _address_key(address): _MOST_FROM_AN_ADDRESS}
    for key, most in limits.items():
        if db.execute(select(func.count()).where(AttemptRow.key == key)).scalar_one() >= most:
            return False
    db.add_all(AttemptRow(key=key) for key in limits)
    return True


def reset_attempts(db: orm.Session, login: str, address: str | None = None) -> None:
    """Clear a name's tries, and the address's one that has just proved right."""
    db.execute(delete(AttemptRow).filter_by(key=_name_key(login)))
    if address is not None:
        latest = select(AttemptRow.id).filter_by(key=_address_key(address)).limit(1)
        db.execute(delete(AttemptRow).where(AttemptRow.id.in_(latest)))


def _name_key(login: str) -> str:
    return digest(f"name {login}")


def _address_key(address: str) -> str:
    return digest(f"address {address}")
