"""The result of one of the doctor's checks."""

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
    """Run a check, which returns a message if all is well and raises `MyolinksError` if not."""
    try:
        return Finding(Status.OK, check())
    except MyolinksError as error:
        return Finding(Status.MEND, str(error))
