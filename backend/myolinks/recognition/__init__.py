"""Recognises which movement or exercise a stretch of EMG shows.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
