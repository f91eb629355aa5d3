"""What difficulty and sensitivity mean."""

from dataclasses import dataclass, replace
from typing import Annotated, Self

from pydantic import Field

EASIEST, HARDEST = 1, 10
OneToTen = Annotated[int, Field(ge=EASIEST, le=HARDEST)]

PUTT_LEVEL = 0.65
# Any effort passes through the band on its way up and down; a shorter hold would count that.
_LEAST_PUTT_HOLD_S = 1.0


@dataclass(frozen=True)
class Challenge:
    """What one repetition is measured against. Levels are 0 at rest and 1 at the benchmark."""

    difficulty: int = 5
    sensitivity: int = 5
    hold_s: float = 0.5
    putt: bool = False
    revision: int = 0  # how many new prescriptions have come during the session

    def as_putt(self) -> Self:
        return replace(self, hold_s=max(self.hold_s, _LEAST_PUTT_HOLD_S), putt=True)

    @property
    def band(self) -> tuple[float, float]:
        """Where a putt holds the mean of the targets: from 0.42 wide to 0.24."""
        half = 0.21 - 0.01 * (self.difficulty - EASIEST)
        return PUTT_LEVEL - half, PUTT_LEVEL + half

    @property
    def line(self) -> float:
        """The level for each target to pass: from 0.4 to 1.12."""
        return 0.4 + 0.08 * (self.difficulty - EASIEST)

    @property
    def ceiling(self) -> float:
        """The level for the watched muscle to stay under: from 1.4 to 0.68."""
        return 1.4 - 0.08 * (self.difficulty - EASIEST)

    @property
    def steepness(self) -> float:
        """The power by which a part of the score falls on the wrong side of its line."""
        return 0.25 * (self.sensitivity + 1)
