"""Serves an application on loopback."""

import socket

import uvicorn
from fastapi import FastAPI

from myolinks.errors import MyolinksError

_LONGEST_MESSAGE = 64 * 1024


def listen(port: int) -> socket.socket:
    """Port 0 takes any free one. Connections wait in line until the server runs."""
    try:
        listener = socket.create_server(("127.0.0.1", port))
    except OSError:
        raise MyolinksError(
            f"Port {port} is in use or not allowed; close the other Myolinks or change --port."
        ) from None
    # Connections inherit this. Without it a small message can wait 40 ms for the one before.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def make_server(app: FastAPI) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        log_level="warning",
        ws="websockets-sansio",
        ws_max_size=_LONGEST_MESSAGE,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=3,
    )
    return uvicorn.Server(config)
