"""Myolinks: leg exercises, measured by EMG, played as golf.

The command line is the public interface. Every module of this package is internal and may change
in any release: see docs/compatibility.md.
"""

__all__: list[str] = []
