"""The checks of `myolinks doctor`.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
