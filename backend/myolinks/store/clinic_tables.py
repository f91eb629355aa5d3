"""The tables of what therapists write, and of the derived totals that keep their pages quick."""

import uuid
from datetime import date, datetime
from typing import Any

from sqlalchemy import Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from myolinks.store.rows import Row, owner


class NoteRow(Row):
    __tablename__ = "notes"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    author: Mapped[str]
    text: Mapped[str]


class GoalRow(Row):
    __tablename__ = "goals"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    text: Mapped[str]
    due: Mapped[date | None]
    reached: Mapped[date | None]


class OutcomeRow(Row):
    """The result of a clinical test."""

    __tablename__ = "outcomes"

    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    author: Mapped[str]
    test: Mapped[str]
    day: Mapped[date]
    value: Mapped[float]  # as entered: seconds, or points


class OwnExerciseRow(Row):
    """An exercise that a therapist has defined.

    A prescription holds its own copy, so deleting this row changes no prescription.
    """

    __tablename__ = "own_exercises"

    user_id: Mapped[uuid.UUID] = owner("users", index=True)
    content: Mapped[dict[str, Any]]


class TallyRow(Row):
    """The totals of one exercise in one session, derived from its repetitions.

    Every task counts in `repetitions`. The other figures are of the full efforts alone.
    """

    __tablename__ = "tallies"
    __table_args__ = (
        UniqueConstraint("session_id", "exercise"),
        Index(None, "patient_id", "started_at"),
    )

    session_id: Mapped[uuid.UUID] = owner("sessions")
    patient_id: Mapped[uuid.UUID] = owner("patients")
    started_at: Mapped[datetime]
    origin: Mapped[str]
    exercise: Mapped[str]
    repetitions: Mapped[int]
    full_efforts: Mapped[int] = mapped_column(server_default="0")
    difficulty: Mapped[float | None]
    success_percent: Mapped[float | None]
    score: Mapped[float | None]
    falconer_winter: Mapped[float | None]
    onset_gap_s: Mapped[float | None]
    hold_s: Mapped[float | None]
    relax_s: Mapped[float | None]
    wobble_percent: Mapped[float | None]
    effort_uv: Mapped[float | None]
    rules: Mapped[int | None] = mapped_column(index=True)  # None until an old tally is completed
    side: Mapped[str | None]
    device: Mapped[str | None]
    activation: Mapped[dict[str, Any] | None]  # None without a full effort


class PatientStatusRow(Row):
    """A patient's cached entry in the caseload. It is deleted whenever it may be out of date."""

    __tablename__ = "standings"

    patient_id: Mapped[uuid.UUID] = owner("patients", unique=True)
    good_until: Mapped[datetime]
    urgency: Mapped[int]
    search_text: Mapped[str]
    content: Mapped[dict[str, Any]]
