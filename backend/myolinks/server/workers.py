"""Runs a clinic as several processes on one port, and replaces any that dies."""

import logging
import multiprocessing
import signal
import socket
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path

from myolinks.errors import MyolinksError
from myolinks.relay.hub import Hub
from myolinks.server.clinic_app import clinic_app
from myolinks.server.serving import make_server
from myolinks.server.settings import Settings
from myolinks.store.database import Database

_log = logging.getLogger(__name__)
_RESTART_S = 1.0


def run_workers(
    n_workers: int, listener: socket.socket, folder: Path, url: str, settings: Settings
) -> None:
    def start() -> BaseProcess:
        context = multiprocessing.get_context("spawn")
        worker = context.Process(target=_work, args=(listener, folder, url, settings))
        worker.start()
        return worker

    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    workers = [start() for _ in range(n_workers)]
    try:
        while True:
            wait([each.sentinel for each in workers])
            time.sleep(_RESTART_S)
            _log.warning("A worker has ended; starting another.")
            workers = [each if each.is_alive() else start() for each in workers]
    finally:
        for worker in workers:
            worker.terminate()
        for worker in workers:
            worker.join()


def _work(listener: socket.socket, folder: Path, url: str, settings: Settings) -> None:
    logging.basicConfig(format="%(message)s")
    try:
        server = make_server(clinic_app(Database(folder, url), Hub(), None, settings))
    except MyolinksError as error:
        sys.exit(str(error))

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            server.should_exit = True

    threading.Thread(target=follow_parent, daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run([listener])
