"""Puts the pages and the station on a port.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
