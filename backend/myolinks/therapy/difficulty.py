"""What difficulty and sensitivity mean."""

from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

EASIEST, HARDEST = 1, 10
OneToTen = Annotated[int, Field(ge=EASIEST, le=HARDEST)]


@dataclass(frozen=True)
class Challenge:
    """How hard one repetition is made. Levels are 0 at rest and 1 at the benchmark."""

    difficulty: int = 5
    sensitivity: int = 5
    hold_s: float = 0.5
    revision: int = 0  # how many new prescriptions have come during the session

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
