"""The `myolinks doctor` command."""

import json
from dataclasses import asdict

import typer

from myolinks.cli.options import PORT, DatabaseUrl, DataDir, Json, Port, SourceSpec, data_folder


def doctor(
    source: SourceSpec = None,
    port: Port = PORT,
    data_dir: DataDir = None,
    database_url: DatabaseUrl = None,
    as_json: Json = False,
) -> None:
    """Check the driver, device, database, port and clinic link, and say what to mend."""
    from myolinks.doctor.checks import run_checks
    from myolinks.doctor.findings import Status

    findings = run_checks(source, data_folder(data_dir), port, database_url)
    n_to_mend = sum(each.status is Status.MEND for each in findings.values())
    if as_json:
        print(json.dumps({name: asdict(each) for name, each in findings.items()}, indent=2))
    else:
        for name, each in findings.items():
            status = each.status.upper() if each.status is Status.MEND else each.status
            print(f"{name:<10}{status:<9}{each.message}")
        print(f"\n{n_to_mend} to mend." if n_to_mend else "\nNothing to mend.")
    raise typer.Exit(min(n_to_mend, 1))
