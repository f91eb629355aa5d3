"""Joins the device, the session, the database and the pages.

All of a station's state belongs to one thread. The others hand it work through the inbox.
"""

import logging
import queue
import threading
from collections.abc import Callable
from functools import partial

from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.relay import orders
from myolinks.relay.hub import Endpoint, Hub, Presence
from myolinks.relay.send_queue import SendQueue
from myolinks.sources.acquisition import Acquisition
from myolinks.sources.cues import cue_for
from myolinks.sources.source import Block, Cue, Source, Stream
from myolinks.station import messages
from myolinks.station.broadcaster import Broadcaster, outgoing
from myolinks.station.database_worker import DatabaseWorker
from myolinks.station.live_session import LiveSession
from myolinks.station.player import Player, load_player
from myolinks.station.pushbutton import Pushbutton
from myolinks.station.scope import ScopeTrace
from myolinks.station.views import idle_view, levels_view, session_view
from myolinks.store.database import Database
from myolinks.store.preferences import Preferences, save_preferences
from myolinks.therapy.commands import PauseReason, Recalibrate, Skip, Stop
from myolinks.therapy.feedback import Reading
from myolinks.therapy.session import Session

_log = logging.getLogger(__name__)
_SILENCE_S = 2.5
_SILENT = "The device has stopped sending samples; check its cable."


