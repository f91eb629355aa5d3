"""Reads sessions back."""

import uuid
from collections import deque
from collections.abc import Sequence

from sqlalchemy import orm, select

from myolinks.store.packing import unpack
from myolinks.store.recorder import COMMAND, SETUP
from myolinks.store.tables import CommandRow, SessionRow, SignalChunkRow
from myolinks.therapy.events import Event, Played
from myolinks.therapy.session import Session


def newest_sessions(db: orm.Session, limit: int, offset: int = 0) -> Sequence[SessionRow]:
    query = select(SessionRow).options(
        orm.joinedload(SessionRow.patient),
        orm.joinedload(SessionRow.end),
        orm.selectinload(SessionRow.repetitions),
        orm.selectinload(SessionRow.ratings),
        orm.selectinload(SessionRow.set_aside),
        orm.selectinload(SessionRow.faults),
    )
    return db.scalars(
        query.order_by(SessionRow.created_at.desc()).limit(limit).offset(offset)
    ).all()


def find_session(db: orm.Session, session_id: str) -> SessionRow | None:
    try:
        return db.get(SessionRow, uuid.UUID(session_id))
    except ValueError:
        return None


def rescore(db: orm.Session, stored: SessionRow) -> list[Played]:
    """Run today's engine over a session's raw signal and commands. The record is left as it is."""
    session = Session(SETUP.validate_python(stored.setup))
    commands = deque(
        db.scalars(select(CommandRow).filter_by(session_id=stored.id).order_by(CommandRow.number))
    )
    chunks = select(SignalChunkRow.samples).filter_by(session_id=stored.id)
    events: list[Event] = []
    for packed in db.scalars(chunks.order_by(SignalChunkRow.first_sample)):
        emg_uv = unpack(packed)[:, :-1]
        while commands and (n_before := commands[0].sample - session.n_samples) <= len(emg_uv):
            events += session.push(emg_uv[:n_before])
            events += session.apply(COMMAND.validate_python(commands.popleft().content))
            emg_uv = emg_uv[n_before:]
        events += session.push(emg_uv)
    return [event for event in events if isinstance(event, Played)]
