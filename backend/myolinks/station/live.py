"""A session that is being played and recorded."""

from collections.abc import Sequence

from myolinks.golf.shot import Club
from myolinks.sources.source import Block, Stream
from myolinks.station.player import Player
from myolinks.store.packing import quantise
from myolinks.store.recorder import Recorder
from myolinks.therapy.commands import Command, Pause, PauseReason, Resume
from myolinks.therapy.events import Event, Played
from myolinks.therapy.plan import Mode
from myolinks.therapy.session import Phase, Session

# A summary that nobody closed must not greet the patient tomorrow.
_SUMMARY_STAYS_S = 30 * 60


class LiveSession:
    """Whatever reaches the session also reaches its record, so the two cannot part."""

    def __init__(self, player: Player, stream: Stream, mode: Mode) -> None:
        setup = player.setup(stream, mode)
        self.session = Session(setup)
        self.recorder = Recorder(player.prescribed, setup, stream.origin, stream.name)
        self.last: Played | None = None
        self.last_was_longest = False
        self.longest_m = dict(player.history.longest_m)
        self.longest_today_m = 0.0
        self.score_sum = 0.0
        self.ratings: dict[str, int | None] = {}
        self._paused: set[PauseReason] = set()
        self._n_after_end = 0

    @property
    def running(self) -> bool:
        return self.session.phase is not Phase.SUMMARY

    @property
    def stale(self) -> bool:
        return self._n_after_end > _SUMMARY_STAYS_S * self.session.setup.rate_hz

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

    def _tally(self, played: Played) -> None:
        self.last, self.last_was_longest = played, False
        self.score_sum += played.repetition.score.total
        club, distance_m = played.shot.club, played.shot.distance_m
        if club is not Club.PUTTER:
            before_m = self.longest_m.get(club)
            self.last_was_longest = before_m is not None and distance_m >= before_m + 1
            self.longest_m[club] = max(distance_m, before_m or 0)
            self.longest_today_m = max(self.longest_today_m, distance_m)
