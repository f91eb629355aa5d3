"""The warm-up, which calibrates an exercise: a moment of rest, then three trials."""

from enum import StrEnum

import numpy as np

from myolinks.emg.frames import Frame
from myolinks.emg.samples import Samples
from myolinks.recognition.signatures import Signature
from myolinks.therapy.calibration import Calibration, by_muscle, calibrate
from myolinks.therapy.channel_map import ChannelMap
from myolinks.therapy.detection.bursts import Movement
from myolinks.therapy.detection.trial_finder import TrialFinder


class Retry(StrEnum):
    """Why the patient is asked again."""

    NO_EFFORT = "no-effort"
    UNEVEN = "uneven"


class WarmUp:
    def __init__(self, channel_map: ChannelMap, rate_hz: float) -> None:
        self._channel_map = channel_map
        self._finder = TrialFinder(channel_map.columns(channel_map.targets), rate_hz)

    @property
    def resting(self) -> bool:
        return self._finder.resting

    @property
    def trials(self) -> int:
        return self._finder.n_found

    @property
    def retry(self) -> Retry | None:
        return Retry.NO_EFFORT if self._finder.unheard else None

    @property
    def unheard(self) -> Signature | None:
        if (unheard := self._finder.unheard) is None:
            return None
        rest, effort = (by_muscle(each, self._channel_map) for each in unheard)
        return Signature(self._channel_map.targets, rest, (effort,))

    def interrupt(self) -> None:
        self._finder.interrupt()

    def levels(self, frame: Frame) -> Samples:
        columns, rest_uv = (
            self._channel_map.columns(self._channel_map.muscles),
            self._finder.rest_uv,
        )
        if rest_uv is None:
            return np.zeros(len(columns))
        return np.asarray((np.maximum(frame.live_uv - rest_uv, 0) / (4 * rest_uv))[columns])

    def push(self, frame: Frame) -> tuple[Calibration, Movement] | None:
        trials = self._finder.push(frame)
        if trials is None:
            return None
        return calibrate(self._channel_map, trials.rest_uv, trials.bursts), trials.movement
