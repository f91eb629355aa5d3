"""The `myolinks pair` command."""

from contextlib import closing
from typing import Annotated

import typer

from myolinks.cli.options import DataDir, data_folder


def pair(
    clinic_url: Annotated[str, typer.Argument(help="The clinic's address.")],
    code: Annotated[str, typer.Argument(help="The code from the therapist.")],
    data_dir: DataDir = None,
    allow_http: Annotated[
        bool, typer.Option("--allow-http", help="Do without encryption.")
    ] = False,
) -> None:
    """Link this station to a patient at a clinic."""
    from myolinks.station.link import pairing
    from myolinks.store.database import Database

    with closing(Database(data_folder(data_dir))) as database:
        pairing.pair(database, clinic_url, code, allow_http=allow_http)
    print("Paired. The station now plays the clinic's plan, and sends it each session.")
