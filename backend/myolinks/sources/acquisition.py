"""Reads the device on a thread of its own, which waits for nothing else."""

import threading
from collections.abc import Callable

from myolinks.bugs import explain_failure, log_bug
from myolinks.errors import MyolinksError
from myolinks.sources.source import Block, Source, Stream

_RETRY_S = 1.0


class Acquisition:
    """Reads an open source, and opens it again after any failure. Callbacks must not block."""

    def __init__(
        self,
        source: Source,
        on_block: Callable[[Block], None],
        on_loss: Callable[[str], None],
        on_bug: Callable[[str], None],
        on_reopen: Callable[[Stream], None],
    ) -> None:
        """`on_loss` gets a cause that the device gave, and `on_bug` one that nobody foresaw."""
        self._source = source
        self._on_block = on_block
        self._on_loss = on_loss
        self._on_bug = on_bug
        self._on_reopen = on_reopen
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="acquisition", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        # A driver that hangs must not keep the station from closing.
        self._thread.join(timeout=5)

    def _run(self) -> None:
        is_open = True
        while not self._stopping.is_set():
            try:
                if not is_open:
                    self._on_reopen(self._source.open())
                    is_open = True
                self._on_block(self._source.read())
            except Exception as error:
                report = self._on_loss if isinstance(error, MyolinksError) else self._on_bug
                report(explain_failure("Reading the sensors", error))
                self._close()
                is_open = False
                self._stopping.wait(_RETRY_S)
        self._close()

    def _close(self) -> None:
        try:
            self._source.close()
        except Exception as error:
            log_bug("Closing the device", error)
