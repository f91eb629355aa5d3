"""Compare today's data with a release's. A later release may add keys, and may lose nothing."""

import math
import reprlib


def losses(old, new, where=""):
    """List each value of `old` that `new` lacks or has changed."""
    if isinstance(old, dict) and isinstance(new, dict):
        found = [f"{where}/{key} is missing" for key in old if key not in new]
        for key in old:
            found += losses(old[key], new[key], f"{where}/{key}") if key in new else []
        return found
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return losses(dict(enumerate(old)), dict(enumerate(new)), where)
    if isinstance(old, float) and isinstance(new, float):
        same = math.isclose(old, new, rel_tol=1e-12)
    else:
        same = old == new
    return [] if same else [f"{where} was {reprlib.repr(old)}, and is {reprlib.repr(new)}"]


def key_paths(value, where=""):
    """Return the path of every key in a JSON value, whatever the values are."""
    if isinstance(value, list):
        return {path for each in value for path in key_paths(each, where)}
    if isinstance(value, dict):
        inner = (key_paths(each, f"{where}/{key}") for key, each in value.items())
        return {f"{where}/{key}" for key in value}.union(*inner)
    return set()
