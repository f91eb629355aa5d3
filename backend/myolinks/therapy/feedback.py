"""What the patient is shown while a repetition is under way."""

from dataclasses import dataclass
from enum import StrEnum

from myolinks.emg.samples import Samples


class Feedback(StrEnum):
    FULL = "full"
    FADED = "faded"
    HIDDEN = "hidden"

    def shows_sliders(self, n_done: int, n_prescribed: int) -> bool:
        """Faded feedback shows every repetition at first, then every second, then every third."""
        if self is Feedback.FADED:
            return n_done % (1 + 3 * n_done // n_prescribed) == 0
        return self is Feedback.FULL


@dataclass(frozen=True)
class SliderReading:
    """Where the sliders are at one moment. Levels are 0 at rest and 1 at the benchmark."""

    sliders: Samples
    effort: float  # the targets together
    active: bool  # a repetition is under way
    held: float  # how much of the hold is done, 0 to 1
    calm: float = 0.0  # how long the watched muscle has been quiet before it, 0 to 1
