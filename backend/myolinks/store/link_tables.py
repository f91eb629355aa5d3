"""The tables of the link between stations and their clinic."""

import uuid
from datetime import datetime

from sqlalchemy import Boolean, Column, Index, Integer, String, Table, UniqueConstraint, Uuid
from sqlalchemy.orm import Mapped, mapped_column

from myolinks.store.rows import Row, owner


class StationRow(Row):
    __tablename__ = "stations"

    name: Mapped[str]
    token_hash: Mapped[str] = mapped_column(unique=True)
    heard_at: Mapped[datetime]
    # No session that is still to come can have begun before this.
    settled_at: Mapped[datetime]
    clock_offset_s: Mapped[float] = mapped_column(default=0)  # the clinic's clock less its own


class StationPatientRow(Row):
    """Lets a station play for a patient."""

    __tablename__ = "seats"
    __table_args__ = (UniqueConstraint("station_id", "patient_id"),)

    station_id: Mapped[uuid.UUID] = owner("stations")
    patient_id: Mapped[uuid.UUID] = owner("patients", index=True)
    applied_id: Mapped[uuid.UUID | None]  # the prescription that the station has


class PairingRow(Row):
    __tablename__ = "pairings"

    patient_id: Mapped[uuid.UUID] = owner("patients", unique=True)
    code_hash: Mapped[str] = mapped_column(unique=True)
    expires_at: Mapped[datetime]


class ErasureRow(Row):
    """Tells a station to erase its copy too."""

    __tablename__ = "erasures"

    station_id: Mapped[uuid.UUID] = owner("stations", index=True)
    patient_id: Mapped[uuid.UUID]


class ClinicRow(Row):
    """At a station: the one clinic that it is paired with."""

    __tablename__ = "clinic"

    address: Mapped[str]
    token: Mapped[str]


# At a station: the rows that the clinic has not yet acknowledged, in the order of their writing.
OUTBOX = Table(
    "outbox",
    Row.metadata,
    Column("number", Integer, primary_key=True),
    Column("table_name", String, nullable=False),
    Column("row_id", Uuid, nullable=False),
    Column("is_signal", Boolean, nullable=False),
    Index(None, "is_signal", "number"),
    # A number that is used again could be struck off by an acknowledgement of the earlier row.
    sqlite_autoincrement=True,
)
