"""The database: its tables and queries.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
