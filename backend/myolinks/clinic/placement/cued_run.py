"""One run of cued rests and movements, read from a source and sent to the page as maps."""

import threading
from collections.abc import Mapping
from contextlib import closing, suppress

import numpy as np

from myolinks.bugs import explain_failure
from myolinks.clinic.placement.messages import Begin, Ended, Frame, Message, Opened, layout_of
from myolinks.emg.muscles import SIX_SENSORS, Side
from myolinks.emg.samples import Samples
from myolinks.errors import MyolinksError
from myolinks.grid.contractions import REST
from myolinks.grid.faults import ElectrodeFault
from myolinks.grid.hotspot import Hotspot, locate
from myolinks.grid.layout import Layout
from myolinks.grid.maps import MAPS_A_SECOND, Mapper, is_fault_review_due
from myolinks.recordings.array_files import LayoutFile
from myolinks.relay.send_queue import Outgoing, SendQueue
from myolinks.sources.cued_recording import Stage, cued_blocks, stages_for
from myolinks.sources.cues import Cue, send_cue
from myolinks.sources.source import Source, Stream

_REST_S, _MOVE_S = 3.0, 4.0
_DEVICE_TIMEOUT_S = 3.0  # how long to wait for a device that has stopped sending


def post(page: SendQueue, message: Message) -> None:
    page.post(Outgoing(message.model_dump_json()))


class CuedRun:
    def __init__(
        self,
        source: Source,
        begin: Begin,
        side: Side,
        page: SendQueue,
        overruled: Mapping[int, bool],
    ) -> None:
        """Prepare the run. The caller may change `overruled` while it goes on."""
        self._overruled = overruled
        self._source, self._begin, self._side, self._page = source, begin, side, page
        self._stages = stages_for(begin.movements, begin.repetitions, _REST_S, _MOVE_S)
        self._layout: Layout | None = None
        self._faults: dict[int, ElectrodeFault] = {}
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="placement", daemon=True)

    def start(self) -> None:
        self._stream = self._source.open()
        try:
            self._columns = self._choose_columns(self._stream)
        except MyolinksError:
            self._source.close()
            raise
        points = self._layout.points_mm.tolist() if self._layout else []
        n_maps = round(self._stages[-1].end_s * MAPS_A_SECOND)
        post(self._page, Opened(origin=self._stream.origin, points_mm=points, n_maps=n_maps))
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join(timeout=5)

    def _choose_columns(self, stream: Stream) -> list[int]:
        n_channels = len(stream.muscles)
        if array := self._begin.array:
            if stream.muscles_on(self._side).count(None) < n_channels <= len(SIX_SENSORS):
                raise MyolinksError(
                    f"These are {n_channels} ordinary sensors ({stream.name}), and no array; "
                    "choose 'spot by spot' above."
                )
            file = LayoutFile(array.name, tuple(array.channels), layout_of(array.points_mm))
            names = stream.names or [str(n + 1) for n in range(n_channels)]
            self._layout = file.fitted_to(names, f"these sensors ({stream.name})")
            return list(range(n_channels))
        muscle, muscles = self._begin.movements[0], stream.muscles_on(self._side)
        if muscle not in muscles:
            raise MyolinksError(
                f"No sensor here is set up for the {self._side} {muscle.label}; choose another."
            )
        return [muscles.index(muscle)]

    def _run(self) -> None:
        stream, problem = self._stream, ""
        blocks = cued_blocks(
            self._source, stream, self._stages, _ignore_cue_text, self._stopping, _DEVICE_TIMEOUT_S
        )
        try:
            with closing(self._source):
                mapper = Mapper(stream.rate_hz, len(self._columns), enveloped=stream.enveloped)
                for stage, block in blocks:
                    n_before = len(mapper.maps_uv)
                    for n, each in enumerate(mapper.push(block.emg_uv[:, self._columns]), 1):
                        self._post_map(mapper, stage, n_before + n, each)
                send_cue(self._source, Cue())
        except Exception as error:
            problem = explain_failure("Reading the sensors", error)
        post(self._page, Ended(problem=problem))

    def _post_map(self, mapper: Mapper, stage: Stage, n_maps: int, rms_uv: Samples) -> None:
        reviews = is_fault_review_due(n_maps)
        if reviews:
            self._faults = mapper.faults(self._layout)
        answered = n_maps / MAPS_A_SECOND > stage.clip_start_s
        message = Frame(
            cue=stage.label,
            label=stage.label if answered else "",
            rms_uv=rms_uv.round(2).tolist(),
            hotspot=None if stage.label == REST or not answered else self._hotspot(rms_uv),
            faults=self._faults if reviews else None,
        )
        post(self._page, message)

    def _hotspot(self, rms_uv: Samples) -> Hotspot | None:
        faulty = [self._overruled.get(n, n in self._faults) for n in range(len(rms_uv))]
        # Any problem is reported later, when the sites of the whole run are found.
        with suppress(MyolinksError):
            return locate(self._layout, np.where(faulty, np.nan, rms_uv)) if self._layout else None
        return None


def _ignore_cue_text(_words: str) -> None:
    """Ignore the text of a cue, because the page has its own wording."""
