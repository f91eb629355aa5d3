"""Starts, pauses and ends one patient's sessions. It is used on the station's thread alone."""

import logging
from collections.abc import Callable
from dataclasses import dataclass

from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.relay.orders import Refresh
from myolinks.sources.source import Block, Stream
from myolinks.station.live_session import LiveSession
from myolinks.station.messages import State, TroubleKind
from myolinks.station.player import Player
from myolinks.station.viewers import Viewers
from myolinks.station.views import idle_view, session_view
from myolinks.store.preferences import Preferences
from myolinks.therapy.commands import Command, PauseReason, Stop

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
        self._idle = idle_view(player, stream, preferences)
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
        self._load_player(lambda player: self._begin(player, assessed_side))

    def refresh(self, order: Refresh) -> None:
        """Take up the prescription as it now stands, also in a session under way."""

        def revise(player: Player) -> None:
            self._show_player(player)
            if self.live:
                self.live.revise(player.prescribed, order)

        self._load_player(revise)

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

    def close_summary(self) -> None:
        if not self.running:
            self.live = None

    def abandon(self, error: Exception) -> LiveSession | None:
        """Go back to the first screen after a bug, and return the session that it cut short."""
        cause = str(error) if isinstance(error, MyolinksError) else type(error).__name__
        detail = f"Play was stopped by a fault in Myolinks ({cause}). Every shot shown is stored."
        live, self.live, self._bug = self.live, None, Trouble("bug", detail)
        return live

    def notice_end(self) -> None:
        """Once a session has ended, bring the first screen's progress up to date."""
        was_running, self._was_running = self._was_running, self.running
        if was_running and not self.running:
            if self._n_lost:
                _log.warning("%d samples were lost on their way from the device.", self._n_lost)
            self._load_player(self._show_player)

    def _show_player(self, player: Player) -> None:
        try:
            self._idle = idle_view(player, self.stream, self.preferences)
        except MyolinksError as error:  # The new prescription needs a sensor that is not here.
            self._idle = self._idle.model_copy(
                update={"trouble": "plan", "trouble_detail": str(error)}
            )

    def _begin(self, player: Player, assessed_side: Side | None) -> None:
        self._bug = None
        self._show_player(player)
        if self.running or (self._idle.trouble and not assessed_side):
            return
        try:
            self.live = LiveSession(player, self.stream, self.preferences.mode, assessed_side)
        except MyolinksError as error:  # These sensors allow no assessment, but play goes on.
            self._idle = self._idle.model_copy(update={"trouble_detail": str(error)})
            return
        self._n_lost = 0
        self.set_paused(PauseReason.DEVICE, self.device_trouble is not None)
        self.pause_if_unseen()
