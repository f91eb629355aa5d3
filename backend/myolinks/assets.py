"""Finds the front-end bundle, the templates and the migrations.

A wheel carries them inside the package. In a checkout they are beside it.
"""

from pathlib import Path

_PACKAGE = Path(__file__).parent


def _locate(in_wheel: str, in_checkout: str) -> Path:
    packaged = _PACKAGE / "_assets" / in_wheel
    return packaged if packaged.is_dir() else _PACKAGE.parents[1] / in_checkout


BUNDLE = _locate("bundle", "frontend/dist")
TEMPLATES = _locate("templates", "frontend/templates")
MIGRATIONS = _locate("migrations", "migrations")
