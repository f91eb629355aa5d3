"""Ranks the spots at which one ordinary sensor has been tried."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.contractions import REST

_LEAST_UV = 0.05


@dataclass(frozen=True)
class Trial:
    """What the sensor read at one spot: an RMS every 100 ms, and what was being asked."""

    levels_uv: Sequence[float]
    labels: Sequence[str]


@dataclass(frozen=True)
class RankedSpot:
    number: int  # from 1, in the order of trying
    signal_to_noise_db: float
    crosstalk_percent: float | None  # None where the muscle's signal did not exceed the noise
    merit_db: float  # its own signal over noise and crosstalk together


def ranked_spots(trials: Sequence[Trial], muscle: str) -> list[RankedSpot]:
    """Return the spots with the best first.

    Any movement other than `muscle` counts as crosstalk.
    """
    spots = [_judged(number, trial, muscle) for number, trial in enumerate(trials, 1)]
    return sorted(spots, key=lambda each: (each.crosstalk_percent is None, -each.merit_db))


def _judged(number: int, trial: Trial, muscle: str) -> RankedSpot:
    powers: Samples = np.square(trial.levels_uv)
    labels = np.array(trial.labels)
    parts = [labels == REST, labels == muscle, ~np.isin(labels, ["", REST, muscle])]
    if len(powers) != len(labels) or not all(part.any() for part in parts):
        raise MyolinksError(f"The trial of spot {number} is not complete; try that spot again.")
    noise = max(float(np.median(powers[parts[0]])), _LEAST_UV**2)
    own, other = (max(float(powers[part].mean()) - noise, 0) for part in parts[1:])
    heard = own > noise
    own = max(own, noise / 100)
    return RankedSpot(
        number,
        signal_to_noise_db=round(10 * float(np.log10(own / noise)), 1),
        crosstalk_percent=round(100 * float(np.sqrt(other / own)), 1) if heard else None,
        merit_db=round(10 * float(np.log10(own / (noise + other))), 1),
    )
