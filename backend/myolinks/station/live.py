"""A session that is being played and recorded."""

from myolinks.sources.source import Block, Stream
from myolinks.store.packing import quantise
from myolinks.store.patients import Prescribed
from myolinks.store.recorder import Recorder
from myolinks.therapy.commands import Command, Pause, PauseReason, Resume
from myolinks.therapy.session import Phase, Session, Setup


class LiveSession:
    """Whatever reaches the session also reaches its record, so the two cannot part."""

    def __init__(self, prescribed: Prescribed, setup: Setup, stream: Stream) -> None:
        self.session = Session(setup)
        self.recorder = Recorder(prescribed, setup, stream.origin, stream.name)
        self._paused: set[PauseReason] = set()

    @property
    def running(self) -> bool:
        return self.session.phase is not Phase.SUMMARY

    def push(self, block: Block) -> None:
        if self.running:
            emg_uv = quantise(block.emg_uv)
            self.recorder.samples(emg_uv, block.button)
            self.recorder.events(self.session.push(emg_uv))

    def apply(self, command: Command) -> None:
        if self.running:
            self.recorder.command(command)
            self.recorder.events(self.session.apply(command))

    def set_paused(self, reason: PauseReason, paused: bool) -> None:
        if paused != (reason in self._paused):
            self._paused ^= {reason}
            self.apply(Pause(reason) if paused else Resume(reason))
