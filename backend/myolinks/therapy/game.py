"""How a session talks to its game. The games themselves are in `myolinks.games`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from myolinks.therapy.adaptive_difficulty import AdaptiveDifficulty
from myolinks.therapy.coaching import may_quieten
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.events import Outcome, Played
from myolinks.therapy.fatigue_watch import FatigueWatch
from myolinks.therapy.prescription import Prescription
from myolinks.therapy.repetitions import ScoredRepetition
from myolinks.therapy.tasks import allowed_tasks
from myolinks.therapy.tasks.task import Task
from myolinks.therapy.tracker import Attempt, CalibratedExercise

_Outcome_co = TypeVar("_Outcome_co", covariant=True)
# A kind of task, or one with some of its fields given.
TaskMaker = Callable[[Challenge], Task]


@dataclass(frozen=True)
class Turn:
    """What a game may ask of the next repetition."""

    exercise_id: str
    tasks: frozenset[type[Task]]
    prescription: Prescription  # as it now stands
    may_ask_for_quiet: bool = False  # a muscle is watched, and it is safe to relax it
    may_hurry: bool = False  # the leg is fresh, and bears no weight
    hold_s: float = 0.5  # as prescribed


class Game(Protocol[_Outcome_co]):
    """A game picks each task and answers each repetition. The prescription sets how many."""

    @property
    def any_exercise(self) -> bool:
        """Whether the patient chooses among the prescribed exercises, repetition by repetition."""

    def next_task(self, turn: Turn) -> TaskMaker: ...

    def play(self, turn: Turn, repetition: ScoredRepetition) -> _Outcome_co: ...


class GameRunner(Generic[Outcome]):
    """Sets the game's next task at the patient's difficulty, and hands the game each repetition."""

    def __init__(
        self,
        config: SessionConfig,
        game: Game[Outcome],
        fatigue: FatigueWatch,
        calibrated: Mapping[str, CalibratedExercise],
    ) -> None:
        self.difficulty = AdaptiveDifficulty(config.prescription, config.difficulties)
        self.n_played = 0
        self._game = game
        self._fatigue = fatigue
        self._calibrated = calibrated
        # The task is asked for at every frame, so it is kept for as long as its grounds hold.
        self._asked: dict[str, tuple[object, Turn, TaskMaker]] = {}

    def turn(self, exercise_id: str) -> Turn:
        return self._ask(exercise_id)[0]

    def task(self, exercise_id: str, hold_s: float) -> Task:
        """Return the task for the next repetition of an exercise."""
        difficulty = self.difficulty
        return self._ask(exercise_id)[1](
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
        outcome = self._game.play(self.turn(exercise_id), repetition)
        self.n_played += 1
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

    def _ask(self, exercise_id: str) -> tuple[Turn, TaskMaker]:
        calibrated = self._calibrated.get(exercise_id)
        calibration = calibrated and calibrated.calibration
        grounds = (
            self.n_played,
            self.difficulty.revision,
            self._fatigue.spares_effort,
            calibration,
        )
        known = self._asked.get(exercise_id)
        if known is None or known[0] != grounds:
            turn = self._new_turn(exercise_id, calibrated)
            make = self._game.next_task(turn)
            if type(task := make(Challenge())) not in turn.tasks:
                raise ValueError(f"The prescription does not allow the task '{task.kind}'.")
            known = self._asked[exercise_id] = grounds, turn, make
        return known[1], known[2]

    def _new_turn(self, exercise_id: str, calibrated: CalibratedExercise | None) -> Turn:
        prescription = self.difficulty.prescription
        tasks = allowed_tasks(prescription)
        if calibrated is None:
            return Turn(exercise_id, tasks, prescription)
        exercise, calibration = calibrated.exercise, calibrated.calibration
        is_spared = self._fatigue.spares_effort or calibration.low_warm_up
        suited = (each for each in tasks if each.suits(exercise, calibration))
        return Turn(
            exercise_id,
            frozenset(each for each in suited if not (is_spared and each.asks_for_more)),
            prescription,
            may_ask_for_quiet=calibration.watched is not None and may_quieten(exercise),
            may_hurry=not (is_spared or exercise.bears_weight),
            hold_s=calibrated.hold_s,
        )
