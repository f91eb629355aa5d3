"""The `myolinks backup`, `restore` and `move-to-postgres` commands."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from myolinks.cli.options import DatabaseUrl, DataDir, data_folder, existing_database
from myolinks.errors import MyolinksError


def backup(
    file: Annotated[Path, typer.Argument(help="The new file to write.")],
    data_dir: DataDir = None,
    database_url: DatabaseUrl = None,
) -> None:
    """Copy all the data to one file. The server may keep running."""
    from myolinks.store.backups import back_up

    with closing(existing_database(data_dir, database_url)) as database:
        print(f"Saved {back_up(database, file)} rows in {file}.")


def restore(
    file: Annotated[Path, typer.Argument(help="The backup.")],
    data_dir: DataDir = None,
    database_url: DatabaseUrl = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Replace the data that is there.")
    ] = False,
) -> None:
    """Bring a backup back. Stop the server first."""
    from myolinks.store import backups
    from myolinks.store.database import FILE_NAME, Database
    from myolinks.store.rows import now

    path = data_folder(data_dir) / FILE_NAME
    set_aside = path.with_name(f"replaced-{now():%Y%m%d-%H%M%S}.sqlite3")
    if not database_url and path.exists() and backups.is_damaged(path):
        if not replace:
            raise MyolinksError(f"{path} is damaged; add --replace, which sets it aside.")
        n_rows = backups.restore_over_damaged(file, path, set_aside)
        print(f"Restored {n_rows} rows. The damaged file is now {set_aside}.")
        return
    with closing(Database(path.parent, database_url)) as database:
        with database.reading() as db:
            has_data = not backups.is_empty(db)
        if has_data and not replace:
            raise MyolinksError(
                f"{database.name} holds data; add --replace, or choose an empty one."
            )
        if has_data:
            backups.back_up(database, set_aside)
        n_rows = backups.restore(file, database)
    print(f"Restored {n_rows} rows." + has_data * f" What was there is in {set_aside}.")


def move_to_postgres(
    url: Annotated[str, typer.Argument(help="An empty database, as postgresql://user@host/name.")],
    data_dir: DataDir = None,
) -> None:
    """Copy a SQLite clinic into PostgreSQL. Stop the server first."""
    from myolinks.store import backups
    from myolinks.store.database import Database

    with (
        closing(existing_database(data_dir)) as old,
        closing(Database(old.path.parent, url)) as new,
    ):
        with new.reading() as db:
            if not backups.is_empty(db):
                raise MyolinksError(f"{new.name} holds a clinic already; give an empty database.")
        n_rows = backups.copy(old, new)
    print(f"Copied {n_rows} rows. Set MYOLINKS_DATABASE_URL to use them; {old.path} is unchanged.")
