"""Carries messages between stations, their clinic and the therapists' live views.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
