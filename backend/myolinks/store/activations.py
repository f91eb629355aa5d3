"""Works out, for the tallies, how each exercise of some sessions went, and on which device."""

import struct
import zlib
from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import Any
from uuid import UUID

from sqlalchemy import case, orm, select

from myolinks.store.packing import unpack
from myolinks.store.stored_json import ACTIVATION, AMPLITUDES, CALIBRATION
from myolinks.store.tables import CalibrationRow, RepetitionRow, SessionRow
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.measures import Amplitudes
from myolinks.therapy.recovery.days import activation_of
from myolinks.therapy.tasks import TASKS

IS_FULL_EFFORT = RepetitionRow.task.in_([kind for kind in TASKS if TASKS[kind].full_effort])
# A row that cannot be read gives no amplitude, and must not keep the others from being stored.
_UNREADABLE = (ValueError, LookupError, ArithmeticError, struct.error, zlib.error)

_Key = tuple[UUID, str]  # a session and an exercise


def rules_of(setup: dict[str, Any]) -> int:
    """Return the scoring rules that a session was played under. The first stored no number."""
    rules = setup.get("rules")
    return rules if isinstance(rules, int) and 0 < rules < 2**31 else 1


def device_of(origin: str, source: str, rate_hz: float, gain: str) -> str:
    """Name what measured a session. A file's name tells nothing of its device, but its rate may."""
    if origin in ("imported", "replayed"):
        source = f"{rate_hz:.0f} Hz"
    elif source.startswith("Serial "):
        source = "Serial"  # The same board may get another port whenever it is plugged in.
    return f"{origin} {source} {gain}".strip()


def recovery_columns(db: orm.Session, keys: Sequence[_Key]) -> list[dict[str, Any]]:
    """Return the tally's columns for the baseline and trends, for each session and exercise."""
    session_ids = {session_id for session_id, _ in keys}
    facts, found = _session_facts(db, session_ids), _activations(db, session_ids)
    return [{**facts[key[0]], "activation": found.get(key)} for key in keys]


def _session_facts(db: orm.Session, session_ids: Collection[UUID]) -> dict[UUID, dict[str, Any]]:
    """Return the columns of a tally that depend on its session alone."""
    query = select(SessionRow.id, SessionRow.origin, SessionRow.source, SessionRow.setup)
    return {
        session_id: {
            "rules": rules_of(setup),
            "side": setup.get("prescription", {}).get("side", "right"),
            "device": device_of(
                origin, source, float(setup.get("rate_hz", 0)), setup.get("gain", "")
            ),
        }
        for session_id, origin, source, setup in db.execute(
            query.where(SessionRow.id.in_(session_ids))
        )
    }


def _activations(db: orm.Session, session_ids: Collection[UUID]) -> dict[_Key, dict[str, Any]]:
    """Return the stored form of an `Activation` for each exercise that had a full effort."""
    by_id: dict[UUID, Calibration] = {}
    calibrations: defaultdict[_Key, list[Calibration]] = defaultdict(list)
    query = select(CalibrationRow).where(CalibrationRow.session_id.in_(session_ids))
    for row in db.scalars(query.order_by(CalibrationRow.time_s)):
        with suppress(*_UNREADABLE):
            by_id[row.id] = CALIBRATION.validate_python(row.content)
            calibrations[row.session_id, row.exercise].append(by_id[row.id])
    found = {}
    for key, repetitions in _amplitudes(db, session_ids, by_id).items():
        with suppress(*_UNREADABLE):
            activation = activation_of(repetitions, calibrations[key])
            found[key] = ACTIVATION.dump_python(activation, mode="json")
    return found


def _amplitudes(
    db: orm.Session, session_ids: Collection[UUID], calibrations: dict[UUID, Calibration]
) -> dict[_Key, list[Amplitudes]]:
    """Read each full effort's amplitudes. For a row of format 0003, measure its envelopes."""
    query = select(
        RepetitionRow.session_id,
        RepetitionRow.exercise,
        RepetitionRow.calibration_id,
        RepetitionRow.amplitudes,
        case((RepetitionRow.amplitudes.is_(None), RepetitionRow.envelopes)),
    ).where(RepetitionRow.session_id.in_(session_ids), IS_FULL_EFFORT)
    found: defaultdict[_Key, list[Amplitudes]] = defaultdict(list)
    for session_id, exercise, calibration_id, stored, envelopes in db.execute(query):
        with suppress(*_UNREADABLE):
            if envelopes is None:
                amplitudes = AMPLITUDES.validate_python(stored)
            else:
                amplitudes = Amplitudes.of(unpack(envelopes), calibrations[calibration_id])
            found[session_id, exercise].append(amplitudes)
    return found
