"""Electrode arrays: where the signal is strongest, and how a refitted ring has turned.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
