"""Who can keep the player company."""

from dataclasses import dataclass
from typing import Literal

RivalId = Literal[
    "greenkeeper",
    "captain",
    "caddie",
    "professional",
    "secretary",
    "starter",
    "champion",
    "ranger",
    "steward",
    "architect",
]
# "rival" is a club character, and now and then the ghost. "partner" is one on the player's side.
CompanyChoice = Literal["rival", "ghost", "partner", "alone"]
Companion = RivalId | Literal["ghost", "guest"]
Role = Literal["opponent", "partner"]


@dataclass(frozen=True)
class Style:
    """How a character plays. It shapes their card and their shots, and never their total."""

    length: float  # of the drive, as a share of a good one
    swings: int  # how many holes are a stroke better, with as many a stroke worse
    finish: int  # 1 plays the last holes best, and -1 the first
    drift: int  # the side to which they miss: -1 is left


STYLES: dict[RivalId, Style] = {
    "greenkeeper": Style(0.88, 0, 0, 1),
    "captain": Style(1.08, 3, 0, -1),
    "caddie": Style(0.95, 1, 1, 1),
    "professional": Style(1.1, 1, -1, -1),
    "secretary": Style(0.85, 0, 1, -1),
    "starter": Style(1.0, 2, -1, 1),
    "champion": Style(1.05, 2, 1, 1),
    "ranger": Style(1.12, 3, -1, 1),
    "steward": Style(0.9, 1, 0, -1),
    "architect": Style(0.98, 2, 0, 1),
}
