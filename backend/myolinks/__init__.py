"""Myolinks: leg exercises, measured by EMG, played as golf.

The names in `__all__` are public, and docs/python.md describes them. Every module of this package
is internal and may change in any release.
"""

from typing import TYPE_CHECKING

from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks._api import Channel, Recording, Repetition, analyze, envelope, read

__all__ = ["Channel", "MyolinksError", "Recording", "Repetition", "analyze", "envelope", "read"]


def __getattr__(name: str) -> object:
    # scipy takes a second to load, which `myolinks --help` must not wait for.
    if name not in __all__:
        raise AttributeError(f"module 'myolinks' has no attribute '{name}'")
    from myolinks import _api

    return getattr(_api, name)


def __dir__() -> list[str]:
    return __all__
