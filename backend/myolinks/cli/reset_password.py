"""The `myolinks reset-password` command."""

from contextlib import closing
from typing import Annotated

import typer

from myolinks.cli.options import DatabaseUrl, DataDir, existing_database
from myolinks.errors import MyolinksError


def reset_password(
    login: Annotated[str, typer.Argument(help="The name that they sign in with.")],
    data_dir: DataDir = None,
    database_url: DatabaseUrl = None,
) -> None:
    """Print a one-time link with which someone sets a new password. The old one stops working."""
    from sqlalchemy import select

    from myolinks.clinic.accounts.credentials import fold_login
    from myolinks.clinic.accounts.one_time_links import password_link
    from myolinks.store.account_tables import AuditRow, UserRow

    with closing(existing_database(data_dir, database_url)) as database, database.writing() as db:
        user = db.scalar(select(UserRow).filter_by(login=fold_login(login)))
        if user is None:
            raise MyolinksError(f"Nobody signs in as '{login}'; check the name and the --data-dir.")
        user.disabled = False
        path = password_link(db, user)
        action = "reset a password" if user.patient_id else f"reset the password of {user.login}"
        db.add(AuditRow(patient_id=user.patient_id, action=action))
    print(f"Add this to the clinic's address, and open it within 7 days: {path}")
