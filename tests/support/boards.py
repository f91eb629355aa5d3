"""Simulated devices for the real libraries to read, such as an Arduino on a pseudo-terminal."""

import os
import threading
import tty
from contextlib import contextmanager, suppress
from itertools import count

import numpy as np

from myolinks.sources.pacing import Pacer


@contextmanager
def in_background(step, every_s):
    """Call `step(0)`, `step(1)` and so on in a thread, one every `every_s` seconds."""
    stop, pacer = threading.Event(), Pacer()

    def work():
        for number in count():
            if stop.is_set():
                return
            step(number)
            pacer.wait_for(every_s)

    thread = threading.Thread(target=work)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


class Arduino:
    """Prints `line(n)` 500 times a second, on a port that keeps its name when plugged in again."""

    def __init__(self, port):
        self.port = port
        self.line = lambda n: f"{512 + 3 * (n % 7)},{512 - n % 5}"
        self.stalled = False

    @contextmanager
    def plugged_in(self, speed=1):
        own, other = os.openpty()
        tty.setraw(other)
        os.set_blocking(own, False)
        self.port.symlink_to(os.ttyname(other))

        def send(block):
            lines = (self.line(n) for n in range(10 * block, 10 * block + 10))
            if not self.stalled:
                with suppress(BlockingIOError):
                    os.write(
                        own, "".join(f"{each}\r\n" for each in lines if each).encode("latin-1")
                    )

        try:
            with in_background(send, 0.02 / speed):
                yield self
        finally:
            self.port.unlink()
            os.close(own)
            os.close(other)


def read_samples(source, n_samples):
    blocks = []
    while sum(map(len, blocks)) < n_samples:
        blocks.append(source.read().emg_uv)
    return np.concatenate(blocks)
