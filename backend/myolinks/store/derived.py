"""Keeps the derived tables in step with the record, in the record's own transaction."""

import uuid
from collections.abc import Collection, Sequence

from sqlalchemy import (
    BindParameter,
    Float,
    bindparam,
    case,
    delete,
    func,
    insert,
    orm,
    select,
    update,
)

from myolinks.store.activations import IS_FULL_EFFORT, recovery_columns
from myolinks.store.clinic_tables import PatientStatusRow, TallyRow
from myolinks.store.rows import Row
from myolinks.store.schema import METADATA
from myolinks.store.tables import FaultRow, RatingRow, RepetitionRow, SessionRow, SymptomRow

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
_COMPLETED_AT_ONCE = 200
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
        func.count(case((IS_FULL_EFFORT, 1))).label("full_efforts"),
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
    """Update the totals that depend on rows that have just been added."""
    played = {row.session_id for row in added if isinstance(row, RepetitionRow)}
    touched = {row.session_id for row in added if isinstance(row, RatingRow | FaultRow)}
    update_session_totals(db, touched | played, played)
    for patient_id in {row.patient_id for row in added if isinstance(row, SymptomRow)}:
        forget_status(db, patient_id)


def update_session_totals(
    db: orm.Session, touched: Collection[uuid.UUID], played: Collection[uuid.UUID]
) -> None:
    if touched:
        db.execute(_FORGET, {"sessions": list(touched)})
    if played:
        tallies = db.execute(_SUMS, {"sessions": list(played)}).mappings().all()
        keys = [(each["session_id"], each["exercise"]) for each in tallies]
        rows = [{**a, **b} for a, b in zip(tallies, recovery_columns(db, keys), strict=True)]
        db.execute(_UNTALLY, {"sessions": list(played)})
        db.execute(insert(METADATA.tables["tallies"]), rows)


def complete_old_tallies(db: orm.Session) -> bool:
    """Add the activation to some tallies of format 0003. Return whether there were any."""
    query = select(TallyRow.id, TallyRow.session_id, TallyRow.exercise).filter_by(rules=None)
    if old := db.execute(query.limit(_COMPLETED_AT_ONCE)).all():
        columns = recovery_columns(db, [(each.session_id, each.exercise) for each in old])
        db.execute(
            update(TallyRow), [{"id": e.id, **new} for e, new in zip(old, columns, strict=True)]
        )
    return bool(old)


def forget_status(db: orm.Session, patient_id: uuid.UUID) -> None:
    db.execute(delete(PatientStatusRow).filter_by(patient_id=patient_id))
