"""Opens the SQLite file and brings its schema up to date."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, Engine, create_engine, event, orm
from sqlalchemy.exc import DBAPIError

from myolinks.assets import MIGRATIONS
from myolinks.errors import MyolinksError
from myolinks.store.derived import follow
from myolinks.store.rows import Row

FILE_NAME = "myolinks.sqlite3"


class StoreError(MyolinksError):
    """The database cannot be read or written now."""


class Database:
    def __init__(self, data_dir: Path) -> None:
        self.path = data_dir / FILE_NAME
        try:
            # Health data: for this user's eyes only.
            data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise StoreError(
                f"{data_dir} cannot hold the data ({error.strerror}); choose another --data-dir."
            ) from None
        self.engine = _engine(self.path)
        try:
            with self._explained(), self.engine.begin() as connection:
                self._migrate(connection)
        except StoreError:
            self.close()
            raise

    @contextmanager
    def reading(self) -> Iterator[orm.Session]:
        with self._explained(), orm.Session(self.engine) as db:
            yield db

    @contextmanager
    def writing(self) -> Iterator[orm.Session]:
        """One transaction, which is on disk when the block ends."""
        # Taking the write lock first lets SQLite wait for it; it cannot once it has begun to read.
        engine = self.engine.execution_options(begin="BEGIN IMMEDIATE")
        with self._explained(), orm.Session(engine, expire_on_commit=False) as db, db.begin():
            yield db

    def add(self, rows: Sequence[Row]) -> None:
        """Store all of the rows or none. Each may refer to those before it."""
        with self.writing() as db:
            for row in rows:
                db.add(row)
                db.flush()
            follow(db, rows)

    def wipe_deleted(self) -> None:
        """Deleted rows are overwritten in the file; this clears them from its log too."""
        with self._explained(), closing(self.engine.raw_connection()) as connection:
            connection.cursor().execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        self.engine.dispose()

    def _migrate(self, connection: Connection) -> None:
        config = Config(attributes={"connection": connection})
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
        current = MigrationContext.configure(connection).get_current_revision()
        if current is not None and current not in known:
            raise StoreError(f"{self.path} was written by a newer Myolinks; update this one.")
        command.upgrade(config, "head")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            raise StoreError(
                f"{self.path} cannot be used ({error.orig}); check that the disk has room, that "
                "no other program holds the file, and that it is a Myolinks database."
            ) from error


def _engine(path: Path) -> Engine:
    engine = create_engine(URL.create("sqlite", database=str(path)), max_overflow=-1)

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
