"""Starts the `myolinks` command by forking a process that has already done its imports.

The imports take seconds, and the tests start the command hundreds of times. Each run is still a
process of its own.
"""

import multiprocessing
import os
import sys

_FORKS = multiprocessing.get_context("forkserver")
_FORKS.set_forkserver_preload(
    [
        *(
            "myolinks.cli.main",
            "myolinks.server.clinic_app",
            "myolinks.server.station_app",
            "myolinks.recognition.evaluation",
        ),
        *("myolinks.sources.specs", "scipy.stats", "sklearn.svm", __name__),
    ]
)


def _command(arguments, environment, stdout, stderr):
    from myolinks.cli.main import main

    os.dup2(stdout.fileno(), 1)
    os.dup2(os.open(stderr, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = ["myolinks", *arguments]
    main()


class Forked:
    """A forked command, with the parts of `subprocess.Popen` that tests use. `stderr` is a path."""

    def __init__(self, arguments, stderr):
        reader, writer = _FORKS.Pipe(duplex=False)
        with reader, writer:
            given = [*map(str, arguments)], dict(os.environ), writer, stderr
            self._process = _FORKS.Process(target=_command, args=given)
            self._process.start()
            self.stdout = os.fdopen(os.dup(reader.fileno()))
        self.pid = self._process.pid
        self.terminate, self.kill = self._process.terminate, self._process.kill

    def wait(self, timeout=None):
        self._process.join(timeout)
        assert self._process.exitcode is not None, "The command does not end."
        return self._process.exitcode
