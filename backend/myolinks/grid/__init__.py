"""Electrode arrays: where the signal is strongest, and how far a refitted ring has turned.

A map is one amplitude for each electrode, and a hotspot is the place where a map peaks.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
