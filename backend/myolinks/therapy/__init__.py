"""The rules of a session, clocked by the sample count alone.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
