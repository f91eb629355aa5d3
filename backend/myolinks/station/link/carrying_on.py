"""Lets a patient carry on at this station with what they chose and played at another."""

from typing import Any
from uuid import UUID

from pydantic import ValidationError
from sqlalchemy import orm, select

from myolinks.relay.protocol import PatientSettings
from myolinks.store import outbox
from myolinks.store.preferences import (
    Preferences,
    make_newest,
    newest_preferences,
    preferences_of,
    save_preferences,
)
from myolinks.store.stored_json import TOUR
from myolinks.store.tables import PatientRow, PreferencesRow
from myolinks.store.tours import tour_of


def take_tour(db: orm.Session, patient: PatientRow, sent: dict[str, Any] | None) -> bool:
    """Store the clinic's tour if it is further on than this station's. Return whether it is."""
    if sent is None:
        return False
    try:
        theirs = TOUR.validate_python(sent)
    except ValidationError:
        return False  # It is a later version's.
    if (own := tour_of(db, patient.id)) and own.shots >= theirs.shots:
        return False
    patient.clinic_tour = sent
    return True


def reconcile_preferences(
    db: orm.Session, patient_id: UUID, theirs: PatientSettings | None
) -> bool:
    """Take the clinic's settings unless this station has newer ones. Return whether it did."""
    own = newest_preferences(db, patient_id)
    if own and ((theirs and theirs.id == own.id) or outbox.is_waiting(db, own)):
        return False
    if theirs is None or db.get(PreferencesRow, theirs.id) is not None:
        # The clinic is behind, as after it was restored from a backup.
        outbox.enqueue(db, [own] if own else [])
        return False
    try:
        Preferences.model_validate(theirs.content)
    except ValidationError:
        return False  # They are a later version's. The patient can play without them.
    make_newest(db, PreferencesRow(id=theirs.id, patient_id=patient_id, content=theirs.content))
    return True


def keep_preferences_from_before_pairing(db: orm.Session, patient_id: UUID) -> None:
    """Give a newly paired patient who has no settings those of the station's one earlier player.

    Where the station has had any other player, nothing says whose they are.
    """
    others = db.scalars(select(PatientRow).where(PatientRow.id != patient_id)).all()
    players = [each for each in others if each.from_clinic or newest_preferences(db, each.id)]
    if len(players) == 1 and not players[0].from_clinic and not newest_preferences(db, patient_id):
        save_preferences(db, patient_id, preferences_of(db, players[0].id))
