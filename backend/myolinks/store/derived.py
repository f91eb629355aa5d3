"""Keeps the derived tables in step with the record, in the record's own transaction."""

import uuid
from collections.abc import Sequence

from sqlalchemy import Float, case, delete, func, orm, select

from myolinks.golf.shot import Club
from myolinks.store.clinic_tables import StandingRow, TallyRow
from myolinks.store.rows import Row
from myolinks.store.tables import RepetitionRow, SessionRow, SignalChunkRow

_MEANS = (
    "difficulty",
    "score",
    "falconer_winter",
    "onset_gap_s",
    "hold_s",
    "relax_s",
    "wobble_percent",
    "effort_uv",
)


def follow(db: orm.Session, added: Sequence[Row]) -> None:
    """Call this after adding rows of sessions."""
    played = {row.session_id for row in added if isinstance(row, RepetitionRow)}
    touched = {getattr(row, "session_id", None) for row in added if type(row) is not SignalChunkRow}
    for session_id in filter(None, touched):
        session = db.get_one(SessionRow, session_id)
        forget_standing(db, session.patient_id)
        if session_id in played:
            _tally(db, session)


def forget_standing(db: orm.Session, patient_id: uuid.UUID) -> None:
    db.execute(delete(StandingRow).filter_by(patient_id=patient_id))


def _tally(db: orm.Session, session: SessionRow) -> None:
    values = {name: getattr(RepetitionRow, name) for name in _MEANS}
    values["success_percent"] = case((RepetitionRow.success, 100.0), else_=0.0)
    full = RepetitionRow.club != Club.PUTTER
    query = select(
        RepetitionRow.exercise,
        func.count().label("repetitions"),
        *(func.avg(case((full, value))).cast(Float).label(name) for name, value in values.items()),
    )
    sums = db.execute(query.filter_by(session_id=session.id).group_by(RepetitionRow.exercise)).all()
    db.execute(delete(TallyRow).filter_by(session_id=session.id))
    db.add_all(
        TallyRow(
            session_id=session.id,
            patient_id=session.patient_id,
            started_at=session.created_at,
            origin=session.origin,
            **each._asdict(),
        )
        for each in sums
    )
