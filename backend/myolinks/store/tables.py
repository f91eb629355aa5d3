"""The tables. Keys are UUIDs, and a row of the record never changes once it is written."""

import uuid
from datetime import UTC, datetime
from typing import Any, ClassVar

from sqlalchemy import JSON, DateTime, Dialect, ForeignKey, MetaData, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship
from sqlalchemy.types import TypeDecorator


class _UtcTime(TypeDecorator[datetime]):
    """SQLite drops the zone, so store UTC and put it back."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


def _now() -> datetime:
    return datetime.now(UTC)


class Row(DeclarativeBase):
    # SQLite's migrations can only alter constraints that have names.
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar = {datetime: _UtcTime, dict[str, Any]: JSON(none_as_null=True)}

    id: Mapped[uuid.UUID] = mapped_column(primary_key=True, default=uuid.uuid4, sort_order=-2)
    created_at: Mapped[datetime] = mapped_column(default=_now, sort_order=-1)


def _owner(table: str, *, index: bool = False, unique: bool = False) -> Mapped[uuid.UUID]:
    return mapped_column(ForeignKey(f"{table}.id", ondelete="CASCADE"), index=index, unique=unique)


class PatientRow(Row):
    __tablename__ = "patients"

    name: Mapped[str]
    simulated: Mapped[bool]


class PrescriptionRow(Row):
    __tablename__ = "prescriptions"
    __table_args__ = (UniqueConstraint("patient_id", "version"),)

    patient_id: Mapped[uuid.UUID] = _owner("patients")
    version: Mapped[int]
    content: Mapped[dict[str, Any]]


class PreferencesRow(Row):
    """The newest version counts."""

    __tablename__ = "preferences"
    __table_args__ = (UniqueConstraint("patient_id", "version"),)

    patient_id: Mapped[uuid.UUID] = _owner("patients")
    version: Mapped[int]
    content: Mapped[dict[str, Any]]


class SessionRow(Row):
    __tablename__ = "sessions"

    patient_id: Mapped[uuid.UUID] = _owner("patients", index=True)
    prescription_id: Mapped[uuid.UUID] = _owner("prescriptions")
    origin: Mapped[str]
    source: Mapped[str]
    setup: Mapped[dict[str, Any]]

    patient: Mapped[PatientRow] = relationship()
    prescription: Mapped[PrescriptionRow] = relationship()
    end: Mapped["SessionEndRow | None"] = relationship()
    repetitions: Mapped[list["RepetitionRow"]] = relationship(order_by="RepetitionRow.number")
    ratings: Mapped[list["RatingRow"]] = relationship()
    set_aside: Mapped[list["SetAsideRow"]] = relationship(order_by="SetAsideRow.start_s")
    faults: Mapped[list["FaultRow"]] = relationship(order_by="FaultRow.time_s")


class SessionEndRow(Row):
    """A session without one is still running, or its station was cut off."""

    __tablename__ = "session_ends"

    session_id: Mapped[uuid.UUID] = _owner("sessions", unique=True)
    duration_s: Mapped[float]
    completed: Mapped[bool]


class RatingRow(Row):
    __tablename__ = "ratings"
    __table_args__ = (UniqueConstraint("session_id", "question"),)

    session_id: Mapped[uuid.UUID] = _owner("sessions")
    question: Mapped[str]  # effort or pain
    value: Mapped[int]  # 0 to 10


class CommandRow(Row):
    __tablename__ = "commands"
    __table_args__ = (UniqueConstraint("session_id", "number"),)

    session_id: Mapped[uuid.UUID] = _owner("sessions")
    number: Mapped[int]
    sample: Mapped[int]
    content: Mapped[dict[str, Any]]


class SignalChunkRow(Row):
    __tablename__ = "signal_chunks"
    __table_args__ = (UniqueConstraint("session_id", "first_sample"),)

    session_id: Mapped[uuid.UUID] = _owner("sessions")
    first_sample: Mapped[int]
    samples: Mapped[bytes]  # packed: the EMG channels, then the pushbutton as 0 or 1


class CalibrationRow(Row):
    __tablename__ = "calibrations"

    session_id: Mapped[uuid.UUID] = _owner("sessions", index=True)
    exercise: Mapped[str]
    time_s: Mapped[float]
    content: Mapped[dict[str, Any]]


class RepetitionRow(Row):
    __tablename__ = "repetitions"
    __table_args__ = (UniqueConstraint("session_id", "number"),)

    session_id: Mapped[uuid.UUID] = _owner("sessions")
    prescription_id: Mapped[uuid.UUID] = _owner("prescriptions")
    calibration_id: Mapped[uuid.UUID] = _owner("calibrations")
    number: Mapped[int]
    exercise: Mapped[str]
    set_number: Mapped[int]
    start_s: Mapped[float]
    end_s: Mapped[float]
    difficulty: Mapped[int]
    sensitivity: Mapped[int]
    score: Mapped[float]
    reach: Mapped[float]
    form: Mapped[float]
    isolation: Mapped[float | None]
    success: Mapped[bool]
    hint: Mapped[str]
    club: Mapped[str]
    distance_m: Mapped[float]
    offline_m: Mapped[float]
    round: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)  # after a course stroke
    round_total: Mapped[int | None]  # where this stroke ended the ninth hole
    hold_s: Mapped[float]
    relax_s: Mapped[float | None]
    onset_gap_s: Mapped[float | None]
    wobble_percent: Mapped[float]
    falconer_winter: Mapped[float | None]
    rudolph: Mapped[float | None]
    median_hz: Mapped[float]
    effort_uv: Mapped[float]
    muscles: Mapped[dict[str, Any]]  # each one's onset and peaks
    envelope_start_s: Mapped[float]
    # packed: 50 rows a second, in the order of the calibration's muscles
    envelopes: Mapped[bytes] = mapped_column(deferred=True)


class SetAsideRow(Row):
    """A movement that earned no shot. It has its own table, so that no sum can take it in."""

    __tablename__ = "set_aside"

    session_id: Mapped[uuid.UUID] = _owner("sessions", index=True)
    exercise: Mapped[str | None]
    start_s: Mapped[float]
    end_s: Mapped[float]
    reason: Mapped[str]
    recognised: Mapped[str | None]


class FaultRow(Row):
    __tablename__ = "faults"

    session_id: Mapped[uuid.UUID] = _owner("sessions", index=True)
    time_s: Mapped[float]
    muscle: Mapped[str]
    fault: Mapped[str]
