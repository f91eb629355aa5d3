"""Plays recordings through the live engine, as one new patient's consecutive days on the range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from myolinks.emg.muscles import Muscle
from myolinks.emg.samples import Samples
from myolinks.games import range_session
from myolinks.games.game import GolfEvent, PlayedShot
from myolinks.therapy.baseline import Baseline
from myolinks.therapy.channel_map import map_channels
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.events import Calibrated, Faulted, Played, SetAside
from myolinks.therapy.prescription import Assignment, Prescription
from myolinks.therapy.recovery.days import Activation, Day, activation_of
from myolinks.therapy.recovery.estimates import baseline_of
from myolinks.therapy.recovery.trends import Trends, trends_of

_BLOCK_S = 10
_ENDLESS = 10**9  # repetitions, so that the set outlasts any file


@dataclass(frozen=True)
class ReplayedDay:
    baseline: Baseline  # what the earlier days said to expect
    warmed_up: bool
    low_warm_up: bool
    silent: tuple[Muscle, ...]  # targets that stayed silent or faint
    shots: Sequence[PlayedShot]
    set_aside: Sequence[SetAside]
    faults: Sequence[Faulted]
    activation: Activation | None  # None without a shot


class ReplayedPatient:
    """Carries from day to day what a station would store: baseline, template and difficulty."""

    def __init__(self, prescription: Prescription, assignment: Assignment) -> None:
        one_set = assignment.model_copy(update={"sets": 1, "repetitions": _ENDLESS})
        self.days: list[ReplayedDay] = []
        self._prescription = prescription.model_copy(update={"assignments": (one_set,)})
        self._exercise = assignment.tailored()
        self._history: list[Day] = []
        self._template: dict[Muscle, tuple[float, ...]] = {}
        self._difficulties: dict[str, float] = {}

    @property
    def trends(self) -> Trends:
        return trends_of(self._history, today=len(self.days))

    def play(
        self,
        samples_uv: Samples,
        rate_hz: float,
        muscles: tuple[Muscle | None, ...],
        *,
        enveloped: bool = False,
    ) -> Iterator[float]:
        """Play the next day, yielding the share done. Its first three efforts are the warm-up."""
        name, targets = self._exercise.id, map_channels(self._exercise, muscles).targets
        baseline = replace(baseline_of(self._history, None, targets), template=self._template)
        config = SessionConfig(
            self._prescription,
            rate_hz,
            muscles,
            difficulties=self._difficulties,
            baselines={name: baseline},
            enveloped=enveloped,
            from_recording=True,
        )
        session, block = range_session(config), round(_BLOCK_S * rate_hz)
        events: list[GolfEvent] = []
        for start in range(0, len(samples_uv), block):
            events += session.push(samples_uv[start : start + block])
            yield session.n_samples / len(samples_uv)
        self._end_day(baseline, targets, events + session.end_of_recording())

    def _end_day(
        self, baseline: Baseline, targets: tuple[Muscle, ...], events: Sequence[GolfEvent]
    ) -> None:
        shots = [each for each in events if isinstance(each, Played)]
        calibrations = [each.calibration for each in events if isinstance(each, Calibrated)]
        faults = [each for each in events if isinstance(each, Faulted)]
        activation, silent = None, () if faults else targets
        if calibrations:
            silent = calibrations[-1].faint
            self._template = calibrations[-1].own_template
        if shots:
            amplitudes = [each.repetition.measures.amplitudes for each in shots]
            activation = activation_of(amplitudes, calibrations)
            silent = activation.silent
            self._history.append(Day(len(self.days) + 1, None, activation))
            carried = shots[-1].carried_difficulty or self._prescription.difficulty
            self._difficulties = {self._exercise.id: carried}
        day = ReplayedDay(
            baseline,
            warmed_up=bool(calibrations),
            low_warm_up=any(each.low_warm_up for each in calibrations),
            silent=silent,
            shots=shots,
            set_aside=[each for each in events if isinstance(each, SetAside)],
            faults=faults,
            activation=activation,
        )
        self.days.append(day)
