"""Measures how long the watched muscle has been quiet before a movement."""

from myolinks.emg.frames import frames_in

_QUIET_UNDER = 0.3  # of its slider, on which the patient's own rest is 0
_RISE = 1 / frames_in(1.5)
# It falls more slowly than it rises, since the watched muscle may wake just ahead of the targets.
_FALL = _RISE / 2


class Calm:
    def __init__(self) -> None:
        self.share = 0.0  # from 0 to 1

    def push(self, watched_level: float) -> None:
        """Take a frame in which the targets are at rest."""
        step = _RISE if watched_level < _QUIET_UNDER else -_FALL
        self.share = min(max(self.share + step, 0.0), 1.0)
