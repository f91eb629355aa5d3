"""The one kind of error that is shown to people."""

from collections.abc import Iterator
from contextlib import contextmanager

from pydantic import ValidationError


class MyolinksError(Exception):
    """A problem that the user can mend. Its message names the cause and the remedy."""


def first_problem(error: ValidationError) -> str:
    """Describe the first validation failure, as in `gain: input should be greater than 0`."""
    problem = error.errors()[0]
    place = ".".join(str(part) for part in problem["loc"])
    message = problem["msg"].removeprefix("Value error, ").rstrip(".")
    message = message[0].lower() + message[1:]
    return f"{place}: {message}" if place else message


@contextmanager
def writing_to(path: object) -> Iterator[None]:
    """Turn an `OSError` in the block into an error that says `path` cannot be written."""
    try:
        yield
    except OSError as error:
        raise MyolinksError(
            f"{path} cannot be written ({error.strerror}); choose another place."
        ) from None
