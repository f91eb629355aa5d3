"""Gives single repetitions the two measures that the trends are made of."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import geometric_mean
from uuid import UUID

from sqlalchemy import orm, select

from myolinks.emg.muscles import Muscle
from myolinks.store.packing import unpack
from myolinks.store.stored_json import AMPLITUDES, CALIBRATION
from myolinks.store.tables import CalibrationRow, RepetitionRow
from myolinks.therapy.measures import Amplitudes


@dataclass(frozen=True)
class RepetitionAmplitudes:
    activation_uv: float
    co_contraction_percent: float | None

    @classmethod
    def of(cls, amplitudes: Amplitudes, watched: Muscle | None) -> "RepetitionAmplitudes":
        targets_uv = [uv for muscle, uv in amplitudes.muscles_uv.items() if muscle is not watched]
        ratio = amplitudes.co_contraction
        return cls(
            geometric_mean(targets_uv) if targets_uv and all(targets_uv) else 0.0,
            None if ratio is None else 100 * ratio,
        )


def amplitudes_of(
    db: orm.Session, repetitions: Sequence[RepetitionRow]
) -> dict[UUID, RepetitionAmplitudes]:
    """Return each repetition's measures by its id. For a row of format 0003, its envelopes tell."""
    wanted = CalibrationRow.id.in_({each.calibration_id for each in repetitions})
    calibrations = {
        row.id: CALIBRATION.validate_python(row.content)
        for row in db.scalars(select(CalibrationRow).where(wanted))
    }
    found = {}
    for each in repetitions:
        calibration = calibrations[each.calibration_id]
        if each.amplitudes:
            amplitudes = AMPLITUDES.validate_python(each.amplitudes)
        else:
            amplitudes = Amplitudes.of(unpack(each.envelopes), calibration)
        watched = calibration.watched.muscle if calibration.watched else None
        found[each.id] = RepetitionAmplitudes.of(amplitudes, watched)
    return found
