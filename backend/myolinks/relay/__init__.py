"""What passes between a station and those who watch it.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
