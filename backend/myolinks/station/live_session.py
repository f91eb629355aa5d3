"""A session that is being played and recorded."""

from collections.abc import Sequence

from myolinks.emg.muscles import Muscle, Side
from myolinks.games import new_game
from myolinks.games.game import GameConfig, GolfEvent, PlayedShot
from myolinks.games.tour import TourGame
from myolinks.relay.orders import Refresh
from myolinks.sources.source import Block, Stream
from myolinks.station.messages import PracticeBall, TherapistButton, TherapistChange
from myolinks.station.moved_sensor_warning import MovedSensorWarning
from myolinks.station.player import Player
from myolinks.station.scope import ScopeTrace
from myolinks.station.shot_totals import ShotTotals
from myolinks.store.packing import quantise
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import Recorder
from myolinks.therapy.coaching import advice_for
from myolinks.therapy.commands import (
    Adjust,
    Command,
    GoGently,
    Pause,
    PauseReason,
    Recalibrate,
    Resume,
    Revise,
    Stop,
)
from myolinks.therapy.events import Calibrated, Played
from myolinks.therapy.phase import Phase
from myolinks.therapy.session import Session
from myolinks.therapy.symptoms import STRONG_PAIN
from myolinks.tour.cast import CompanyChoice, Role
from myolinks.tour.play import Visit

# A summary that nobody closed must not greet the patient tomorrow.
_SUMMARY_STAYS_S = 30 * 60


class LiveSession:
    """Passes every sample and command to both the session and its record, so that they agree."""

    def __init__(
        self,
        player: Player,
        stream: Stream,
        game_id: str,
        assessed_side: Side | None = None,
        visit: Visit | None = None,
    ) -> None:
        config = player.config(stream, assessed_side)
        visit = visit or player.visit()
        self.game = new_game(config, GameConfig(game_id, player.history.round, visit))
        self.session = Session(config, self.game)
        game_config = GameConfig(self.game.id, player.history.round, visit if self.tour else None)
        self.recorder = Recorder(player.prescribed, config, game_config, stream.origin, stream.name)
        self.totals = ShotTotals(player.history.longest_m)
        self.warning = MovedSensorWarning({} if assessed_side else player.history.recent_signatures)
        self.scope = ScopeTrace(stream) if assessed_side else None
        self.ratings: dict[str, int | None] = {}
        self.worst_pain = 0  # reported during play, or rated after it
        self.practice: PracticeBall | None = None
        # These two are news since the last shot.
        self.told: TherapistChange | None = None
        self.going_on_without: Muscle | None = None
        self._given_up = self.session.schedule.given_up
        self._prescription_id = player.prescribed.id
        self._paused: set[PauseReason] = set()
        self._n_after_end = 0

    @property
    def tour(self) -> TourGame | None:
        return self.game if isinstance(self.game, TourGame) else None

    @property
    def running(self) -> bool:
        return self.session.phase is not Phase.SUMMARY

    @property
    def stale(self) -> bool:
        """Whether the summary has been left open for too long."""
        return self._n_after_end > _SUMMARY_STAYS_S * self.session.config.rate_hz

    def push(self, block: Block) -> None:
        if self.running:
            emg_uv = quantise(block.emg_uv)
            self.recorder.samples(emg_uv, block.button)
            self._record(self.session.push(emg_uv))
        else:
            self._n_after_end += len(block.emg_uv)

    def apply(self, command: Command) -> None:
        if self.running:
            self.recorder.command(command)
            self._record(self.session.apply(command))

    def set_paused(self, reason: PauseReason, paused: bool) -> None:
        if paused != (reason in self._paused):
            self._paused ^= {reason}
            self.apply(Pause(reason) if paused else Resume(reason))

    def revise(self, prescribed: Prescribed, order: Refresh) -> None:
        """Take a new prescription. Its sets wait, but a ban on standing ends the session now."""
        session, prescription = self.session, prescribed.prescription
        difficulty, exercise_id = session.difficulty, session.step.exercise.id
        if session.config.assessed_side:
            return
        before = difficulty.of(exercise_id), difficulty.sensitivity, difficulty.revision
        stands = any(each.exercise.standing for each in session.schedule.steps)
        if stands and not prescription.standing_allowed:
            self.apply(Stop())
        if prescribed.id != self._prescription_id:
            self._prescription_id = prescribed.id
            self.apply(Revise(prescribed.id, prescription))
        if order.difficulty or order.sensitivity:
            self.apply(Adjust(order.difficulty, order.sensitivity))
        after = difficulty.of(exercise_id), difficulty.sensitivity, difficulty.revision
        if after[0] != before[0]:
            self.told = "harder" if after[0] > before[0] else "easier"
        elif after != before:
            self.told = "changed"

    def turn(self, turn: TherapistButton) -> None:
        """Apply the Therapist button. Anyone can reach it, so it keeps to the prescribed bounds."""
        bounds = self.session.difficulty.prescription
        difficulty = turn.difficulty and min(max(turn.difficulty, bounds.easiest), bounds.hardest)
        self.apply(Adjust(difficulty, turn.sensitivity, turn.adaptive, this_session_only=True))

    def keep_company(self, company: CompanyChoice, guest: Role | None) -> None:
        if (game := self.tour) and self.running:
            game.tour.keep_company(company)
            game.tour.invite(guest)

    def guest_shot(self, meter: float) -> None:
        """Play the guest's ball. It reaches neither the session nor its record."""
        game = self.tour
        if game and game.tour.guest and self.running:
            game.tour.guest.play(meter, game.exercise_clubs[self.session.step.exercise.id].reach_m)

    def recalibrate(self) -> None:
        self.apply(Recalibrate())
        self.told = "recalibrate"

    def hurt(self, pain: int) -> None:
        """Take a report of pain. Strong pain ends the session, and any other makes it gentler."""
        self.worst_pain = max(self.worst_pain, pain)
        self.apply(Stop() if pain >= STRONG_PAIN else GoGently())

    def rate(self, question: str, value: int | None) -> None:
        """Record an answer after the session. None skips the question; the first answer stands."""
        if not self.running and question not in self.ratings:
            self.ratings[question] = value
            if value is not None:
                self.recorder.rating(question, value)
            if value and question == "pain":
                self.worst_pain = max(self.worst_pain, value)

    def _record(self, events: Sequence[GolfEvent]) -> None:
        self.recorder.events(events)
        self._notice_news()
        for event in events:
            if isinstance(event, Played):
                self._add_shot(event)
                # A repetition that was already under way still had the old lines.
                if event.repetition.task.challenge.revision == self.session.difficulty.revision:
                    self.told = None
            elif isinstance(event, Calibrated) and not event.calibration.from_play:
                self.told = None

    def _notice_news(self) -> None:
        session = self.session
        trial, given_up = session.calibrator.practice, session.schedule.given_up
        if trial and trial.number != (self.practice and self.practice.number):
            shot = self.game.practice_shot(session.step.assignment, trial.power)
            self.practice = PracticeBall(number=trial.number, shot=shot)
            self.going_on_without = None
        if given_up != self._given_up:
            self.going_on_without = min(given_up - self._given_up, default=None)
            self._given_up = given_up

    def _add_shot(self, played: PlayedShot) -> None:
        session = self.session
        assignments = session.config.prescription.allowed
        exercise = next(e for e in assignments if e.exercise == played.exercise_id).tailored()
        tiring = session.fatigue.spares_effort or played.calibration.low_warm_up
        advice = advice_for(played.repetition.score.hint, exercise, tiring=tiring)
        self.totals.add(played, advice, begins_set=session.schedule.n_played_in_step == 1)
        self.going_on_without = None
