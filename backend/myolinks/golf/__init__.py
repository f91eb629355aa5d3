"""The game's rules: what a strike does to the ball.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
