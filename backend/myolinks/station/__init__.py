"""Runs a live session beside the patient and serves its page.

Internal: see docs/compatibility.md for what programs may rely on.
"""

__all__: list[str] = []
