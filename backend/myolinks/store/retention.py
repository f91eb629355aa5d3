"""Drops old raw signal. Scores, measures and envelopes stay."""

from datetime import timedelta

from sqlalchemy import delete, select

from myolinks.store.database import Database
from myolinks.store.link_tables import OUTBOX
from myolinks.store.rows import now
from myolinks.store.tables import SessionRow, SignalChunkRow


def drop_old_signal(database: Database, days: int) -> None:
    """Delete the raw signal of sessions that are more than `days` old.

    A session loses all of its signal or none, and none while some still waits to be uploaded.
    """
    unsent = select(SignalChunkRow.session_id).join(OUTBOX, OUTBOX.c.row_id == SignalChunkRow.id)
    has_signal = (
        select(SignalChunkRow.id).where(SignalChunkRow.session_id == SessionRow.id).exists()
    )
    old = select(SessionRow.id).where(SessionRow.created_at < now() - timedelta(days), has_signal)
    with database.reading() as db:
        sessions = db.scalars(old.where(SessionRow.id.not_in(unsent))).all()
    for session_id in sessions:
        with database.writing() as db:
            db.execute(delete(SignalChunkRow).filter_by(session_id=session_id))
