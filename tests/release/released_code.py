"""Run the `myolinks` command of an earlier release, taken from the repository's history."""

import io
import os
import subprocess
import sys
import tarfile
from pathlib import Path

from tests.support.processes import GIVE_UP_S

REPOSITORY = Path(__file__).parents[2]

# Today's package is installed too, and would be imported silently if the release's were missing.
_LAUNCHER = """
import sys
import myolinks
if not myolinks.__file__.startswith({folder!r}):
    sys.exit(myolinks.__file__ + " is not the release's code.")
{prelude}
from myolinks.cli.main import main
main()
"""


class MissingHistoryError(Exception):
    """The commit cannot be read, as in a shallow clone or a source distribution."""


class ReleasedCode:
    def __init__(self, commit, folder):
        self._folder = folder.resolve()
        self.prelude = ""  # Python source that runs before each command
        paths = ["backend", "migrations", "frontend/templates"]
        try:
            archive = subprocess.check_output(
                ["git", "archive", commit, *paths], cwd=REPOSITORY, stderr=subprocess.PIPE
            )
        except (OSError, subprocess.CalledProcessError) as error:
            cause = getattr(error, "stderr", b"").decode().strip() or error
            raise MissingHistoryError(
                f"Git cannot read the release's commit {commit[:7]} ({cause}); "
                "use a clone with the whole history."
            ) from None
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        # A server needs the bundle's folder, but only a browser needs what is in it.
        (folder / "frontend/dist").mkdir()

    def start(self, arguments, stderr):
        """Start a command in the way that `Server` expects. `stderr` is a path."""
        with stderr.open("w") as errors:
            return subprocess.Popen(**self._call(arguments), stdout=subprocess.PIPE, stderr=errors)

    def output(self, *arguments):
        """Run a command to its end, and return what it printed."""
        return subprocess.check_output(**self._call(arguments), timeout=GIVE_UP_S)

    def _call(self, arguments):
        launcher = _LAUNCHER.format(folder=str(self._folder), prelude=self.prelude)
        return {
            "args": [sys.executable, "-c", launcher, *map(str, arguments)],
            "cwd": self._folder,
            "env": os.environ | {"PYTHONPATH": str(self._folder / "backend")},
            "text": True,
        }
