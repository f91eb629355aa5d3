"""Joins the device, the session, the database and the pages.

All of a station's state belongs to one thread. The others hand it work through the inbox.
"""

import logging
import queue
import threading
from collections.abc import Callable
from functools import partial

from myolinks.sources.source import Block, Cue, Source, Stream, cue_for
from myolinks.station.acquisition import Acquisition
from myolinks.station.audience import Audience
from myolinks.station.journal import Journal
from myolinks.station.live import LiveSession
from myolinks.station.messages import Action, Drive, Levels, Request, State
from myolinks.station.views import dose_view, session_view
from myolinks.store.database import Database
from myolinks.store.patients import Prescribed
from myolinks.therapy.commands import PauseReason, Stop
from myolinks.therapy.session import Setup

_log = logging.getLogger(__name__)
_SILENCE_S = 2.5
_SILENT = "The device has stopped sending samples; check its cable."


class Station:
    def __init__(
        self, source: Source, stream: Stream, database: Database, prescribed: Prescribed
    ) -> None:
        """Take over `source`, which is open and delivers `stream`."""
        self._source = source
        self._stream = stream
        self._prescribed = prescribed
        self._live: LiveSession | None = None
        self._device_trouble: str | None = None
        self._key_held = False
        self._state = self._describe()
        self.audience = Audience(self._state)

        self._inbox: queue.SimpleQueue[Callable[[], None] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._run, name="station", daemon=True)
        self._journal = Journal(database, self._report_storage)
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

    def start(self) -> None:
        self._journal.start()
        self._thread.start()
        self._acquisition.start()

    def stop(self) -> None:
        self._acquisition.stop()
        self._inbox.put(self._end_session)
        self._inbox.put(None)
        self._thread.join()
        self._journal.stop()

    def submit(self, request: Request) -> None:
        self._inbox.put(partial(self._on_request, request))

    def _run(self) -> None:
        while True:
            try:
                work = self._inbox.get(timeout=_SILENCE_S)
            except queue.Empty:
                work = partial(self._set_device_trouble, self._device_trouble or _SILENT)
            if work is None:
                return
            try:
                work()
                self._publish()
            except Exception:
                # A frozen page would leave the patient working for nothing: go back to the start.
                _log.exception("The session was ended by a fault in Myolinks.")
                self._live = None

    def _on_block(self, block: Block) -> None:
        self._set_device_trouble(None)
        if self._live and self._live.running:
            self._live.push(block)
            self.audience.publish(Levels(values=self._live.session.levels().round(3).tolist()))

    def _set_device_trouble(self, cause: str | None) -> None:
        if cause and cause != self._device_trouble:
            _log.warning("%s", cause)
        self._device_trouble = cause
        self._set_paused(PauseReason.DEVICE, cause is not None)

    def _on_reopen(self, stream: Stream) -> None:
        if (stream.rate_hz, stream.muscles) != (self._stream.rate_hz, self._stream.muscles):
            self._end_session()  # Another card: the filters and the clock no longer fit.
        self._stream = stream

    def _on_request(self, request: Request) -> None:
        idle = self._live is None or not self._live.running
        match request:
            case Action(type="start") if idle:
                self._begin_session()
            case Action(type="leave") if idle:
                self._live = None
            case Action(type="pause" | "resume"):
                self._set_paused(PauseReason.PLAYER, request.type == "pause")
            case Action(type="stop"):
                self._end_session()
            case Drive():
                self._key_held = request.held

    def _begin_session(self) -> None:
        setup = Setup(self._prescribed.prescription, self._stream.rate_hz, self._stream.muscles)
        self._live = LiveSession(self._prescribed, setup, self._stream)
        self._set_paused(PauseReason.DEVICE, self._device_trouble is not None)

    def _end_session(self) -> None:
        if self._live:
            self._live.apply(Stop())

    def _set_paused(self, reason: PauseReason, paused: bool) -> None:
        if self._live:
            self._live.set_paused(reason, paused)

    def _report_storage(self, cause: str | None) -> None:
        """Runs on the journal's thread: newer states are held up behind the rows that failed."""
        self._inbox.put(partial(self._set_paused, PauseReason.STORAGE, cause is not None))
        trouble = {"trouble": cause and "storage", "trouble_detail": cause}
        self.audience.publish(self.audience.state.model_copy(update=trouble))

    def _publish(self) -> None:
        live = self._live
        self._source.cue(cue_for(live.session, key_held=self._key_held) if live else Cue())
        rows = live.recorder.take_rows() if live else []
        state = self._describe()
        if rows or state != self._state:
            self._state = state
            self._journal.write(rows, then=partial(self.audience.publish, state))

    def _describe(self) -> State:
        live = self._live
        return State(
            origin=self._stream.origin,
            plan=[dose_view(each) for each in self._prescribed.prescription.assignments],
            trouble="device" if self._device_trouble else None,
            trouble_detail=self._device_trouble,
            session=live and session_view(live.session, str(live.recorder.session_id)),
        )
