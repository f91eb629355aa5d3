"""Where the public recordings are. docs/benchmarks.md credits them."""

import os
from pathlib import Path

DATA = Path(os.environ.get("MYOLINKS_TEST_DATA") or Path(__file__).parents[2] / "shared/data")
