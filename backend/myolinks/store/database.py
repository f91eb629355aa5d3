"""Opens the SQLite file, or a PostgreSQL database, and brings its schema up to date."""

import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url, orm, select
from sqlalchemy.exc import ArgumentError, DBAPIError

from myolinks.assets import MIGRATIONS
from myolinks.errors import MyolinksError
from myolinks.store.clinic_tables import TallyRow
from myolinks.store.derived import complete_old_tallies, update_totals
from myolinks.store.outbox import enqueue
from myolinks.store.rows import Row

FILE_NAME = "myolinks.sqlite3"
_LOCK_TIMEOUT_S = 5


class StoreError(MyolinksError):
    """The database cannot be read or written now."""


def add_rows(db: orm.Session, rows: Sequence[Row]) -> None:
    """Add the rows, update the totals that depend on them, and queue them for the clinic."""
    for row in rows:
        db.add(row)
        db.flush()
    update_totals(db, rows)
    enqueue(db, rows)


class Database:
    def __init__(
        self,
        data_dir: Path,
        postgres_url: str | None = None,
        name: str = "",
        *,
        upgrade: bool = True,
    ) -> None:
        """Open the database, and migrate it if `upgrade` is true. Otherwise it may lack tables.

        `name` is what error messages call it.
        """
        self.path = data_dir / FILE_NAME
        self.postgres_url = postgres_url
        url = _parsed(postgres_url) if postgres_url else None
        self.name = name or (f"The database '{url.database}'" if url else str(self.path))
        # SQLite waits for its own lock by polling. This lock wakes the next writer at once.
        self._write_lock = None if url else threading.Lock()
        try:
            # The folder holds health data, so only this user may read it.
            data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise StoreError(
                f"{data_dir} cannot hold the data ({error.strerror}); choose another --data-dir."
            ) from None
        self.engine = _postgres_engine(url) if url else _sqlite_engine(self.path)
        self._writer = self.engine.execution_options(begin="BEGIN IMMEDIATE")
        try:
            with self._translating_errors(), self.engine.connect() as connection:
                if not url:
                    # SQLite alters a table by dropping it, which deletes what refers to it.
                    connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
                with connection.begin():
                    self._migrate(connection, upgrade=upgrade)
            self.close()  # Later connections are new ones, with their keys enforced.
            if upgrade:
                self._complete_old_tallies()
        finally:
            self.close()

    @contextmanager
    def reading(self) -> Iterator[orm.Session]:
        with self._translating_errors(), orm.Session(self.engine) as db:
            yield db

    @contextmanager
    def writing(self) -> Iterator[orm.Session]:
        """Yield a session for one transaction, which is on disk when the block ends."""
        # Take the write lock first: SQLite cannot wait for it once a transaction has begun to read.
        has_lock = self._write_lock and self._write_lock.acquire(timeout=_LOCK_TIMEOUT_S)
        try:
            with (
                self._translating_errors(),
                orm.Session(self._writer, expire_on_commit=False) as db,
                db.begin(),
            ):
                yield db
        finally:
            if self._write_lock and has_lock:
                self._write_lock.release()

    @contextmanager
    def snapshot(self) -> Iterator[orm.Session]:
        """Yield a session that sees the data as it was at one moment, despite later writes.

        PostgreSQL needs a stricter isolation for this. In SQLite every transaction behaves so.
        """
        options = {"isolation_level": "REPEATABLE READ"} if self.postgres_url else {}
        with (
            self._translating_errors(),
            orm.Session(self.engine.execution_options(**options)) as db,
        ):
            yield db

    def add(self, rows: Sequence[Row]) -> None:
        """Store all of the rows or none. Each may refer to those before it."""
        with self.writing() as db:
            add_rows(db, rows)

    def wipe_deleted(self) -> None:
        """Clear deleted rows from SQLite's write-ahead log.

        In the main file, SQLite overwrites them as they are deleted.
        """
        if self.postgres_url:
            return
        with self._translating_errors(), closing(self.engine.raw_connection()) as connection:
            connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        self.engine.dispose()

    def _complete_old_tallies(self) -> None:
        """Work in small transactions, so that a start that is cut short goes on at the next."""
        with self.reading() as db:
            remaining = db.scalar(select(TallyRow.id).filter_by(rules=None).limit(1)) is not None
        while remaining:
            with self.writing() as db:
                remaining = complete_old_tallies(db)

    def _migrate(self, connection: Connection, *, upgrade: bool) -> None:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
        current = MigrationContext.configure(connection).get_current_revision()
        if current is not None and current not in known:
            raise StoreError(f"{self.name} was written by a newer Myolinks; update this one.")
        if upgrade:
            command.upgrade(config, "head")

    @contextmanager
    def _translating_errors(self) -> Iterator[None]:
        """Turn the driver's errors into a `StoreError` that names the cause and the remedy."""
        try:
            yield
        except DBAPIError as error:
            # Later lines can quote a row, and this message reaches the log.
            cause = str(error.orig).partition("\n")[0]
            check = (
                "PostgreSQL is running" if self.postgres_url else "no other program holds the file"
            )
            raise StoreError(
                f"{self.name} cannot be used ({cause}); check that the disk has room, "
                f"that {check}, and that it is a Myolinks database."
            ) from error


def _parsed(postgres_url: str) -> URL:
    with suppress(ArgumentError, ValueError):
        if (url := make_url(postgres_url)).drivername in ("postgresql", "postgres"):
            return url.set(drivername="postgresql+psycopg")
    raise StoreError("The database's address is wrong; write it as postgresql://user@host/name.")


def _postgres_engine(url: URL) -> Engine:
    return create_engine(
        url,
        pool_size=8,
        max_overflow=8,
        pool_pre_ping=True,
        hide_parameters=True,
        connect_args={"connect_timeout": 10},
    )


def _sqlite_engine(path: Path) -> Engine:
    engine = create_engine(
        URL.create("sqlite", database=str(path)), max_overflow=-1, hide_parameters=True
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        # The driver's own transactions leave out DDL, so a migration could be left half done.
        connection.isolation_level = None
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = ON")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        connection.exec_driver_sql(connection.get_execution_options().get("begin", "BEGIN"))

    return engine
