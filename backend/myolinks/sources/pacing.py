"""Keeps a source that has no hardware clock in step with real time."""

import time
from collections.abc import Callable

# After a longer stall, such as a closed laptop, start afresh instead of racing to catch up.
_MOST_BEHIND_S = 1.0


class Pacer:
    def __init__(
        self,
        speed: float = 1.0,
        clock: Callable[[], float] = time.monotonic,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self.speed = speed
        self._clock = clock
        self._sleep = sleep
        self._due_s: float | None = None

    def wait_for(self, duration_s: float) -> float:
        """Wait until `duration_s` more of signal is due, and return the time when it was due.

        Each wait is measured from the last due time, so late wake-ups do not accumulate.
        """
        now_s = self._clock()
        if self._due_s is None or now_s - self._due_s > _MOST_BEHIND_S:
            self._due_s = now_s
        self._due_s += duration_s / self.speed
        if self._due_s > now_s:
            self._sleep(self._due_s - now_s)
        return self._due_s
