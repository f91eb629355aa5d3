"""Sums up the repetitions of one exercise, first by the session and then by the day."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, geometric_mean, median

from myolinks.emg.muscles import Muscle
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.measures import Amplitudes

# A target that stays under this many times its rest is named as silent or faint.
_SILENT_UNDER = 2.5
_LEAST_UV = 1e-3


@dataclass(frozen=True)
class Activation:
    """How one exercise went in a session or a day. It is stored in `tallies`."""

    repetitions: int
    targets_uv: dict[Muscle, float]  # each target's median amplitude in play
    warm_up_uv: dict[Muscle, float]
    rest_uv: dict[Muscle, float]
    watched: Muscle | None
    co_contraction: float | None  # the watched muscle's amplitude over the targets'
    low_warm_up: bool

    @property
    def amplitude_uv(self) -> float:
        """The targets' geometric mean, in which a weak muscle counts as much as a strong one."""
        return geometric_mean(self.targets_uv.values())

    @property
    def silent(self) -> tuple[Muscle, ...]:
        """The targets that stayed silent or faint in play."""
        return tuple(m for m, uv in self.targets_uv.items() if uv < _SILENT_UNDER * self.rest_uv[m])


@dataclass(frozen=True)
class Day:
    number: int  # counts calendar days
    # Amplitudes compare only within a stretch: one device, gain, side and set of electrode sites.
    stretch: Hashable
    activation: Activation

    @property
    def log_amplitude(self) -> float:
        return math.log(self.activation.amplitude_uv)


def activation_of(
    repetitions: Sequence[Amplitudes], calibrations: Sequence[Calibration]
) -> Activation:
    """Sum up a session's full efforts of one exercise, given its calibrations in order."""
    last = calibrations[-1]
    # The first scoring rules left a faint target out, so only its warm-up was measured.
    targets = dict.fromkeys([*(each.muscle for each in last.targets), *last.faint])
    warm_up_uv = {muscle: max(last.trial_uv(muscle), _LEAST_UV) for muscle in targets}
    played_uv = {
        m: median(e.muscles_uv.get(m, warm_up_uv[m]) for e in repetitions) for m in targets
    }
    ratios = [each.co_contraction for each in repetitions if each.co_contraction is not None]
    return Activation(
        repetitions=len(repetitions),
        targets_uv={muscle: max(uv, _LEAST_UV) for muscle, uv in played_uv.items()},
        warm_up_uv=warm_up_uv,
        rest_uv={muscle: max(last.signature.rest_uv[muscle], _LEAST_UV) for muscle in targets},
        watched=last.watched.muscle if last.watched else None,
        co_contraction=median(ratios) if ratios else None,
        low_warm_up=any(each.low_warm_up for each in calibrations),
    )


def merge_days(sessions: Iterable[Day]) -> list[Day]:
    """Join the sessions of each day and stretch, which share one placing of the electrodes."""
    groups: defaultdict[tuple[int, Hashable, Hashable], list[Activation]] = defaultdict(list)
    for each in sessions:
        groups[each.number, each.stretch, frozenset(each.activation.targets_uv)].append(
            each.activation
        )
    days = [Day(number, stretch, _merged(group)) for (number, stretch, _), group in groups.items()]
    return sorted(days, key=lambda day: day.number)


def by_stretch(days: Iterable[Day]) -> list[list[Day]]:
    """Group the days whose amplitudes can be compared: the same stretch, and the same targets."""
    groups: defaultdict[Hashable, list[Day]] = defaultdict(list)
    for day in days:
        groups[day.stretch, frozenset(day.activation.targets_uv)].append(day)
    return list(groups.values())


def _merged(sessions: Sequence[Activation]) -> Activation:
    if len(sessions) == 1:
        return sessions[0]
    weights, last = [each.repetitions for each in sessions], sessions[-1]

    def mean_uv(values: Sequence[Mapping[Muscle, float]]) -> dict[Muscle, float]:
        return {m: math.exp(fmean([math.log(e[m]) for e in values], weights)) for m in values[0]}

    ratios = [
        (each.co_contraction, each.repetitions)
        for each in sessions
        if each.co_contraction is not None and each.watched is last.watched
    ]
    return Activation(
        repetitions=sum(weights),
        targets_uv=mean_uv([each.targets_uv for each in sessions]),
        warm_up_uv=mean_uv([each.warm_up_uv for each in sessions]),
        rest_uv=mean_uv([each.rest_uv for each in sessions]),
        watched=last.watched,
        co_contraction=fmean([r for r, _ in ratios], [n for _, n in ratios]) if ratios else None,
        low_warm_up=any(each.low_warm_up for each in sessions),
    )
