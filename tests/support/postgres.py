"""Runs a real PostgreSQL in a temporary folder.

Run as a program, it prints the folder of PostgreSQL's programs, or fails if there is none.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path


def programs():
    """Return the folder of PostgreSQL's programs, which Debian does not put on PATH."""
    debians = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    folders = [Path(sys.prefix, "postgres/bin"), *os.get_exec_path(), *debians]
    initdb = shutil.which("initdb", path=os.pathsep.join(map(str, folders)))
    assert initdb, "PostgreSQL is not installed; 'make postgres' installs it."
    return Path(initdb).resolve().parent


@contextmanager
def running_postgres():
    """Yield the address of an empty database, which listens only on a Unix socket."""
    user = "nobody" if os.geteuid() == 0 else None  # It refuses to run as root.

    def run(program, *arguments):
        command = [programs() / program, "--pgdata", Path(folder, "data"), *arguments]
        done = subprocess.run(command, user=user, cwd=folder, capture_output=True, text=True)
        log = Path(folder, "log")  # Only this says why a server did not start.
        assert done.returncode == 0, done.stderr + (log.read_text() if log.exists() else "")

    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)
        run("initdb", "--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "-N")
        run("pg_ctl", "--log=log", "--timeout=300", f"--options=-k {folder} -h ''", "start")
        try:
            yield f"postgresql://postgres@/postgres?host={folder}"
        finally:
            run("pg_ctl", "--mode=immediate", "stop")


if __name__ == "__main__":
    print(programs())
