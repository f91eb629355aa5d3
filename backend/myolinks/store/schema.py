"""Imports every table, for code that needs the whole schema, such as migrations and backups."""

from myolinks.store import account_tables, clinic_tables, link_tables, tables  # noqa: F401
from myolinks.store.rows import Row

METADATA = Row.metadata
