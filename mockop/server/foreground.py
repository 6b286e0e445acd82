"""The server as a process of its own: it runs until a signal stops it."""

import asyncio
import signal
import socket
from collections.abc import Callable
from contextlib import suppress
from ssl import SSLContext

from mockop.control.instance import Instance
from mockop.server.listening import listening
from mockop.server.saving import StateFile
from mockop.server.watching import Watcher


async def serve_until_stopped(
    instance: Instance,
    listener: socket.socket,
    *,
    tls: SSLContext | None,
    watcher: Watcher | None,
    state: StateFile | None,
    on_ready: Callable[[], None],
) -> None:
    """The last save comes after the last request."""
    stopping, closed = asyncio.Event(), asyncio.Event()
    for number in signal.SIGINT, signal.SIGTERM:
        # Windows has no such handlers. There, Ctrl-C cancels this task.
        with suppress(NotImplementedError):
            asyncio.get_running_loop().add_signal_handler(number, stopping.set)

    watching = asyncio.create_task(watcher.keep_loading(instance)) if watcher else None
    saving = asyncio.create_task(state.keep_saving(instance, closed)) if state else None
    for task in filter(None, [watching, saving]):
        # Neither ends early unless it has a bug, which must not go unnoticed.
        task.add_done_callback(lambda _: stopping.set())
    try:
        async with listening(instance, listener, tls):
            on_ready()
            await stopping.wait()
    finally:
        closed.set()
        if saving:
            await saving
        if watching and not watching.cancel():
            await watching
