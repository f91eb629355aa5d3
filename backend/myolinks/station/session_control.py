"""Starts, pauses and ends one patient's sessions. It is used on the station's thread alone."""

import logging
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime

from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.relay.orders import Refresh
from myolinks.sources.source import Block, Stream
from myolinks.station.idle_view import TourWishes, idle_view
from myolinks.station.live_session import LiveSession
from myolinks.station.messages import State, TroubleKind
from myolinks.station.player import Player
from myolinks.station.session_view import session_view
from myolinks.station.sleep_watch import SleepWatch
from myolinks.station.viewers import Viewers
from myolinks.store.preferences import Preferences
from myolinks.store.rows import Row, now
from myolinks.store.tables import SymptomRow
from myolinks.therapy.commands import Command, PauseReason, Stop
from myolinks.therapy.symptoms import STRONG_PAIN, Complaint

_log = logging.getLogger(__name__)

# It reads the patient from the database, and later calls back on the station's thread.
LoadPlayer = Callable[[Callable[[Player], None]], None]


@dataclass(frozen=True)
class Trouble:
    """Why play cannot go on. The page words the kind for the patient; the detail helps a carer."""

    kind: TroubleKind
    detail: str


class SessionControl:
    def __init__(
        self, player: Player, stream: Stream, preferences: Preferences, load_player: LoadPlayer
    ) -> None:
        self.stream = stream
        self.preferences = preferences
        self.viewers = Viewers()
        self.live: LiveSession | None = None
        self.device_trouble: Trouble | None = None
        self._bug: Trouble | None = None  # shown until the next start
        self._load_player = load_player
        self.wishes = TourWishes()
        self._wished_on = player.today.date
        self._player = player
        self._idle = idle_view(player, stream, preferences)
        self._patient_id = player.prescribed.patient_id
        self._day_ends_at: datetime | None = player.today.ends_at  # None while it is being read
        self._sleep_watch = SleepWatch()
        self._rows: list[Row] = []  # to be stored, besides those of the live session
        self._is_outdated = False  # the first screen no longer shows what is stored
        self._n_reports = 0
        self._was_running = False
        self._n_lost = 0  # samples, since the session began

    @property
    def running(self) -> bool:
        live = self.live
        return live is not None and live.running

    @property
    def state(self) -> State:
        """All that the page should show now."""
        update: dict[str, object] = {
            "preferences": self.preferences,
            "viewers": [*self.viewers.therapists],
        }
        if self.live:
            config = self.live.session.config
            side = config.assessed_side or config.prescription.side
            update |= {"session": session_view(self.live), "side": side}
            update |= {"trouble": None, "trouble_detail": None}
        if trouble := self.device_trouble or self._bug:
            update |= {"trouble": trouble.kind, "trouble_detail": trouble.detail}
        return self._idle.model_copy(update=update)

    def start(self, assessed_side: Side | None = None) -> None:
        n_reports = self._n_reports

        def begin(player: Player) -> None:
            # A report made while the patient was being read may forbid this session.
            if n_reports == self._n_reports:
                self._begin(player, assessed_side)

        self._load_player(begin)

    def refresh(self, order: Refresh) -> None:
        """Take up the prescription as it now stands, also in a session under way."""

        def revise(player: Player) -> None:
            self._show_player(player)
            if self.live:
                self.live.revise(player.prescribed, order)

        self._load_player(revise)

    def prefer(self, preferences: Preferences) -> None:
        before, self.preferences = self.preferences, preferences
        if preferences.company != before.company:
            self.wish(self.wishes)

    def wish(self, wishes: TourWishes) -> None:
        """Take a choice for the next session, and a change of company also for this one."""
        self.wishes, self._wished_on = wishes, self._player.today.date
        self._show_tour()
        if self.live:
            self.live.keep_company(self.preferences.company, wishes.guest)

    def push(self, block: Block) -> None:
        self.set_device_trouble(None)
        self._n_lost += block.n_lost
        if self.live:
            self.live.push(block)
            if self.live.stale:
                self.live = None

    def apply(self, command: Command) -> None:
        if self.live:
            self.live.apply(command)

    def set_paused(self, reason: PauseReason, paused: bool) -> None:
        if self.live:
            self.live.set_paused(reason, paused)

    def pause_if_unseen(self) -> None:
        assessment = bool(self.live and self.live.session.config.assessed_side)
        self.set_paused(PauseReason.AWAY, not self.viewers.can_lead(assessment=assessment))

    def set_device_trouble(self, trouble: Trouble | None) -> None:
        if trouble and trouble != self.device_trouble:
            _log.warning("%s", trouble.detail)
        self.device_trouble = trouble
        self.set_paused(PauseReason.DEVICE, trouble is not None)

    def set_stream(self, stream: Stream) -> None:
        if (stream.rate_hz, stream.muscles) != (self.stream.rate_hz, self.stream.muscles):
            self.apply(Stop())  # It is another card, so the filters and the clock no longer fit.
        self.stream = stream

    def complain(self, complaint: Complaint) -> None:
        """Record a fall, dizziness or feeling unwell, and go back to the first screen."""
        self._report(SymptomRow(symptom=complaint))
        self._show_day(complaints=[*dict.fromkeys([*self._idle.day.complaints, complaint])])
        self.apply(Stop())
        self.close_summary()

    def hurt(self, pain: int) -> None:
        self._report(SymptomRow(symptom="pain", pain=pain))
        self._show_pain(pain)
        if self.live:
            self.live.hurt(pain)

    def rate(self, question: str, value: int | None) -> None:
        if self.live:
            self.live.rate(question, value)
            self._show_pain(self.live.worst_pain)
            self._is_outdated |= question == "pain"

    def close_summary(self) -> None:
        if self.live and not self.running:
            self._rows += self.live.recorder.take_rows()
            self.live = None

    def take_rows(self) -> list[Row]:
        rows, self._rows = self._rows, []
        return rows + self.live.recorder.take_rows() if self.live else rows

    def follow_the_clock(self) -> None:
        """Notice a new day, and end a session that the computer has slept through.

        The patient may have left or moved the sensors, so Start goes on from there with a warm-up.
        """
        if self._sleep_watch.has_slept():
            self.apply(Stop())
            self.close_summary()
        if self._day_ends_at and now() >= self._day_ends_at:
            self._day_ends_at, self._is_outdated = None, True

    def abandon(self, error: Exception) -> LiveSession | None:
        """Go back to the first screen after a bug, and return the session that it cut short."""
        cause = str(error) if isinstance(error, MyolinksError) else type(error).__name__
        detail = f"Play was stopped by a fault in Myolinks ({cause}). Every shot shown is stored."
        live, self.live, self._bug = self.live, None, Trouble("bug", detail)
        return live

    def update_first_screen(self) -> None:
        """Read the patient again after a session, a report or midnight. Store the rows first."""
        was_running, self._was_running = self._was_running, self.running
        if was_running and not self.running:
            if self.live and self.live.tour and self.live.session.runner.n_played:
                self.wishes = replace(self.wishes, chosen=None)
            if self._n_lost:
                _log.warning("%d samples were lost on their way from the device.", self._n_lost)
            self._is_outdated = True
        if self._is_outdated:
            self._is_outdated = False
            self._load_player(self._show_player)

    def _report(self, row: SymptomRow) -> None:
        row.patient_id = self._patient_id
        if self.live and self.running and not self.live.session.step.any_exercise:
            row.exercise = self.live.session.step.exercise.id
        self._rows.append(row)
        self._n_reports += 1
        self._is_outdated = True

    def _show_pain(self, pain: int) -> None:
        if pain >= STRONG_PAIN:
            self._show_day(ended_by_pain=True)

    def _show_day(self, **changes: object) -> None:
        """Show a report in the same state that stores it, ahead of reading the patient again."""
        day = self._idle.day.model_copy(update=changes)
        self._idle = self._idle.model_copy(update={"day": day})

    def _show_tour(self) -> None:
        """Show the tour as now wished, and leave the rest, which may be newer than the player."""
        with suppress(MyolinksError):  # The first screen already says what is wrong with the plan.
            tour = idle_view(self._player, self.stream, self.preferences, self.wishes).tour
            self._idle = self._idle.model_copy(update={"tour": tour})

    def _show_player(self, player: Player) -> None:
        self._player, self._day_ends_at = player, player.today.ends_at
        if player.today.date != self._wished_on and not self.running:
            self.wishes = replace(self.wishes, guest=None)
        try:
            self._idle = idle_view(player, self.stream, self.preferences, self.wishes)
        except MyolinksError as error:  # The new prescription needs a sensor that is not here.
            self._idle = self._idle.model_copy(
                update={"trouble": "plan", "trouble_detail": str(error)}
            )

    def _begin(self, player: Player, assessed_side: Side | None) -> None:
        self._bug = None
        self._show_player(player)
        idle = self._idle
        may_play = idle.plan and not idle.trouble and not idle.day.ended_by_pain
        if self.running or not (may_play or assessed_side):
            return
        visit = player.visit(self.preferences.company, self.wishes.chosen)
        try:
            self.live = LiveSession(
                player, self.stream, self.preferences.mode, assessed_side, visit
            )
        except MyolinksError as error:  # These sensors allow no assessment, but play goes on.
            self._idle = self._idle.model_copy(update={"trouble_detail": str(error)})
            return
        self.live.keep_company(self.preferences.company, self.wishes.guest)
        self._n_lost = 0
        self.set_paused(PauseReason.DEVICE, self.device_trouble is not None)
        self.pause_if_unseen()
