"""The sources of live samples, with one module for each kind of device.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
