"""Where live samples come from: one module a device.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
