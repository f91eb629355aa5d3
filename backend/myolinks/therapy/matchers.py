"""Decides, in one set, which movements count and as which exercise."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from myolinks.emg.arrays import Samples
from myolinks.emg.frames import Frame
from myolinks.emg.muscles import Muscle
from myolinks.recognition.signatures import ExerciseRecogniser, Signature
from myolinks.therapy.bursts import Burst, BurstDetector, TargetActivity
from myolinks.therapy.calibration import levels_by_muscle
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.feedback import Reading
from myolinks.therapy.tracker import Attempt, CalibratedExercise, RepetitionTracker

# Where free play's one bar has its line.
FREE_LINE = 0.8
# After this many movements in a row without a shot, the next gets the benefit of the doubt.
_MOST_DOUBTS = 2

Wanted = Callable[[CalibratedExercise], Challenge]


@dataclass(frozen=True)
class Mismatch:
    """A movement that earns no shot and costs nothing."""

    burst: Burst
    recognised: str | None  # the other exercise that it was; None where that is unclear


class MovementMatcher(Protocol):
    @property
    def reading(self) -> Reading: ...

    @property
    def under_way(self) -> RepetitionTracker | None:
        """The exercise whose repetition has begun."""

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None: ...


def _pattern(
    repertoire: ExerciseRecogniser,
    drill: CalibratedExercise,
    burst: Burst,
    faulty: Collection[Muscle],
) -> Samples:
    levels_uv = levels_by_muscle(burst, drill.channel_map)
    return repertoire.pattern(levels_uv, drill.calibration.signature.rest_uv, faulty)


def _overlap(burst: Burst, earlier: Burst | None) -> bool:
    if earlier is None:
        return False
    return burst.frames[burst.core][0].index < earlier.frames[earlier.core][-1].index


class OneExerciseMatcher:
    """One exercise is asked for. Another that the patient has calibrated is noticed, if clear."""

    def __init__(
        self,
        drill: CalibratedExercise,
        known: Mapping[str, Signature],
        rate_hz: float,
        wanted: Wanted,
    ) -> None:
        own = drill.calibration.signature
        # One that works only muscles of this exercise may be this exercise, done weakly.
        others = {
            name: each
            for name, each in known.items()
            if not set(each.targets) <= set(drill.channel_map.targets)
            and set(each.targets) <= own.rest_uv.keys()
            and name != drill.exercise.id
        }
        self._drill = drill
        self._wanted = wanted
        self._attempts = RepetitionTracker(drill, rate_hz, wanted(drill))
        self._repertoire = ExerciseRecogniser({**others, drill.exercise.id: own}, list(own.rest_uv))
        # Another exercise may leave this one's muscles at rest, so each needs its own detector.
        self._listeners = [BurstDetector(self._activity(each), rate_hz) for each in others.values()]
        self._judged: Burst | None = None
        self._n_doubts = 0

    @property
    def reading(self) -> Reading:
        return self._attempts.reading

    @property
    def under_way(self) -> RepetitionTracker | None:
        return self._attempts if self._attempts.active else None

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None:
        heard = [burst for listener in self._listeners if (burst := listener.push(frame))]
        if effort := self._attempts.push(frame, self._wanted(self._drill)):
            self._judged = effort.burst
            doubt = None if effort.repetition.score.success else self._doubt(effort.burst, faulty)
            if doubt and self._n_doubts < _MOST_DOUBTS:
                self._n_doubts += 1
                return doubt
            self._n_doubts = 0
            return replace(effort, doubtful=doubt is not None)
        if heard and not self._attempts.active and not _overlap(heard[0], self._judged):
            self._judged = heard[0]
            return self._doubt(heard[0], faulty)
        return None

    def _doubt(self, burst: Burst, faulty: Collection[Muscle]) -> Mismatch | None:
        found = self._repertoire.recognise(_pattern(self._repertoire, self._drill, burst, faulty))
        return None if found in (None, self._drill.exercise.id) else Mismatch(burst, found)

    def _activity(self, other: Signature) -> TargetActivity:
        """The other exercise's rise over its rest, on top of today's rest."""
        today_uv = self._drill.calibration.signature.rest_uv
        rest_uv = np.array([today_uv[muscle] for muscle in other.targets])
        rises_uv = [[t[m] - other.rest_uv[m] for m in other.targets] for t in other.trials_uv]
        columns = self._drill.channel_map.columns(other.targets)
        return TargetActivity(columns, rest_uv, rest_uv + np.median(rises_uv, axis=0))


class AnyExerciseMatcher:
    """Any of the drills may be played, and counts as the one that it is recognised to be."""

    def __init__(
        self, drills: Sequence[CalibratedExercise], rate_hz: float, wanted: Wanted
    ) -> None:
        signatures = {each.exercise.id: each.calibration.signature for each in drills}
        self._wanted = wanted
        self._all = [RepetitionTracker(drill, rate_hz, wanted(drill)) for drill in drills]
        self._repertoire = ExerciseRecogniser(
            signatures, list(drills[0].calibration.signature.rest_uv)
        )
        self._unclaimed: list[tuple[float, Attempt]] = []
        self._judged: Burst | None = None
        self._n_doubts = 0

    @property
    def reading(self) -> Reading:
        leader = max(self._all, key=lambda each: each.progress)
        held = max(each.reading.held for each in self._all)
        return Reading(np.zeros(0), FREE_LINE * leader.progress, self.under_way is not None, held)

    @property
    def under_way(self) -> RepetitionTracker | None:
        active = (each for each in self._all if each.active)
        return max(active, key=lambda each: each.progress, default=None)

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None:
        # Exercises share muscles, so several may see one movement, each in its own time.
        efforts = [each.push(frame, self._wanted(each.drill)) for each in self._all]
        for effort in filter(None, efforts):
            if not _overlap(effort.burst, self._judged):
                name = effort.drill.exercise.id
                pattern = _pattern(self._repertoire, effort.drill, effort.burst, faulty)
                if self._repertoire.recognise(pattern) == name:
                    return self._settle(effort)
                self._unclaimed.append((self._repertoire.error(pattern, name), effort))
        if not self._unclaimed or self.under_way:
            return None
        _, nearest = min(self._unclaimed, key=lambda each: each[0])
        if self._n_doubts < _MOST_DOUBTS:
            return self._settle(Mismatch(nearest.burst, None))
        return self._settle(replace(nearest, doubtful=True))

    def _settle(self, outcome: Attempt | Mismatch) -> Attempt | Mismatch:
        self._judged, self._unclaimed = outcome.burst, []
        self._n_doubts = self._n_doubts + 1 if isinstance(outcome, Mismatch) else 0
        return outcome
