"""Reads a patient's days for the baseline and the trends, and where their stretches begin.

A station and its clinic both use this, so they agree on whatever records they share.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.emg.muscles import Muscle
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.derived import forget_status
from myolinks.store.stored_json import ACTIVATION
from myolinks.store.tables import BaselineRestartRow, PatientRow
from myolinks.therapy.recovery.days import Day, merge_days


class Stretch(NamedTuple):
    """Amplitudes compare only between sessions that agree in all of these."""

    device: str  # with its gain
    side: str
    n_restarts: int  # by a therapist, or for a new electrode site


@dataclass(frozen=True)
class Restart:
    starts_at: datetime
    muscles: Collection[str] | None  # those with a new site; None for all


def restarts_of(db: orm.Session, patient_id: UUID) -> list[Restart]:
    query = select(BaselineRestartRow).filter_by(patient_id=patient_id)
    return [Restart(row.starts_at, row.sites) for row in db.scalars(query)]


def count_restarts(
    restarts: Sequence[Restart], muscles: Collection[Muscle | None], until: datetime | None = None
) -> int:
    """Count the restarts that concern any of these muscles, up to a moment or else all."""
    return sum(
        (until is None or each.starts_at <= until)
        and (each.muscles is None or any(muscle in each.muscles for muscle in muscles if muscle))
        for each in restarts
    )


def restart_baseline(db: orm.Session, patient_id: UUID, starts_at: datetime, author: str) -> None:
    """Start a new stretch of every exercise's baseline."""
    db.add(BaselineRestartRow(patient_id=patient_id, starts_at=starts_at, author=author))
    forget_status(db, patient_id)


def days_by_exercise(
    db: orm.Session, patient: PatientRow, since: datetime | None = None, leave_out: str = ""
) -> dict[str, list[Day]]:
    """Return each exercise's days in order. A day's number is its date's ordinal.

    `leave_out` is an origin whose sessions do not count.
    """
    query = select(
        TallyRow.exercise, TallyRow.started_at, TallyRow.device, TallyRow.side, TallyRow.activation
    ).where(TallyRow.patient_id == patient.id, TallyRow.activation.is_not(None))
    query = query.where(TallyRow.origin != leave_out)
    if since:
        query = query.where(TallyRow.started_at >= since)
    restarts, zone = restarts_of(db, patient.id), patient.zone
    sessions: defaultdict[str, list[Day]] = defaultdict(list)
    for exercise, at, device, side, stored in db.execute(query.order_by(TallyRow.started_at)):
        activation = ACTIVATION.validate_python(stored)
        n_restarts = count_restarts(restarts, [*activation.targets_uv, activation.watched], at)
        stretch = Stretch(device or "", side or "", n_restarts)
        sessions[exercise].append(Day(at.astimezone(zone).toordinal(), stretch, activation))
    return {exercise: merge_days(each) for exercise, each in sessions.items()}
