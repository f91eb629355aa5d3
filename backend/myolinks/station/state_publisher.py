"""Sends the page a new state whenever it changes, but only after its rows are stored."""

from collections.abc import Sequence
from functools import partial
from uuid import UUID

from myolinks.station.broadcaster import Broadcaster
from myolinks.station.database_worker import DatabaseWorker
from myolinks.station.messages import State
from myolinks.store.rows import Row


class StatePublisher:
    def __init__(self, broadcaster: Broadcaster, database_worker: DatabaseWorker) -> None:
        self._broadcaster = broadcaster
        self._database_worker = database_worker
        self._newest = broadcaster.state

    def publish(self, state: State, rows: Sequence[Row], session_id: UUID | None) -> None:
        if rows or state != self._newest:
            self._newest = state
            self._database_worker.write(rows, session_id, partial(self._broadcaster.publish, state))

    def show_storage_trouble(self, cause: str | None) -> None:
        """Amend the state on the page at once, since newer ones wait behind the failing rows."""
        # Once it is over, go back to any other trouble that still holds.
        trouble = {
            "trouble": "storage" if cause else self._newest.trouble,
            "trouble_detail": cause or self._newest.trouble_detail,
        }
        self._broadcaster.publish(self._broadcaster.state.model_copy(update=trouble))
