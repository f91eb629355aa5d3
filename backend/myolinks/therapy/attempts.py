"""Follows the repetitions of one set, against a known calibration."""

from myolinks.emg.frames import Frame
from myolinks.therapy.bursts import BurstDetector
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.difficulty import Challenge
from myolinks.therapy.exercises import Wiring
from myolinks.therapy.feedback import HoldMeter, Reading
from myolinks.therapy.repetitions import Repetition, measure

# Under this the leg is at rest, and no part of a repetition has been seen yet.
_AT_REST = 0.25


class Attempts:
    def __init__(
        self, wiring: Wiring, calibration: Calibration, rate_hz: float, challenge: Challenge
    ) -> None:
        self.challenge = challenge
        self._wiring = wiring
        self._calibration = calibration
        self._columns = wiring.columns(calibration.muscles)
        self._detector = BurstDetector(calibration.drive(wiring), rate_hz)
        self._meter = HoldMeter(challenge)

    def push(self, frame: Frame, wanted: Challenge) -> Repetition | None:
        """A repetition keeps the challenge that it began with; `wanted` waits for the next."""
        source_uv = frame.trend_uv if self.challenge.putt else frame.envelope_uv
        levels = self._calibration.activation(source_uv[self._columns])
        targets = levels[: len(self._calibration.targets)]
        if not self._detector.active and (wanted != self.challenge or targets.max() < _AT_REST):
            self._begin(wanted)
        self._meter.push(targets)
        burst = self._detector.push(frame)
        active = self._detector.active
        self.reading = Reading(levels, float(targets.mean()), active, active * self._meter.held)
        if burst is None:
            return None
        repetition = measure(burst, self._wiring, self._calibration, self.challenge)
        self._begin(self.challenge)
        return repetition

    @property
    def active(self) -> bool:
        return self._detector.active

    def _begin(self, challenge: Challenge) -> None:
        self.challenge = challenge
        self._meter = HoldMeter(challenge)
