"""Checks that the database is undamaged and writable, and that its disk has free space."""

import os
import shutil
from collections.abc import Collection
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import inspect, select, text

from myolinks.emg.muscles import Side
from myolinks.errors import MyolinksError
from myolinks.station.link.roster import paired_clinic
from myolinks.station.patient_choice import weak_sides
from myolinks.store.account_tables import UserRow
from myolinks.store.backups import is_damaged
from myolinks.store.database import FILE_NAME, Database
from myolinks.store.link_tables import ClinicRow
from myolinks.store.outbox import n_waiting

# This holds the raw signal of about ten sessions.
_LEAST_FREE_MB = 200


@dataclass
class Storage:
    """The database check. `check` also fills in the fields that the other checks need."""

    folder: Path
    postgres_url: str | None
    is_clinic: bool = False
    paired_with: ClinicRow | None = None
    n_waiting: int = 0
    weak_sides: Collection[Side] = ()

    def check(self) -> str:
        path = self.folder / FILE_NAME
        if not self.postgres_url:
            # `Path.exists` would raise inside a folder that this user may not enter.
            if not os.path.lexists(path):
                free_space = self._check_free_space()
                return f"There is none yet; it will be made in {self.folder}, {free_space}."
            if is_damaged(path):
                raise MyolinksError(
                    f"{path} is damaged; bring a backup back: myolinks restore FILE --replace."
                )
        # Do not migrate it, because an older Myolinks may be running on it.
        with closing(Database(self.folder, self.postgres_url, upgrade=False)) as database:
            with database.reading() as db:
                if not inspect(db.connection()).has_table(ClinicRow.__tablename__):
                    return f"{database.name} opens; Myolinks makes its tables when it next starts."
                self.is_clinic = db.scalar(select(UserRow.id).limit(1)) is not None
                self.paired_with, self.n_waiting = paired_clinic(db), n_waiting(db)
                self.weak_sides = weak_sides(db)
            with database.writing() as db:
                db.execute(text("UPDATE alembic_version SET version_num = version_num"))
            state = "takes writes" if self.postgres_url else f"is whole, {self._check_free_space()}"
            return f"{database.name} {state}."

    def _check_free_space(self) -> str:
        """Describe the disk's free space. Raise if it is too little or the folder is unwritable."""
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
