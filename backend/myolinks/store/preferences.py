"""How each patient likes the game to look and sound."""

import uuid
from typing import Literal

from pydantic import BaseModel, ConfigDict
from sqlalchemy import orm, select

from myolinks.games import GameId
from myolinks.store.outbox import enqueue
from myolinks.store.tables import PreferencesRow
from myolinks.tour.cast import CompanyChoice
from myolinks.tour.golfer import Golfer


class Preferences(BaseModel):
    model_config = ConfigDict(
        frozen=True, extra="forbid", json_schema_serialization_defaults_required=True
    )

    mode: GameId = "tour"
    language: Literal["en", "es"] | None = None  # None follows the browser
    layout: Literal["left", "centre", "right"] = "centre"
    units: Literal["metres", "yards"] = "metres"
    larger_type: bool = False
    high_contrast: bool = False
    reduced_motion: bool | None = None  # None follows the computer's own setting
    speech: bool = True
    sounds: bool = True
    tone: bool = False
    show_shape: bool = False
    music: bool = True  # and the sounds of each place
    company: CompanyChoice = "rival"
    golfer: Golfer = Golfer()


def preferences_of(db: orm.Session, patient_id: uuid.UUID) -> Preferences:
    row = newest_preferences(db, patient_id)
    return Preferences.model_validate(row.content) if row else Preferences()


def save_preferences(db: orm.Session, patient_id: uuid.UUID, preferences: Preferences) -> None:
    """Store the patient's choice, and queue it for their clinic."""
    row = PreferencesRow(patient_id=patient_id, content=preferences.model_dump(mode="json"))
    make_newest(db, row)
    enqueue(db, [row])


def make_newest(db: orm.Session, row: PreferencesRow) -> None:
    """Store a row as the next version of its patient's settings."""
    before = newest_preferences(db, row.patient_id)
    row.version, row.follows_id = (before.version + 1, before.id) if before else (1, None)
    db.add(row)
    db.flush()


def newest_preferences(db: orm.Session, patient_id: uuid.UUID) -> PreferencesRow | None:
    query = select(PreferencesRow).filter_by(patient_id=patient_id)
    return db.scalar(query.order_by(PreferencesRow.version.desc()).limit(1))
