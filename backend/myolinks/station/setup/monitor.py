"""Shows a device's live channels on the set-up page. No station runs meanwhile."""

from myolinks.relay.send_queue import Outgoing, SendQueue
from myolinks.sources.acquisition import Acquisition
from myolinks.sources.sensor_setup import SensorSetup
from myolinks.sources.source import Block, Source, Stream
from myolinks.station.broadcaster import outgoing
from myolinks.station.messages import Refusal
from myolinks.station.scope import ScopeTrace
from myolinks.station.setup.messages import Connected, Input, Traffic


class Monitor:
    def __init__(
        self, spec: str, source: Source, saved: SensorSetup | None, page: SendQueue
    ) -> None:
        self.spec = spec
        self.source = source
        self._saved = saved if saved and saved.source == spec else None
        self._page = page
        self._n_lost = 0
        self._acquisition = Acquisition(
            source, self._on_block, self._on_loss, self._on_loss, self._on_open
        )

    def start(self) -> None:
        self._on_open(self.source.open())
        self._acquisition.start()

    def stop(self) -> None:
        self._acquisition.stop()
        self._on_loss("The sensors were taken over by another page; press Connect to go on.")

    def _on_open(self, stream: Stream) -> None:
        self.stream, self._scope = stream, ScopeTrace(stream)
        count = len(stream.muscles)
        if self._saved and len(self._saved.channels) == count:
            stream = self._saved.applied_to(stream)
        inputs = [
            Input(name=name, muscle=muscle, side=side)
            for name, muscle, side in zip(
                stream.names or [f"Channel {n + 1}" for n in range(count)],
                stream.muscles,
                stream.sides or [None] * count,
                strict=True,
            )
        ]
        facts = Connected(
            name=stream.name, origin=stream.origin, rate_hz=stream.rate_hz, inputs=inputs
        )
        self._page.post(Outgoing(facts.model_dump_json()))

    def _on_block(self, block: Block) -> None:
        self._n_lost += block.n_lost
        if scope := self._scope.push(block.emg_uv):
            traffic = Traffic(scope=scope, n_lost=self._n_lost)
            self._page.post(Outgoing(traffic.model_dump_json(), traffic.type))

    def _on_loss(self, cause: str) -> None:
        self._page.post(outgoing(Refusal(message=cause)))
