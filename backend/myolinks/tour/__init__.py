"""The tour's rules: its weeks, rounds, challenges, company and trophies. It knows nothing of EMG.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
