"""The entry point of `myolinks`, which lists every command.

Each command imports what it needs inside its function, so that `--help` answers at once.
"""

import logging
import sys
from typing import Annotated

import typer

from myolinks.cli import (
    analyze,
    backups,
    bench,
    devices,
    doctor,
    envelope,
    evaluate,
    hotspot,
    inspect,
    link_budget,
    pair,
    record,
    replay,
    rescore,
    reset_password,
    server_commands,
)
from myolinks.errors import MyolinksError

app = typer.Typer(
    help="Leg exercises, measured by EMG and played as golf.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"Myolinks {version('myolinks')}")
        raise typer.Exit


@app.callback()
def _options(
    _version: Annotated[
        bool,
        typer.Option(
            "--version", help="Print the version.", callback=_print_version, is_eager=True
        ),
    ] = False,
) -> None:
    pass


for command in (
    server_commands.demo,
    server_commands.station,
    server_commands.serve,
    analyze.analyze,
    replay.replay,
    inspect.inspect,
    envelope.envelope,
    evaluate.evaluate,
    hotspot.hotspot,
    link_budget.link_budget,
    record.record,
    rescore.rescore,
    pair.pair,
    devices.devices,
    doctor.doctor,
    backups.backup,
    backups.restore,
    backups.move_to_postgres,
    reset_password.reset_password,
):
    app.command(short_help=(command.__doc__ or "").partition(". ")[0].rstrip(".") + ".")(command)
app.add_typer(bench.app, name="bench")


def main() -> None:
    logging.basicConfig(format="%(message)s")
    try:
        app()
    except MyolinksError as error:
        sys.exit(str(error))
