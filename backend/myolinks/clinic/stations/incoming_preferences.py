"""Decides whose settings count, where a patient has changed them at more than one station."""

from datetime import timedelta
from typing import Any

from sqlalchemy import orm

from myolinks.store.preferences import make_newest, newest_preferences
from myolinks.store.rows import now
from myolinks.store.tables import PreferencesRow

_OLDEST = timedelta(days=3650)


def take_preferences(db: orm.Session, values: dict[str, Any], clock_offset: timedelta) -> None:
    """Make a station's row the patient's newest, unless the clinic has it or a later choice.

    A change to the clinic's newest is later whatever the clocks say. Otherwise the time decides.
    """
    if db.get(PreferencesRow, values["id"]):
        return
    moment, newest = now(), newest_preferences(db, values["patient_id"])
    # The age is bounded first, since a date from a wrong clock may leave the calendar if corrected.
    age = min(max(moment - values["created_at"] - clock_offset, timedelta()), _OLDEST)
    if newest is None or newest.id == values["follows_id"] or newest.created_at <= moment - age:
        make_newest(db, PreferencesRow(**values | {"created_at": moment - age}))
