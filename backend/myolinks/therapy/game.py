"""How a session talks to its game. The games themselves are in `myolinks.games`."""

from typing import Generic, Protocol, TypeVar

from myolinks.therapy.adaptive_difficulty import AdaptiveDifficulty
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Outcome, Played
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.tasks import allowed_tasks
from myolinks.therapy.tasks.task import Task
from myolinks.therapy.tracker import Attempt, CalibratedExercise

_Outcome_co = TypeVar("_Outcome_co", covariant=True)


class Game(Protocol[_Outcome_co]):
    """A game picks each task and answers each repetition. The prescription sets how many."""

    @property
    def any_exercise(self) -> bool:
        """Whether the patient chooses among the prescribed exercises, repetition by repetition."""

    def next_task(self, allowed: frozenset[type[Task]]) -> type[Task]: ...

    def play(self, exercise_id: str, repetition: ScoredRepetition) -> _Outcome_co: ...


class GameRunner(Generic[Outcome]):
    """Sets the game's next task at the patient's difficulty, and hands the game each repetition."""

    def __init__(self, config: SessionConfig, game: Game[Outcome]) -> None:
        self.difficulty = AdaptiveDifficulty(config.prescription, config.difficulties)
        self.n_played = 0
        self._game = game
        self._allowed = allowed_tasks(config.prescription)
        self._pick_task()

    def task(self, exercise_id: str, hold_s: float) -> Task:
        """Return the task for the next repetition of an exercise."""
        difficulty = self.difficulty
        return self._next_task(
            Challenge(
                difficulty.of(exercise_id), difficulty.sensitivity, hold_s, difficulty.revision
            )
        )

    def task_for(self, calibrated: CalibratedExercise) -> Task:
        return self.task(calibrated.exercise.id, calibrated.hold_s)

    def play(self, attempt: Attempt, set_number: int, decided_s: float) -> Played[Outcome]:
        exercise_id, repetition = attempt.calibrated.exercise.id, attempt.repetition
        calibration = attempt.calibrated.calibration
        if calibration.low_warm_up or calibration.credit < 1:
            self.difficulty.carry_no_further(exercise_id)
        # A repetition that began before the therapist's last change says nothing of the new one.
        is_current = repetition.task == self.task_for(attempt.calibrated)
        if is_current and attempt.is_full_effort:
            self.difficulty.learn(exercise_id, success=repetition.score.success)
        self.n_played += 1
        outcome = self._game.play(exercise_id, repetition)
        self._pick_task()
        return Played(
            self.n_played,
            exercise_id,
            set_number,
            calibration,
            repetition,
            outcome,
            decided_s,
            self.difficulty.to_carry(exercise_id),
        )

    def _pick_task(self) -> None:
        self._next_task = self._game.next_task(self._allowed)
        if self._next_task not in self._allowed:
            raise ValueError(f"The prescription does not allow the task '{self._next_task.kind}'.")
