"""Reads stored sessions and their raw signal."""

import uuid
from collections.abc import Sequence

import numpy as np
from sqlalchemy import func, orm, select

from myolinks.emg.samples import Samples
from myolinks.store.packing import unpack
from myolinks.store.tables import SessionRow, SignalChunkRow


def newest_sessions(
    db: orm.Session, limit: int, offset: int = 0, patient_id: uuid.UUID | None = None
) -> Sequence[SessionRow]:
    query = select(SessionRow).options(
        orm.joinedload(SessionRow.patient),
        orm.joinedload(SessionRow.end),
        orm.selectinload(SessionRow.repetitions),
        orm.selectinload(SessionRow.ratings),
        orm.selectinload(SessionRow.set_aside),
        orm.selectinload(SessionRow.faults),
    )
    if patient_id:
        query = query.filter_by(patient_id=patient_id)
    return db.scalars(
        query.order_by(SessionRow.created_at.desc()).limit(limit).offset(offset)
    ).all()


def find_session(db: orm.Session, session_id: str) -> SessionRow | None:
    try:
        return db.get(SessionRow, uuid.UUID(session_id))
    except ValueError:
        return None


def read_signal(
    db: orm.Session, session_id: uuid.UUID, start: int = 0, end: int | None = None
) -> Samples:
    """Return a session's stored samples from `start` to `end`, or as many of them as exist.

    The columns are the EMG channels in µV, then the pushbutton.
    """
    first_sample = SignalChunkRow.first_sample
    own = select(first_sample, SignalChunkRow.samples).filter_by(session_id=session_id)
    origin = (
        db.scalar(own.with_only_columns(func.max(first_sample)).where(first_sample <= start)) or 0
    )
    own = own.where(first_sample >= origin).order_by(first_sample)
    chunks = [
        unpack(row.samples) for row in db.execute(own.where(first_sample < end) if end else own)
    ]
    if not chunks:
        return np.empty((0, 1))
    return np.concatenate(chunks)[start - origin : end and end - origin]
