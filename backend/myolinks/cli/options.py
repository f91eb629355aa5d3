"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from platformdirs import user_data_path

from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks.store.database import Database

DataDir = Annotated[
    Path | None,
    typer.Option(help="Folder for the database and settings.", envvar="MYOLINKS_DATA_DIR"),
]
DatabaseUrl = Annotated[
    str | None,
    typer.Option(
        help="Use PostgreSQL: postgresql://user@host/name.", envvar="MYOLINKS_DATABASE_URL"
    ),
]
RecordingFile = Annotated[Path, typer.Argument(help="The recording.")]
Rate = Annotated[float | None, typer.Option(help="Samples a second, for a file that states none.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON for a program to read.")]


def existing_database(data_dir: Path | None, postgres_url: str | None = None) -> "Database":
    from myolinks.store.database import FILE_NAME, Database

    folder = data_folder(data_dir)
    if not (postgres_url or (folder / FILE_NAME).exists()):
        raise MyolinksError(f"{folder} holds no Myolinks data; give the server's --data-dir.")
    return Database(folder, postgres_url)


def data_folder(given: Path | None, *, demo: bool = False) -> Path:
    """The demo has a folder of its own, so that its made-up sessions stay out of real records."""
    return given or user_data_path("myolinks-demo" if demo else "myolinks", appauthor=False)
