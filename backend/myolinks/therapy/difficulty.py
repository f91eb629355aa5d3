"""What difficulty and sensitivity mean."""

from dataclasses import dataclass

EASIEST, HARDEST = 1, 10


@dataclass(frozen=True)
class Challenge:
    """What one repetition is measured against. Levels are 0 at rest and 1 at the benchmark."""

    difficulty: int = 5
    sensitivity: int = 5
    hold_s: float = 0.5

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
