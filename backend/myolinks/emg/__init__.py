"""Signal processing: arrays in, arrays out.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