class Station:
    def __init__(
        self,
        source: Source,
        stream: Stream,
        database: Database,
        player: Player,
        preferences: Preferences,
        hub: Hub,
    ) -> None:
        """Take over `source`, which is open and delivers `stream`."""
        self._source = source
        self.database = database
        self._stream, self.sensors_name = stream, stream.name
        self.patient_id = player.prescribed.patient_id
        # `bench latency` puts its own here, to set the classic envelope beside the live one.
        self.read_sliders: Callable[[Session], Reading] = Session.reading
        self._hub = hub
        self._preferences = preferences
        self._live: LiveSession | None = None
        self._device_trouble: str | None = None
        self._key_held = False
        self._n_lost = 0  # samples, since the session began
        self._pushbutton = Pushbutton()
        self._watching: list[SendQueue] = []  # the pages in sight, the latest last
        self._therapists: tuple[str, ...] = ()  # who are watching from afar
        self._scope: ScopeTrace | None = None
        self._state = self._idle = idle_view(player, stream, preferences)
        self._endpoint = Endpoint(
            self.patient_id, lambda order: self._inbox.put(partial(self._on_order, order))
        )
        self.broadcaster = Broadcaster(self._state, self._endpoint, hub)

        self._inbox: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._run, name="station", daemon=True)
        self._database_worker = DatabaseWorker(database, self._report_storage)
        self._acquisition = Acquisition(
            source,
            on_block=lambda block: self._inbox.put(partial(self._on_block, block)),
            on_loss=lambda cause: self._inbox.put(partial(self._set_device_trouble, cause)),
            on_reopen=lambda stream: self._inbox.put(partial(self._on_reopen, stream)),
        )

    @property
    def running_session_id(self) -> str | None:
        live = self._live
        return str(live.recorder.session_id) if live and live.running else None

    @property
    def in_use(self) -> bool:
        """Not by a session that its patient has walked away from."""
        live = self._live
        unfinished = live and (live.running or "pain" not in live.ratings)
        return bool(
            unfinished and (self._watching or (self.running_session_id and self._therapists))
        )

    def check_plan(self, player: Player) -> None:
        """Raise where these sensors could not play it."""
        idle_view(player, self._stream, self._preferences)

    def start(self) -> None:
        self.broadcaster.publish(self._state)
        self._database_worker.start()
        self._thread.start()
        self._acquisition.start()

    def stop(self) -> None:
        self._acquisition.stop()
        self._inbox.put(self._end_session)
        self._inbox.put(None)
        self._thread.join()
        self._database_worker.stop()
        self._hub.set_presence(self._endpoint, Presence.GONE)

    def submit(self, request: messages.Request, viewer: SendQueue) -> None:
        self._inbox.put(partial(self._on_request, request, viewer))

    def _run(self) -> None:
        while True:
            try:
                work = self._inbox.get(timeout=_SILENCE_S)
            except queue.Empty:
                work = partial(self._set_device_trouble, self._device_trouble or _SILENT)
            if work is None:
                return
            try:
                was_running = self.running_session_id
                work()
                self._publish()
                if was_running and not self.running_session_id:
                    self._after_session()
            except Exception:
                # A frozen page would leave the patient working for nothing: go back to the start.
                _log.exception("The session was ended by a fault in Myolinks.")
                self._live = None

    def _after_session(self) -> None:
        if self._n_lost:
            _log.warning("%d samples were lost on their way from the device.", self._n_lost)
        self._load_player(then=self._show_player)

    def _on_block(self, block: Block) -> None:
        self._set_device_trouble(None)
        self._n_lost += block.n_lost
        for down in self._pushbutton.push(block.button, self._stream.rate_hz):
            if self._watching:
                self._watching[-1].post(outgoing(messages.Button(down=down)))
        if live := self._live:
            live.push(block)
            if live.running:
                self.broadcaster.publish(levels_view(self.read_sliders(live.session)))
                if self._scope and (frame := self._scope.push(block.emg_uv)):
                    self.broadcaster.publish(frame)
            elif live.stale:
                self._live = None

    def _set_device_trouble(self, cause: str | None) -> None:
        if cause and cause != self._device_trouble:
            _log.warning("%s", cause)
        self._device_trouble = cause
        self._set_paused(PauseReason.DEVICE, cause is not None)

    def _on_reopen(self, stream: Stream) -> None:
        if (stream.rate_hz, stream.muscles) != (self._stream.rate_hz, self._stream.muscles):
            self._end_session()  # Another card: the filters and the clock no longer fit.
        self._stream = stream

    def _on_request(self, request: messages.Request, viewer: SendQueue) -> None:
        match request:
            case messages.Action():
                self._act(request)
            case messages.KeyHeld():
                self._key_held = request.held
            case messages.Seen():
                others = [each for each in self._watching if each is not viewer]
                self._watching = [*others, viewer] if request.visible else others
                self._pause_if_unseen()
            case messages.Prefer():
                self._prefer(request.preferences)
            case messages.Turn() if self._live:
                self._live.turn(request)
            case messages.Rate() if self._live:
                self._live.rate(request.question, request.value)

    def _act(self, action: messages.Action) -> None:
        match action.type:
            case "start":
                self._load_player(then=self._begin_session)
            case "leave" if not self.running_session_id:
                self._live = None
            case "pause":
                self._set_paused(PauseReason.PLAYER, True)
            case "resume":
                # Also from a therapist's pause, since they may have lost their connection.
                self._set_paused(PauseReason.PLAYER, False)
                self._set_paused(PauseReason.THERAPIST, False)
            case "recalibrate" if self._live:
                self._live.apply(Recalibrate())
            case "stop":
                self._end_session()

    def _on_order(self, order: orders.Order) -> None:
        match order:
            case orders.Viewers():
                self._therapists = order.names
                self._pause_if_unseen()
            case orders.Refresh():
                self._load_player(then=partial(self._refresh, order))
            case orders.Assess():
                self._load_player(then=partial(self._begin_session, assessed_side=order.side))
            case orders.Act(type="pause" | "resume"):
                # Only the patient ends a pause of their own: they may have sat down.
                self._set_paused(PauseReason.THERAPIST, order.type == "pause")
            case orders.Act(type="recalibrate") if self._live:
                self._live.recalibrate()
            case orders.Act(type="skip") if self._live:
                self._live.apply(Skip())
            case orders.Act(type="stop"):
                self._end_session()

    def _refresh(self, order: orders.Refresh, player: Player) -> None:
        self._show_player(player)
        if self._live:
            self._live.revise(player.prescribed, order)

    def _prefer(self, preferences: Preferences) -> None:
        if preferences != self._preferences:
            self._preferences = preferences
            self._database_worker.change(
                lambda db: save_preferences(db, self.patient_id, preferences)
            )

    def _load_player(self, then: Callable[[Player], None]) -> None:
        self._database_worker.read(
            lambda db: load_player(db, self.patient_id),
            then=lambda player: self._inbox.put(partial(then, player)),
        )

    def _show_player(self, player: Player) -> None:
        try:
            self._idle = idle_view(player, self._stream, self._preferences)
        except MyolinksError as error:  # The new plan needs a sensor that is not here.
            self._idle = self._idle.model_copy(
                update={"trouble": "plan", "trouble_detail": str(error)}
            )

    def _begin_session(self, player: Player, assessed_side: Side | None = None) -> None:
        self._show_player(player)
        if self.running_session_id or (self._idle.trouble and not assessed_side):
            return
        try:
            self._live = LiveSession(player, self._stream, self._preferences.mode, assessed_side)
        except MyolinksError as error:  # These sensors allow no assessment; play goes on.
            self._idle = self._idle.model_copy(update={"trouble_detail": str(error)})
            return
        self._n_lost = 0
        self._scope = ScopeTrace(self._stream) if assessed_side else None
        self._set_paused(PauseReason.DEVICE, self._device_trouble is not None)
        self._pause_if_unseen()

    def _pause_if_unseen(self) -> None:
        """An assessment can be led from the therapist's page alone."""
        self._set_paused(
            PauseReason.AWAY, not (self._watching or (self._scope and self._therapists))
        )

    def _end_session(self) -> None:
        if self._live:
            self._live.apply(Stop())

    def _set_paused(self, reason: PauseReason, paused: bool) -> None:
        if self._live:
            self._live.set_paused(reason, paused)

    def _report_storage(self, cause: str | None) -> None:
        """Runs on the journal's thread: newer states are held up behind the rows that failed."""
        self._inbox.put(partial(self._set_paused, PauseReason.STORAGE, cause is not None))
        # Once it is over, back to any other trouble that still holds.
        trouble = {
            "trouble": "storage" if cause else self._state.trouble,
            "trouble_detail": cause or self._state.trouble_detail,
        }
        self.broadcaster.publish(self.broadcaster.state.model_copy(update=trouble))

    def _publish(self) -> None:
        live = self._live
        self._source.cue(cue_for(live.session, key_held=self._key_held) if live else Cue())
        rows = live.recorder.take_rows() if live else []
        update: dict[str, object] = {
            "preferences": self._preferences,
            "watchers": [*self._therapists],
        }
        if live:
            side = live.session.setup.assessed_side or live.session.setup.prescription.side
            update |= {"session": session_view(live), "side": side}
            update |= {"trouble": None, "trouble_detail": None}
        if self._device_trouble:
            update |= {"trouble": "device", "trouble_detail": self._device_trouble}
        state = self._idle.model_copy(update=update)
        if rows or state != self._state:
            self._state = state
            self._database_worker.write(rows, then=partial(self.broadcaster.publish, state))
