"""Keeps the derived tables in step with the record, in the record's own transaction."""

import uuid
from collections.abc import Collection, Sequence

from sqlalchemy import BindParameter, Float, bindparam, case, delete, func, insert, orm, select

from myolinks.store.activations import IS_FULL_EFFORT, activations, session_facts
from myolinks.store.clinic_tables import PatientStatusRow, TallyRow
from myolinks.store.rows import Row
from myolinks.store.schema import METADATA
from myolinks.store.tables import FaultRow, RatingRow, RepetitionRow, SessionRow

_MEANS = {
    "success_percent": case((RepetitionRow.success, 100.0), else_=0.0),
    **{
        name: getattr(RepetitionRow, name)
        for name in (
            *("difficulty", "score", "falconer_winter", "onset_gap_s"),
            *("hold_s", "relax_s", "wobble_percent", "effort_uv"),
        )
    },
}
_REMADE_AT_ONCE = 200
MEASURES = tuple(_MEANS)
# Built once: a busy clinic runs these many times a second.
_SESSIONS: BindParameter[list[uuid.UUID]] = bindparam("sessions", expanding=True)
_SUMS = (
    select(
        SessionRow.id.label("session_id"),
        SessionRow.patient_id,
        SessionRow.created_at.label("started_at"),
        SessionRow.origin,
        RepetitionRow.exercise,
        func.count().label("repetitions"),
        *(
            func.avg(case((IS_FULL_EFFORT, value))).cast(Float).label(name)
            for name, value in _MEANS.items()
        ),
    )
    .join_from(SessionRow, RepetitionRow)
    .where(SessionRow.id.in_(_SESSIONS))
    .group_by(SessionRow.id, RepetitionRow.exercise)
)
_UNTALLY = delete(METADATA.tables["tallies"]).where(TallyRow.session_id.in_(_SESSIONS))
_FORGET = delete(METADATA.tables["standings"]).where(
    PatientStatusRow.patient_id.in_(
        select(SessionRow.patient_id).where(SessionRow.id.in_(_SESSIONS))
    )
)


def update_totals(db: orm.Session, added: Sequence[Row]) -> None:
    """Update the totals that depend on rows of sessions that have just been added."""
    played = {row.session_id for row in added if isinstance(row, RepetitionRow)}
    touched = {row.session_id for row in added if isinstance(row, RatingRow | FaultRow)}
    update_session_totals(db, touched | played, played)


def update_session_totals(
    db: orm.Session, touched: Collection[uuid.UUID], played: Collection[uuid.UUID]
) -> None:
    if touched:
        db.execute(_FORGET, {"sessions": list(touched)})
    if played:
        facts, found = session_facts(db, played), activations(db, played)
        tallies = [
            {
                **each,
                **facts[each["session_id"]],
                "activation": found.get((each["session_id"], each["exercise"])),
            }
            for each in db.execute(_SUMS, {"sessions": list(played)}).mappings()
        ]
        db.execute(_UNTALLY, {"sessions": list(played)})
        if tallies:
            db.execute(insert(METADATA.tables["tallies"]), tallies)


def remake_old_tallies(db: orm.Session) -> bool:
    """Make some tallies of format 0003 again, with their activation. Return whether any was."""
    old = select(TallyRow.session_id).where(TallyRow.rules.is_(None)).limit(_REMADE_AT_ONCE)
    session_ids = set(db.scalars(old))
    update_session_totals(db, session_ids, session_ids)
    return bool(session_ids)


def forget_status(db: orm.Session, patient_id: uuid.UUID) -> None:
    db.execute(delete(PatientStatusRow).filter_by(patient_id=patient_id))
