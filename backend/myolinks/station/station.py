"""Connects one patient's session to the device, the database and the pages."""

from collections.abc import Callable

from myolinks.games.game import GolfSession
from myolinks.relay.hub import Endpoint, Hub, Presence
from myolinks.relay.orders import Order, Refresh
from myolinks.relay.send_queue import SendQueue
from myolinks.sources.acquisition import Acquisition
from myolinks.sources.cues import Cue, cue_for, send_cue
from myolinks.sources.source import Block, Source, Stream
from myolinks.station import messages
from myolinks.station.broadcaster import Broadcaster, outgoing
from myolinks.station.database_worker import DatabaseWorker
from myolinks.station.idle_view import idle_view
from myolinks.station.player import Player, load_player
from myolinks.station.pushbutton import Pushbutton
from myolinks.station.requests_and_orders import take_order, take_request
from myolinks.station.session_control import SessionControl, Trouble
from myolinks.station.session_view import levels_view
from myolinks.station.slider_feed import SliderFeed
from myolinks.station.state_publisher import StatePublisher
from myolinks.station.station_thread import StationThread
from myolinks.store.database import Database
from myolinks.store.preferences import Preferences, preferences_of, save_preferences
from myolinks.therapy.commands import PauseReason, Stop
from myolinks.therapy.feedback import SliderReading
from myolinks.therapy.sliders import read_sliders
from myolinks.therapy.symptoms import STRONG_PAIN

_SILENT = Trouble("device", "The device has stopped sending samples; check its cable.")


class Station:
    """Its public methods may be called from any thread."""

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
        self.database = database
        self.sensors_name = stream.name
        self.patient_id = player.prescribed.patient_id
        # `bench latency` puts its own here, to set the classic envelope beside the live one.
        self.read_sliders: Callable[[GolfSession], SliderReading] = read_sliders
        self._source = source
        self._hub = hub
        self._key_held = False
        self._is_between_frames = False  # the last job was a block that changed only the sliders
        self._slider_feed = SliderFeed()
        self._pushbutton = Pushbutton()
        self._thread = thread = StationThread()
        self._control = control = SessionControl(player, stream, preferences, self._load_player)
        self._endpoint = Endpoint(self.patient_id, thread.caller(self._on_order))
        self.broadcaster = Broadcaster(control.state, self._endpoint, hub)
        self._database_worker = DatabaseWorker(
            database, self._on_storage_trouble, thread.caller(self._on_bug)
        )
        self._publisher = StatePublisher(self.broadcaster, self._database_worker)
        self._acquisition = Acquisition(
            source,
            on_block=thread.caller(self._on_block),
            on_loss=lambda cause: thread.call(control.set_device_trouble, Trouble("device", cause)),
            on_bug=lambda cause: thread.call(control.set_device_trouble, Trouble("driver", cause)),
            on_reopen=thread.caller(control.set_stream),
        )

    @property
    def running_session_id(self) -> str | None:
        live = self._control.live
        return str(live.recorder.session_id) if live and live.running else None

    @property
    def in_use(self) -> bool:
        """Whether someone is using the sensors. An abandoned session does not count."""
        live, viewers = self._control.live, self._control.viewers
        unfinished = live and (
            live.running or not ("pain" in live.ratings or live.worst_pain >= STRONG_PAIN)
        )
        return bool(
            unfinished and (viewers.pages or (self._control.running and viewers.therapists))
        )

    def check_playable(self, player: Player) -> None:
        """Raise MyolinksError where these sensors could not play this patient's prescription."""
        idle_view(player, self._control.stream, self._control.preferences)

    def start(self) -> None:
        self.broadcaster.publish(self.broadcaster.state)
        self._database_worker.start()
        self._thread.start(self._publish, self._on_silence, self._on_bug)
        self._acquisition.start()

    def stop(self) -> None:
        self._acquisition.stop()
        self._thread.call(self._control.apply, Stop())
        self._thread.stop()
        self._database_worker.stop()
        self._hub.set_presence(self._endpoint, Presence.GONE)

    def submit(self, request: messages.Request, page: SendQueue) -> None:
        self._thread.call(self._on_request, request, page)

    def _on_request(self, request: messages.Request, page: SendQueue) -> None:
        if isinstance(request, messages.KeyHeld):
            self._key_held = request.held
        elif isinstance(request, messages.Prefer):
            self._prefer(request.preferences)
        else:
            take_request(self._control, request, page)

    def _on_order(self, order: Order) -> None:
        take_order(self._control, order)
        if isinstance(order, Refresh):
            self._reload_preferences()

    def _reload_preferences(self) -> None:
        """Take up settings that have come from another station, unless the patient is quicker."""
        shown = self._control.preferences

        def show(stored: Preferences) -> None:
            if self._control.preferences is shown:
                self._control.prefer(stored)

        self._database_worker.read(
            lambda db: preferences_of(db, self.patient_id), self._thread.caller(show)
        )

    def _prefer(self, preferences: Preferences) -> None:
        if preferences != self._control.preferences:
            self._control.prefer(preferences)
            self._database_worker.change(
                lambda db: save_preferences(db, self.patient_id, preferences)
            )

    def _on_block(self, block: Block) -> None:
        control = self._control
        for down in self._pushbutton.push(block.button, control.stream.rate_hz):
            if control.viewers.pages:
                control.viewers.pages[-1].post(outgoing(messages.Button(down=down)))
        frame_before = control.live and control.live.session.frame
        control.push(block)
        if (live := control.live) and live.running:
            self._is_between_frames = live.session.frame is frame_before
            levels = levels_view(self.read_sliders(live.session))
            if self._slider_feed.is_due(levels, len(block.emg_uv) / control.stream.rate_hz):
                self.broadcaster.show(levels)
            if not self._is_between_frames:
                self.broadcaster.relay(levels)
            if live.scope and (frame := live.scope.push(block.emg_uv)):
                self.broadcaster.relay(frame)

    def _on_silence(self) -> None:
        self._control.set_device_trouble(self._control.device_trouble or _SILENT)

    def _on_storage_trouble(self, cause: str | None) -> None:
        """Pause or resume for the database. This runs on the database worker's thread."""
        self._thread.call(self._control.set_paused, PauseReason.STORAGE, cause is not None)
        self._publisher.show_storage_trouble(cause)

    def _on_bug(self, error: Exception) -> None:
        """End the session and say so, since a frozen page has the patient working for nothing."""
        if live := self._control.abandon(error):
            live.recorder.cut_short()
            rows, session_id = live.recorder.take_rows(), live.recorder.session_id
            self._database_worker.write(rows, session_id, then=lambda: None)

    def _load_player(self, then: Callable[[Player], None]) -> None:
        self._database_worker.read(
            lambda db: load_player(db, self.patient_id), self._thread.caller(then)
        )

    def _publish(self) -> None:
        control = self._control
        control.follow_the_clock()
        live, is_unchanged, self._is_between_frames = control.live, self._is_between_frames, False
        if not is_unchanged:
            session_id = live.recorder.session_id if live else None
            self._publisher.publish(control.state, control.take_rows(), session_id)
        send_cue(self._source, cue_for(live.session, key_held=self._key_held) if live else Cue())
        control.update_first_screen()
