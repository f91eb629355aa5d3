"""Checks that a server could listen on the port."""

import httpx

from myolinks.server.serving import listen


def runs_myolinks(port: int) -> bool:
    """Return whether the program that listens on this port is Myolinks."""
    try:
        answer = httpx.get(f"http://127.0.0.1:{port}/openapi.json", timeout=10, trust_env=False)
        return bool(answer.json()["info"]["title"] == "Myolinks")
    except (httpx.HTTPError, ValueError, KeyError, TypeError):
        return False


def check_port(port: int) -> str:
    listen(port).close()
    return f"Port {port} is free."
