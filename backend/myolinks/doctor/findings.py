"""What a check has found."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from myolinks.errors import MyolinksError


class Status(StrEnum):
    OK = "ok"
    MEND = "mend"
    SKIPPED = "skipped"


@dataclass(frozen=True)
class Finding:
    status: Status
    message: str


def finding_of(check: Callable[[], str]) -> Finding:
    """A check returns what is well, or raises what to mend."""
    try:
        return Finding(Status.OK, check())
    except MyolinksError as error:
        return Finding(Status.MEND, str(error))
