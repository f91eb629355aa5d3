"""Uses the database on a thread of its own, and lets nothing be shown before it is stored."""

import logging
import queue
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar
from uuid import UUID

from sqlalchemy import orm

from myolinks.bugs import log_bug
from myolinks.store.database import Database, StoreError
from myolinks.store.rows import Row

_log = logging.getLogger(__name__)
_RETRY_S = 1.0
_TRIES_AT_A_BUG = 3
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class _Job:
    work: Callable[[], Any]  # one transaction, so that it can be tried again
    then: Callable[[Any], None]
    session_id: UUID | None = None


class _StoppedError(Exception):
    """The station closed while the database was failing."""


class DatabaseWorker:
    """Does its jobs in order. Every method but `stop` returns at once."""

    def __init__(
        self,
        database: Database,
        on_trouble: Callable[[str | None], None],
        on_bug: Callable[[Exception], None],
    ) -> None:
        """`on_trouble` gets the cause when the database fails, and None once it works again.

        `on_bug` gets any other exception for which a job was given up.
        """
        self._database = database
        self._on_trouble = on_trouble
        self._on_bug = on_bug
        self._broken_sessions: set[UUID] = set()
        self._jobs: queue.SimpleQueue[_Job | None] = queue.SimpleQueue()
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="database", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def write(self, rows: Sequence[Row], session_id: UUID | None, then: Callable[[], None]) -> None:
        """Store a session's rows, and call `then` once they and all before them are on disk."""
        work = (lambda: self._database.add(rows)) if rows else (lambda: None)
        self._jobs.put(_Job(work, lambda _: then(), session_id))

    def change(self, change: Callable[[orm.Session], None]) -> None:
        def work() -> None:
            with self._database.writing() as db:
                change(db)

        self._jobs.put(_Job(work, lambda _: None))

    def read(
        self, query: Callable[[orm.Session], _Result], then: Callable[[_Result], None]
    ) -> None:
        """Run a query, which sees all that was written before it."""

        def work() -> _Result:
            with self._database.reading() as db:
                return query(db)

        self._jobs.put(_Job(work, then))

    def stop(self) -> None:
        """Write what is waiting, if the database will take it."""
        self._stopping.set()
        self._jobs.put(None)
        self._thread.join()

    def _run(self) -> None:
        while job := self._jobs.get():
            # Later rows refer to those that were lost, and later states would show them.
            if job.session_id in self._broken_sessions:
                continue
            try:
                job.then(self._with_retries(job.work))
            except _StoppedError:
                _log.warning("The end of the session could not be stored; every shot shown was.")
                return
            except Exception as error:
                log_bug("Using the station's database", error)
                if job.session_id:
                    self._broken_sessions.add(job.session_id)
                self._on_bug(error)

    def _with_retries(self, work: Callable[[], _Result]) -> _Result:
        for _ in range(_TRIES_AT_A_BUG - 1):
            try:
                return self._until_the_database_works(work)
            except _StoppedError:
                raise
            except Exception as error:
                log_bug("Using the station's database", error)
        return self._until_the_database_works(work)

    def _until_the_database_works(self, work: Callable[[], _Result]) -> _Result:
        in_trouble = False
        try:
            while True:
                try:
                    return work()
                except StoreError as error:
                    if not in_trouble:
                        _log.warning("%s", error)
                        self._on_trouble(str(error))
                    in_trouble = True
                    if self._stopping.wait(_RETRY_S):
                        raise _StoppedError from None
        finally:
            if in_trouble:
                self._on_trouble(None)
