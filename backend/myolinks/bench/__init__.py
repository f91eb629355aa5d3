"""Measurements that a user can run on their own computers.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
