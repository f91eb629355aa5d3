"""A station's queue of rows to upload. A row is queued in the transaction that stores it."""

import uuid
from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import delete, func, insert, orm, select

from myolinks.store.link_tables import OUTBOX
from myolinks.store.rows import Row
from myolinks.store.tables import PatientRow, PreferencesRow, SessionRow, SignalChunkRow, SymptomRow

_RECORDS_AT_ONCE = 200
# This is small, so that on a slow network a new repetition never waits long behind raw signal.
_CHUNKS_AT_ONCE = 4


def session_id_of(row: Row) -> uuid.UUID | None:
    return row.id if isinstance(row, SessionRow) else getattr(row, "session_id", None)


def _is_of_a_clinic_patient(db: orm.Session, row: Row) -> bool:
    """Return whether a row that belongs to no session is one for the clinic."""
    if not isinstance(row, SymptomRow | PreferencesRow):
        return False
    return db.get_one(PatientRow, row.patient_id).from_clinic


def enqueue(db: orm.Session, added: Sequence[Row]) -> None:
    """Queue those of the added rows that are a clinic patient's symptoms, settings or play."""
    sessions = {session_id for row in added if (session_id := session_id_of(row))}
    query = select(SessionRow.id).join(PatientRow).where(PatientRow.from_clinic)
    linked = set(db.scalars(query.where(SessionRow.id.in_(sessions)))) if sessions else set()
    entries = [
        {
            "table_name": row.__tablename__,
            "row_id": row.id,
            "is_signal": type(row) is SignalChunkRow,
        }
        for row in added
        if session_id_of(row) in linked or _is_of_a_clinic_patient(db, row)
    ]
    if entries:
        db.execute(insert(OUTBOX), entries)


def next_rows(
    db: orm.Session, after: tuple[int, int]
) -> list[tuple[int, str, dict[str, Any] | None]]:
    """Return the next batch of records or, if no record waits, the next batch of raw signal.

    `after` holds the outbox numbers of the last record and the last signal chunk already sent. Each
    item is (number, table, values). The values are None if the row has since been erased.
    """
    for is_signal, most in ((False, _RECORDS_AT_ONCE), (True, _CHUNKS_AT_ONCE)):
        query = select(OUTBOX).where(
            OUTBOX.c.is_signal == is_signal, OUTBOX.c.number > after[is_signal]
        )
        if entries := db.execute(query.order_by(OUTBOX.c.number).limit(most)).all():
            rows: dict[uuid.UUID, dict[str, Any]] = {}
            for name in {each.table_name for each in entries}:
                table = Row.metadata.tables[name]
                found = db.execute(
                    select(table).where(table.c.id.in_([each.row_id for each in entries]))
                )
                rows |= {row.id: row._asdict() for row in found}
            return [(each.number, each.table_name, rows.get(each.row_id)) for each in entries]
    return []


def acknowledge(db: orm.Session, numbers: Collection[int]) -> None:
    """Remove these entries from the outbox."""
    db.execute(delete(OUTBOX).where(OUTBOX.c.number.in_(numbers)))


def is_waiting(db: orm.Session, row: Row) -> bool:
    query = select(OUTBOX.c.number).where(~OUTBOX.c.is_signal, OUTBOX.c.row_id == row.id)
    return db.scalar(query.limit(1)) is not None


def n_waiting(db: orm.Session) -> int:
    return db.execute(select(func.count()).select_from(OUTBOX)).scalar_one()
