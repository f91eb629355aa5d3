"""The simulated clinic that `myolinks demo` shows.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
