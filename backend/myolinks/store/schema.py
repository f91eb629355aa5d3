"""Every table, for whatever must know them all."""

from myolinks.store import account_tables, clinic_tables, link_tables, tables  # noqa: F401
from myolinks.store.rows import Row

METADATA = Row.metadata
