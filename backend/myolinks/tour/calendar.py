"""The twelve weeks of a season, and how turning up moves the player through them."""

from dataclasses import dataclass
from typing import get_args

from myolinks.golf.courses import COURSES
from myolinks.golf.hole import CourseId
from myolinks.tour.cast import RivalId
from myolinks.tour.results import ChallengeId

WEEKS = 12
DAYS = 7 * WEEKS
_CHALLENGES: dict[int, ChallengeId] = {
    1: "longest-drive",
    2: "target-greens",
    4: "putting-ladder",
    6: "bucket",
}
_WEEKS_WITH_A_RIVAL = (1, 2, 4, 6, 8, 10, 12)
_A_WEEKEND = 3  # days from Friday to Monday


@dataclass(frozen=True)
class Week:
    """What one week brings."""

    season: int
    number: int

    @classmethod
    def of_day(cls, day: int) -> "Week":
        """Return the week of a day of the tour. Days count from 1, and on through the seasons."""
        seasons, weeks = divmod((day - 1) // 7, WEEKS)
        return cls(seasons + 1, weeks + 1)

    @property
    def course(self) -> CourseId:
        return list(COURSES)[(self.number - 1) // 2]

    @property
    def opens_course(self) -> bool:
        return self.number % 2 == 1

    @property
    def challenge(self) -> ChallengeId | None:
        return _CHALLENGES.get(self.number) if self.season == 1 else None

    @property
    def rival(self) -> RivalId | None:
        """The character who joins. A season goes on in the cast from where the last one stopped."""
        if self.number not in _WEEKS_WITH_A_RIVAL:
            return None
        cast: tuple[RivalId, ...] = get_args(RivalId)
        before = (self.season - 1) * len(_WEEKS_WITH_A_RIVAL)
        return cast[(before + _WEEKS_WITH_A_RIVAL.index(self.number)) % len(cast)]

    @property
    def so_far(self) -> list["Week"]:
        """The weeks of its season up to this one."""
        return [Week(self.season, number) for number in range(1, self.number + 1)]

    @property
    def open_courses(self) -> list[CourseId]:
        return [each.course for each in self._lived if each.opens_course]

    @property
    def open_challenges(self) -> list[ChallengeId]:
        return [each.challenge for each in self._lived if each.challenge]

    @property
    def open_cups(self) -> list[CourseId]:
        return [each.course for each in self._lived if not each.opens_course]

    @property
    def _lived(self) -> list["Week"]:
        """What the first season opened stays open."""
        return (self if self.season == 1 else Week(1, WEEKS)).so_far


def days_onward(days_since_play: int, days_a_week: int) -> int:
    """Return how far the tour moves on when the player comes back.

    It keeps up with the calendar over the days that the prescription leaves free, and then waits.
    So no week passes unseen, however long the player was away.
    """
    return min(max(days_since_play, 0), max(8 - days_a_week, _A_WEEKEND))
