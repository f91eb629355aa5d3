"""Reads sessions back."""

import uuid
from collections import deque
from collections.abc import Sequence

import numpy as np
from sqlalchemy import func, orm, select

from myolinks.emg.arrays import Samples
from myolinks.store.imports import IMPORTED, events_of
from myolinks.store.packing import unpack
from myolinks.store.recorder import COMMAND, SETUP
from myolinks.store.tables import CommandRow, SessionRow, SignalChunkRow
from myolinks.therapy.analysis import analyze
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Event, Played
from myolinks.therapy.exercises import wire
from myolinks.therapy.plan import Setup
from myolinks.therapy.session import Session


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
    """What there is of these samples: the EMG channels in µV, then the pushbutton."""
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


def rescore(db: orm.Session, stored: SessionRow) -> list[Played]:
    """Run today's engine over a session's raw signal and commands. The record is left as it is."""
    if stored.origin == IMPORTED:
        return _rescore_whole(SETUP.validate_python(stored.setup), read_signal(db, stored.id))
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


def _rescore_whole(setup: Setup, stored: Samples) -> list[Played]:
    plan, (assignment,) = setup.prescription, setup.prescription.assignments
    exercise = assignment.tailored()
    wiring = wire(exercise, setup.channel_muscles)
    challenge = Challenge(plan.difficulty, plan.sensitivity, assignment.hold_s)
    found = analyze(stored[:, :-1], setup.rate_hz, wiring, challenge, enveloped=setup.enveloped)
    return [event for event in events_of(found, exercise) if isinstance(event, Played)]
