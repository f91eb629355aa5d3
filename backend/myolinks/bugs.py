"""Lets long-lived threads and tasks outlive an exception that nobody foresaw."""

import asyncio
import logging
import time
import traceback
from collections.abc import Awaitable, Callable

from myolinks.errors import MyolinksError

_log = logging.getLogger(__name__)
_RESTART_S = 1.0
_REPEAT_AFTER_S = 60.0
_logged_s: dict[str, float] = {}


def log_bug(doing: str, error: Exception) -> None:
    """Log where an exception arose, but not its message, which could quote a patient's record.

    The same bug is logged once a minute at most, since it may strike with every block of samples.
    """
    frames = "".join(traceback.format_tb(error.__traceback__))
    text = f"{doing} failed with {type(error).__name__}. Traceback:\n{frames}"
    if time.monotonic() - _logged_s.get(text, -_REPEAT_AFTER_S * 2) >= _REPEAT_AFTER_S:
        _logged_s[text] = time.monotonic()
        _log.error("%s", text)


async def restart_after_bugs(doing: str, work: Callable[[], Awaitable[None]]) -> None:
    """Run `work` until it returns or is cancelled, and start it again whenever it raises."""
    while True:
        try:
            return await work()
        except Exception as error:
            log_bug(doing, error)
            await asyncio.sleep(_RESTART_S)


def explain_failure(doing: str, error: Exception) -> str:
    """Return a sentence for a page, and log the exception if it is a bug."""
    if isinstance(error, MyolinksError):
        return str(error)
    log_bug(doing, error)
    return (
        f"{doing} failed with {type(error).__name__}, a fault in Myolinks or in the device's "
        "driver. If it lasts, restart Myolinks."
    )
