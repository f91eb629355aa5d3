"""Recordings on disk: reading, writing, checking and scoring them.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
