"""A session that is being played and recorded."""

from collections.abc import Sequence

from myolinks.emg.muscles import Side
from myolinks.golf.shot import Club
from myolinks.recognition.displacement import Displacement, displacement
from myolinks.recognition.signatures import Signature
from myolinks.relay.orders import Refresh
from myolinks.sources.source import Block, Stream
from myolinks.station.messages import Told, Turn
from myolinks.station.player import Player
from myolinks.store.packing import quantise
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import Recorder
from myolinks.therapy.commands import (
    Adjust,
    Command,
    Pause,
    PauseReason,
    Recalibrate,
    Resume,
    Revise,
    Stop,
)
from myolinks.therapy.events import Calibrated, Event, Played
from myolinks.therapy.session import Phase, Session
from myolinks.therapy.steps import Mode

# A summary that nobody closed must not greet the patient tomorrow.
_SUMMARY_STAYS_S = 30 * 60
_WARNED_FOR = 2  # shots


class LiveSession:
    """Whatever reaches the session also reaches its record, so the two cannot part."""

    def __init__(
        self, player: Player, stream: Stream, mode: Mode, assessed_side: Side | None = None
    ) -> None:
        setup = player.setup(stream, mode, assessed_side)
        self.session = Session(setup)
        self.recorder = Recorder(player.prescribed, setup, stream.origin, stream.name)
        self.last: Played | None = None
        self.last_was_longest = False
        self.longest_m = dict(player.history.longest_m)
        self.longest_today_m = 0.0
        self.score_sum = 0.0
        self.ratings: dict[str, int | None] = {}
        self.told: Told | None = None
        self._prescription_id = player.prescribed.id
        self._paused: set[PauseReason] = set()
        self._n_after_end = 0
        self._earlier = {} if assessed_side else player.history.recent_signatures
        self._judged: tuple[Signature, Displacement | None] | None = None

    @property
    def running(self) -> bool:
        return self.session.phase is not Phase.SUMMARY

    @property
    def stale(self) -> bool:
        return self._n_after_end > _SUMMARY_STAYS_S * self.session.setup.rate_hz

    @property
    def displaced(self) -> Displacement | None:
        """From an exercise's warm-up until its first few shots. It is advice, and stops nothing."""
        session, step = self.session, self.session.step
        if session.phase is Phase.CALIBRATION:
            today = session.calibrator.unheard
        else:
            is_new = step.calibrates and session.schedule.repetitions_done < _WARNED_FOR
            today = session.drill.calibration.signature if session.drill and is_new else None
        if today is None:
            return None
        if not self._judged or self._judged[0] is not today:
            self._judged = today, displacement(today, self._earlier.get(step.exercise.id, ()))
        found = self._judged[1]
        # Where no target has moved, the patient may simply not have begun.
        return None if session.drill is None and found and found.kind == "moved" else found

    def push(self, block: Block) -> None:
        if self.running:
            emg_uv = quantise(block.emg_uv)
            self.recorder.samples(emg_uv, block.button)
            self._keep(self.session.push(emg_uv))
        else:
            self._n_after_end += len(block.emg_uv)

    def apply(self, command: Command) -> None:
        if self.running:
            self.recorder.command(command)
            self._keep(self.session.apply(command))

    def set_paused(self, reason: PauseReason, paused: bool) -> None:
        if paused != (reason in self._paused):
            self._paused ^= {reason}
            self.apply(Pause(reason) if paused else Resume(reason))

    def revise(self, prescribed: Prescribed, order: Refresh) -> None:
        """Other sets wait for the next session, but a ban on standing ends this one."""
        session, plan = self.session, prescribed.prescription
        difficulty, exercise_id = session.difficulty, session.step.exercise.id
        if session.setup.assessed_side:
            return
        before = difficulty.difficulty(exercise_id), difficulty.sensitivity, difficulty.revision
        if not plan.standing_allowed and any(
            each.exercise.standing for each in session.schedule.steps
        ):
            self.apply(Stop())
        if prescribed.id != self._prescription_id:
            self._prescription_id = prescribed.id
            self.apply(Revise(prescribed.id, plan))
        if order.difficulty or order.sensitivity:
            self.apply(Adjust(order.difficulty, order.sensitivity))
        after = difficulty.difficulty(exercise_id), difficulty.sensitivity, difficulty.revision
        if after[0] != before[0]:
            self.told = "harder" if after[0] > before[0] else "easier"
        elif after != before:
            self.told = "changed"

    def turn(self, turn: Turn) -> None:
        """Anyone in the room can reach these controls, so they keep to the prescribed bounds."""
        plan = self.session.difficulty.prescription
        difficulty = turn.difficulty and min(max(turn.difficulty, plan.easiest), plan.hardest)
        self.apply(Adjust(difficulty, turn.sensitivity, turn.adaptive))

    def recalibrate(self) -> None:
        self.apply(Recalibrate())
        self.told = "recalibrate"

    def rate(self, question: str, value: int | None) -> None:
        """None skips the question. The first answer stands."""
        if not self.running and question not in self.ratings:
            self.ratings[question] = value
            if value is not None:
                self.recorder.rating(question, value)

    def _keep(self, events: Sequence[Event]) -> None:
        self.recorder.events(events)
        for event in events:
            if isinstance(event, Played):
                self._tally(event)
            elif isinstance(event, Calibrated):
                self.told = None

    def _tally(self, played: Played) -> None:
        self.last, self.last_was_longest = played, False
        # A repetition that was under way still had the old lines.
        if played.repetition.challenge.revision == self.session.difficulty.revision:
            self.told = None
        self.score_sum += played.repetition.score.total
        club, distance_m = played.shot.club, played.shot.distance_m
        if club is not Club.PUTTER:
            before_m = self.longest_m.get(club)
            self.last_was_longest = before_m is not None and distance_m >= before_m + 1
            self.longest_m[club] = max(distance_m, before_m or 0)
            self.longest_today_m = max(self.longest_today_m, distance_m)
