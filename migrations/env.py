"""Run by Alembic. The application passes its connection; the `alembic` command passes a URL."""

from alembic import context
from sqlalchemy import Connection, create_engine

from myolinks.store.schema import METADATA


def migrate(connection: Connection) -> None:
    context.configure(connection=connection, target_metadata=METADATA, render_as_batch=True)
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    migrate(given)
else:
    with create_engine(context.get_x_argument(as_dictionary=True)["url"]).begin() as opened:
        migrate(opened)
