"""Runs today's engine over a stored session."""

from collections import deque

from sqlalchemy import orm, select

from myolinks.emg.samples import Samples
from myolinks.games import new_game
from myolinks.games.game import GolfEvent, PlayedShot
from myolinks.store.imports import IMPORTED, events_of
from myolinks.store.packing import unpack
from myolinks.store.sessions import read_signal
from myolinks.store.stored_json import COMMAND, GAME_CONFIG, SESSION_CONFIG
from myolinks.store.tables import CommandRow, SessionRow, SignalChunkRow
from myolinks.therapy.analysis import analyze
from myolinks.therapy.channel_map import map_channels
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Played
from myolinks.therapy.session import Session


def rescore(db: orm.Session, stored: SessionRow) -> list[PlayedShot]:
    """Run today's engine over a session's raw signal and commands. The record is left as it is."""
    config = SESSION_CONFIG.validate_python(stored.setup)
    if stored.origin == IMPORTED:
        return _rescore_whole(config, read_signal(db, stored.id))
    session = Session(config, new_game(config, GAME_CONFIG.validate_python(stored.setup)))
    commands = deque(
        db.scalars(select(CommandRow).filter_by(session_id=stored.id).order_by(CommandRow.number))
    )
    chunks = select(SignalChunkRow.samples).filter_by(session_id=stored.id)
    events: list[GolfEvent] = []
    for packed in db.scalars(chunks.order_by(SignalChunkRow.first_sample)):
        emg_uv = unpack(packed)[:, :-1]
        while commands and (n_before := commands[0].sample - session.n_samples) <= len(emg_uv):
            events += session.push(emg_uv[:n_before])
            events += session.apply(COMMAND.validate_python(commands.popleft().content))
            emg_uv = emg_uv[n_before:]
        events += session.push(emg_uv)
    return [event for event in events if isinstance(event, Played)]


def _rescore_whole(config: SessionConfig, stored: Samples) -> list[PlayedShot]:
    prescription, (assignment,) = config.prescription, config.prescription.assignments
    exercise = assignment.tailored()
    channel_map = map_channels(exercise, config.channel_muscles)
    challenge = Challenge(prescription.difficulty, prescription.sensitivity, assignment.hold_s)
    found = analyze(
        stored[:, :-1], config.rate_hz, channel_map, challenge, enveloped=config.enveloped
    )
    return [event for event in events_of(found, assignment) if isinstance(event, Played)]
