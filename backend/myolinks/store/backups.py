"""Backs up, restores and moves a database. A backup is an SQLite file, even of PostgreSQL."""

import shutil
import sqlite3
import tempfile
from contextlib import closing, suppress
from pathlib import Path

from sqlalchemy import delete, insert, orm, select

from myolinks.errors import writing_to
from myolinks.store.database import FILE_NAME, Database, StoreError
from myolinks.store.schema import METADATA

_ROWS_AT_ONCE = 200


def is_empty(db: orm.Session) -> bool:
    """Return whether the database has no patient, user or paired clinic.

    The first administrator's one-time link does not count, because `serve` makes it unasked.
    """
    tables = (METADATA.tables[name] for name in ("patients", "users", "clinic"))
    return not any(db.execute(select(table).limit(1)).first() for table in tables)


def copy(source: Database, target: Database) -> int:
    """Replace the contents of `target` with a snapshot of `source`, and return the row count.

    If that fails, `target` is unchanged.
    """
    n_rows = 0
    with source.snapshot() as old, target.writing() as new:
        for table in reversed(METADATA.sorted_tables):
            new.execute(delete(table))
        for table in METADATA.sorted_tables:
            found = old.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE))
            for rows in found.mappings().partitions():
                new.execute(insert(table), [dict(row) for row in rows])
                n_rows += len(rows)
    return n_rows


def back_up(database: Database, path: Path) -> int:
    """Write a backup, and return the row count. The file appears only once it is complete."""
    if path.exists():
        raise StoreError(f"{path} exists already; choose a new name, so that no backup is lost.")
    with writing_to(path), tempfile.TemporaryDirectory(dir=path.parent) as folder:
        with closing(Database(Path(folder))) as duplicate:
            n_rows = copy(database, duplicate)
        duplicate.path.chmod(0o600)
        duplicate.path.rename(path)
    return n_rows


def is_damaged(path: Path) -> bool:
    """Return whether an SQLite file is corrupt. One that is only locked or unreachable is not."""
    try:
        with closing(sqlite3.connect(path)) as raw:
            return bool(raw.execute("PRAGMA quick_check(1)").fetchone() != ("ok",))
    except sqlite3.Error as error:
        return error.sqlite_errorcode & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


def restore_over_damaged(path: Path, damaged: Path, set_aside: Path) -> int:
    """Replace a damaged database file with the backup at `path`, and return the row count.

    The damaged file is renamed to `set_aside`, but only once its replacement is complete.
    """
    with tempfile.TemporaryDirectory(dir=damaged.parent) as folder:
        with closing(Database(Path(folder))) as fresh:
            n_rows = restore(path, fresh)
        for suffix in ("-wal", "-shm", ""):
            with suppress(FileNotFoundError):
                Path(f"{damaged}{suffix}").rename(f"{set_aside}{suffix}")
        fresh.path.rename(damaged)
    return n_rows


def restore(path: Path, database: Database) -> int:
    """Replace the database's contents with the backup at `path`, and return the row count.

    A backup from an earlier version is migrated in a temporary copy, so its file is unchanged.
    """
    with tempfile.TemporaryDirectory(dir=database.path.parent) as folder:
        duplicate = Path(folder, FILE_NAME)
        try:
            shutil.copyfile(path, duplicate)
            with closing(sqlite3.connect(duplicate)) as raw:
                raw.execute("SELECT version_num FROM alembic_version")
                intact = raw.execute("PRAGMA integrity_check").fetchone() == ("ok",)
        except OSError as error:
            raise StoreError(
                f"{path} cannot be copied ({error.strerror}); check its name."
            ) from None
        except sqlite3.Error:
            intact = False
        if not intact:
            raise StoreError(f"{path} is damaged or is no Myolinks backup; choose another.")
        with closing(Database(Path(folder), name=str(path))) as backup:
            return copy(backup, database)
