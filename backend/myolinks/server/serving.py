"""Serves an application on a port."""

import gc
import socket

import uvicorn
from fastapi import FastAPI

from myolinks.errors import MyolinksError
from myolinks.relay.protocol import LONGEST_MESSAGE


def listen(port: int, host: str = "127.0.0.1") -> socket.socket:
    """Open a port, or any free one for 0. Connections queue until the server runs."""
    try:
        listener = socket.create_server((host, port), backlog=2048)
    except OSError:
        raise MyolinksError(
            f"Port {port} is in use or not allowed on {host}; "
            "close the program that has it, or change --port."
        ) from None
    # Connections inherit this. Without it a small message can wait 40 ms for the one before.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def make_server(app: FastAPI) -> uvicorn.Server:
    # Each full collection would otherwise walk all that was imported, while every request waits.
    gc.freeze()
    config = uvicorn.Config(
        app,
        log_level="warning",
        ws="websockets-sansio",
        ws_max_size=LONGEST_MESSAGE,
        ws_per_message_deflate=False,
        ws_ping_timeout=60,
        timeout_graceful_shutdown=3,
    )
    return uvicorn.Server(config)
