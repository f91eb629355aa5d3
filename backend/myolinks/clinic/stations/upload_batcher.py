"""Gathers the uploads of all of a worker's stations into few transactions."""

import asyncio
from collections.abc import Sequence
from uuid import UUID

from sqlalchemy.exc import DataError, IntegrityError

from myolinks.clinic.stations.incoming_records import save_records
from myolinks.relay.protocol import Records
from myolinks.store.database import Database, StoreError

# Nobody is waiting for an upload, and a therapist's click should not wait for many of them.
_GATHER_S = 0.1
_MOST_AT_ONCE = 40


class UploadBatcher:
    def __init__(self, database: Database) -> None:
        self.n_stored = 0
        self._database = database
        self._waiting: list[tuple[UUID, Records, asyncio.Future[list[int]]]] = []
        self._task: asyncio.Task[None] | None = None

    async def store(self, station_id: UUID, upload: Records) -> list[int]:
        """Store an upload, and return the numbers of its records that are on disk.

        Raise StoreError if the database fails.
        """
        done = asyncio.get_running_loop().create_future()
        self._waiting.append((station_id, upload, done))
        if self._task is None or self._task.done():
            self._task = asyncio.create_task(self._work())
        numbers: list[int] = await done
        self.n_stored += len(numbers)
        return numbers

    async def _work(self) -> None:
        while self._waiting:
            await asyncio.sleep(_GATHER_S if len(self._waiting) < _MOST_AT_ONCE else 0)
            taken, self._waiting = self._waiting[:_MOST_AT_ONCE], self._waiting[_MOST_AT_ONCE:]
            try:
                stored = await asyncio.to_thread(self._store, [each[:2] for each in taken])
            except Exception as error:
                for *_, done in taken:
                    if not done.done():
                        done.set_exception(error)
            else:
                for (*_, done), numbers in zip(taken, stored, strict=True):
                    if not done.done():
                        done.set_result(numbers)

    def _store(self, uploads: Sequence[tuple[UUID, Records]]) -> list[list[int]]:
        try:
            with self._database.writing() as db:
                return save_records(db, uploads)
        except StoreError as error:
            # If the database refuses one station's rows, store each upload on its own.
            if not isinstance(error.__cause__, IntegrityError | DataError):
                raise
            return [self._store([each])[0] for each in uploads] if len(uploads) > 1 else [[]]
