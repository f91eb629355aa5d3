"""The command line: thin commands over the other packages.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
