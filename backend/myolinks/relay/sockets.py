"""Runs a browser's socket for as long as it is open and its user is allowed."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from starlette.concurrency import run_in_threadpool
from starlette.websockets import WebSocket, WebSocketDisconnect

from myolinks.relay.mailbox import Mailbox

_RECHECK_S = 2.0
REFUSED = 1008


async def converse(
    socket: WebSocket,
    mailbox: Mailbox,
    on_message: Callable[[str | bytes], None],
    still_allowed: Callable[[], bool],
) -> None:
    """`still_allowed` may block. It ends a socket whose user has signed out or lost the patient."""

    async def listen() -> None:
        while (message := await socket.receive())["type"] == "websocket.receive":
            on_message(message.get("text") or message.get("bytes") or "")

    async def guard() -> None:
        while True:
            await asyncio.sleep(_RECHECK_S)
            if not await run_in_threadpool(still_allowed):
                with suppress(WebSocketDisconnect, RuntimeError):
                    await socket.close(REFUSED)
                return

    tasks = [asyncio.create_task(each) for each in (listen(), guard(), mailbox.deliver(socket))]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            task.result()
    finally:
        for task in tasks:
            task.cancel()
