"""Runs a browser's socket for as long as it is open and its user is allowed."""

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
    """`still_allowed` may block. It ends a socket whose user has signed out or lost the patient."""

    async def listen() -> None:
        while (message := await socket.receive())["type"] == "websocket.receive":
            content = message.get("text") or message.get("bytes") or ""
            if len(content) > _LONGEST_MESSAGE:
                return await socket.close(_TOO_LONG)
            on_message(content)
        return None

    async def guard() -> None:
        while True:
            await asyncio.sleep(_RECHECK_S)
            if not await run_in_threadpool(still_allowed):
                with suppress(WebSocketDisconnect, RuntimeError):
                    await socket.close(REFUSED)
                return

    await until_one_ends(listen(), guard(), send_queue.deliver(socket))


async def until_one_ends(*work: Coroutine[None, None, None]) -> None:
    """Run all at once. The first to end, or to raise, ends the others."""
    tasks = [asyncio.create_task(each) for each in work]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
    for task in done:
        task.result()
