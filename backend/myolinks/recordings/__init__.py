"""Recordings on disk: one module a format.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
