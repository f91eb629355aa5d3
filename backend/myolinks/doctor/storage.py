"""Whether the database is whole, takes writes and has room."""

import os
import shutil
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import select, text

from myolinks.errors import MyolinksError
from myolinks.store.account_tables import UserRow
from myolinks.store.database import FILE_NAME, Database
from myolinks.store.link_tables import ClinicRow
from myolinks.store.outbox import n_waiting

# About ten sessions' raw signal.
_LEAST_FREE_MB = 200


@dataclass
class Storage:
    """Its check notes what the other checks need to know."""

    folder: Path
    postgres_url: str | None
    is_clinic: bool = False
    paired_with: ClinicRow | None = None
    n_waiting: int = 0

    def check(self) -> str:
        # os.path's, since Path's raises inside a folder that may not be entered.
        if not (self.postgres_url or os.path.exists(self.folder / FILE_NAME)):  # noqa: PTH110
            return f"There is none yet; it will be made in {self.folder}, {self._room()}."
        with closing(Database(self.folder, self.postgres_url)) as database:
            with database.reading() as db:
                if not self.postgres_url and db.scalar(text("PRAGMA quick_check(1)")) != "ok":
                    raise MyolinksError(
                        f"{database.name} is damaged; keep a copy of its folder, "
                        "and bring a backup back with 'myolinks restore'."
                    )
                self.is_clinic = db.scalar(select(UserRow.id).limit(1)) is not None
                self.paired_with, self.n_waiting = db.scalar(select(ClinicRow)), n_waiting(db)
            with database.writing() as db:
                db.execute(text("UPDATE alembic_version SET version_num = version_num"))
            state = "takes writes" if self.postgres_url else f"is whole, {self._room()}"
            return f"{database.name} {state}."

    def _room(self) -> str:
        folder = self.folder.absolute()
        nearest = next(each for each in (folder, *folder.parents) if os.path.lexists(each))
        if not (nearest.is_dir() and os.access(nearest, os.W_OK | os.X_OK)):
            raise MyolinksError(f"{self.folder} cannot hold the data; choose another --data-dir.")
        free_mb = shutil.disk_usage(nearest).free / 1e6
        if free_mb < _LEAST_FREE_MB:
            raise MyolinksError(
                f"The disk of {self.folder} has only {free_mb:.0f} MB left; free some space, "
                "or drop old raw signal with --keep-signal-days."
            )
        return f"with {free_mb / 1000:.1f} GB free"
