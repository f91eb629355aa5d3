"""Checks a tour that has come over the link, so that it can be shown and played on."""

from collections.abc import Iterator
from dataclasses import astuple

from myolinks.golf.courses import pars_of
from myolinks.tour.state import Career, Event

_LARGEST = 2**31
_LAST_TEES = 1000  # Holes grow by a factor with each, so far more would overflow.


def check_career(career: Career) -> None:
    """Raise ValueError for a career that no play could have led to."""
    _check_sizes(career)
    if career.day < 1 or not 1 <= career.tees <= _LAST_TEES:
        raise ValueError("no such day or tees")
    for event in career.set_aside:
        check_event(event)


def check_event(event: Event) -> None:
    """Raise ValueError for a round or a challenge that no play could have led to."""
    _check_sizes(event)
    n_holes = len(pars_of(event.course))
    if not event.challenge and event.round and not 1 <= event.round.hole.number <= n_holes:
        raise ValueError("no such hole")


def _check_sizes(value: Career | Event) -> None:
    # The comparison is false for NaN too.
    if not all(abs(each) < _LARGEST for each in _numbers(astuple(value))):
        raise ValueError("a number is too large")


def _numbers(value: object) -> Iterator[float]:
    if isinstance(value, int | float):
        yield value
    elif isinstance(value, tuple | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _numbers(each)
