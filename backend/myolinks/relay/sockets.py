"""Serves a browser's WebSocket for as long as it is open and its user is allowed."""

import asyncio
from collections.abc import Callable, Coroutine
from contextlib import suppress

from starlette.concurrency import run_in_threadpool
from starlette.websockets import WebSocket, WebSocketDisconnect

from myolinks.relay.send_queue import SendQueue

_RECHECK_S = 2.0
_LONGEST_MESSAGE = 64 * 1024
_TOO_LONG = 1009
REFUSED = 1008


async def serve_socket(
    socket: WebSocket,
    send_queue: SendQueue,
    on_message: Callable[[str | bytes], None],
    still_allowed: Callable[[], bool],
) -> None:
    """Send from `send_queue`, and pass what arrives to `on_message`, until the socket closes.

    `still_allowed` is called periodically and may block. When it returns false, as it does once the
    user has signed out or lost access to the patient, the socket is closed.
    """

    async def listen() -> None:
        while (message := await socket.receive())["type"] == "websocket.receive":
            content = message.get("text") or message.get("bytes") or ""
            if len(content) > _LONGEST_MESSAGE:
                return await socket.close(_TOO_LONG)
            on_message(content)
        return None

    async def close_when_refused() -> None:
        while True:
            await asyncio.sleep(_RECHECK_S)
            if not await run_in_threadpool(still_allowed):
                with suppress(WebSocketDisconnect, RuntimeError):
                    await socket.close(REFUSED)
                return

    await until_one_ends(listen(), close_when_refused(), send_queue.deliver(socket))


async def until_one_ends(*work: Coroutine[None, None, None]) -> None:
    """Run the coroutines together. When one returns or raises, cancel the others."""
    tasks = [asyncio.create_task(each) for each in work]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    for task in done:
        task.result()
