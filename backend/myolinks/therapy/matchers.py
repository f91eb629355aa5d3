"""Decides, in one set, which movements count and as which exercise."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from myolinks.emg.frames import Frame
from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import ExerciseRecogniser, Signature
from myolinks.therapy.calibration import levels_by_muscle
from myolinks.therapy.detection.bursts import Burst, BurstDetector, Movement
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.tasks.task import Task
from myolinks.therapy.tracker import Attempt, CalibratedExercise, RepetitionTracker

# Where any exercise counts, the page shows one slider, and this is its line.
ANY_EXERCISE_LINE = 0.8
# After this many mismatches in a row, the next movement counts, so that play has no dead end.
_MOST_MISMATCHES = 2

TaskFor = Callable[[CalibratedExercise], Task]


@dataclass(frozen=True)
class Mismatch:
    """A movement that is not an exercise asked for. It is not scored, and costs nothing."""

    burst: Burst
    recognised: str | None  # the other exercise that it was; None where that is unclear


class MovementMatcher(Protocol):
    @property
    def reading(self) -> SliderReading: ...

    @property
    def under_way(self) -> RepetitionTracker | None:
        """The tracker of the exercise whose repetition has begun."""

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None: ...


def _pattern(
    recogniser: ExerciseRecogniser,
    calibrated: CalibratedExercise,
    burst: Burst,
    faulty: Collection[Muscle],
) -> Samples:
    levels_uv = levels_by_muscle(burst, calibrated.channel_map)
    return recogniser.pattern(levels_uv, calibrated.calibration.signature.rest_uv, faulty)


def _overlap(burst: Burst, earlier: Burst | None) -> bool:
    if earlier is None:
        return False
    return burst.frames[burst.core][0].index < earlier.frames[earlier.core][-1].index


class OneExerciseMatcher:
    """Counts the one exercise asked for, and notices a movement that is clearly another."""

    def __init__(
        self,
        asked: CalibratedExercise,
        known: Mapping[str, Signature],
        rate_hz: float,
        task_for: TaskFor,
    ) -> None:
        own = asked.calibration.signature
        # An exercise that works only muscles of this one may be this one, done weakly.
        others = {
            name: each
            for name, each in known.items()
            if not set(each.targets) <= set(asked.channel_map.targets)
            and set(each.targets) <= own.rest_uv.keys()
            and name != asked.exercise.id
        }
        self._asked = asked
        self._task_for = task_for
        self._tracker = RepetitionTracker(asked, rate_hz, task_for(asked))
        self._recogniser = ExerciseRecogniser({**others, asked.exercise.id: own}, list(own.rest_uv))
        # Another exercise may leave this one's muscles at rest, so each needs its own detector.
        self._other_detectors = [
            BurstDetector(self._activity(each), rate_hz) for each in others.values()
        ]
        self._judged: Burst | None = None
        self._n_mismatches = 0

    @property
    def reading(self) -> SliderReading:
        return self._tracker.reading

    @property
    def under_way(self) -> RepetitionTracker | None:
        return self._tracker if self._tracker.active else None

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None:
        others = [burst for each in self._other_detectors if (burst := each.push(frame))]
        if attempt := self._tracker.push(frame, self._task_for(self._asked)):
            self._judged = attempt.burst
            success = attempt.repetition.score.success
            mismatch = None if success else self._mismatch(attempt.burst, faulty)
            if mismatch and self._n_mismatches < _MOST_MISMATCHES:
                self._n_mismatches += 1
                return mismatch
            self._n_mismatches = 0
            return replace(attempt, doubtful=mismatch is not None)
        if others and not self._tracker.active and not _overlap(others[0], self._judged):
            self._judged = others[0]
            return self._mismatch(others[0], faulty)
        return None

    def _mismatch(self, burst: Burst, faulty: Collection[Muscle]) -> Mismatch | None:
        found = self._recogniser.recognise(_pattern(self._recogniser, self._asked, burst, faulty))
        return None if found in (None, self._asked.exercise.id) else Mismatch(burst, found)

    def _activity(self, other: Signature) -> Movement:
        """Return the other exercise's activity, with its stored rise added to today's rest."""
        today_uv = self._asked.calibration.signature.rest_uv
        rest_uv = np.array([today_uv[muscle] for muscle in other.targets])
        rises_uv = [[t[m] - other.rest_uv[m] for m in other.targets] for t in other.trials_uv]
        columns = self._asked.channel_map.columns(other.targets)
        return self._asked.movement.of_targets(columns, rest_uv + np.median(rises_uv, axis=0))


class AnyExerciseMatcher:
    """Counts a movement as whichever of the session's exercises it is recognised to be."""

    def __init__(
        self, exercises: Sequence[CalibratedExercise], rate_hz: float, task_for: TaskFor
    ) -> None:
        signatures = {each.exercise.id: each.calibration.signature for each in exercises}
        self._task_for = task_for
        self._trackers = [RepetitionTracker(each, rate_hz, task_for(each)) for each in exercises]
        self._recogniser = ExerciseRecogniser(
            signatures, list(exercises[0].calibration.signature.rest_uv)
        )
        self._unmatched: list[tuple[float, Attempt]] = []
        self._judged: Burst | None = None
        self._n_mismatches = 0

    @property
    def reading(self) -> SliderReading:
        effort = ANY_EXERCISE_LINE * max(each.progress for each in self._trackers)
        held = max(each.reading.held for each in self._trackers)
        return SliderReading(np.zeros(0), effort, self.under_way is not None, held)

    @property
    def under_way(self) -> RepetitionTracker | None:
        active = (each for each in self._trackers if each.active)
        return max(active, key=lambda each: each.progress, default=None)

    def push(self, frame: Frame, faulty: Collection[Muscle]) -> Attempt | Mismatch | None:
        # Exercises share muscles, so several may see one movement, each in its own time.
        attempts = [each.push(frame, self._task_for(each.calibrated)) for each in self._trackers]
        for attempt in filter(None, attempts):
            if not _overlap(attempt.burst, self._judged):
                name = attempt.calibrated.exercise.id
                pattern = _pattern(self._recogniser, attempt.calibrated, attempt.burst, faulty)
                if self._recogniser.recognise(pattern) == name:
                    return self._decide(attempt)
                self._unmatched.append((self._recogniser.error(pattern, name), attempt))
        if not self._unmatched or self.under_way:
            return None
        _, nearest = min(self._unmatched, key=lambda each: each[0])
        if self._n_mismatches < _MOST_MISMATCHES:
            return self._decide(Mismatch(nearest.burst, None))
        return self._decide(replace(nearest, doubtful=True))

    def _decide(self, outcome: Attempt | Mismatch) -> Attempt | Mismatch:
        self._judged, self._unmatched = outcome.burst, []
        self._n_mismatches = self._n_mismatches + 1 if isinstance(outcome, Mismatch) else 0
        return outcome
