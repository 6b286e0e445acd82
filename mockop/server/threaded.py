"""A server in a thread of its own, so that blocking and async clients can both call it."""

import asyncio
import socket
import threading
from concurrent.futures import Future
from typing import Self

from mockop import scenario as scenarios
from mockop.app import Source
from mockop.control.instance import Instance
from mockop.control.sandbox import Overrides
from mockop.server.listening import LOOPBACK, bind, listening, url_of


class Server:
    def __init__(self, instance: Instance, listener: socket.socket) -> None:
        self.url = url_of(listener)
        started: Future[None] = Future()
        work = self._serve(instance, listener, started)
        self._thread = threading.Thread(target=asyncio.run, args=[work], name="mockop", daemon=True)
        self._thread.start()
        started.result()

    async def _serve(self, instance: Instance, listener: socket.socket, started: Future[None]) -> None:
        self._loop, self._stopping = asyncio.get_running_loop(), asyncio.Event()
        try:
            async with listening(instance, listener):
                started.set_result(None)
                await self._stopping.wait()
        except Exception as error:
            started.set_exception(error)

    def close(self) -> None:
        if self._thread.is_alive():
            self._loop.call_soon_threadsafe(self._stopping.set)
            self._thread.join()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()


def serve(scenario: Source = "demo", *, host: str = LOOPBACK, port: int = 0, **settings: object) -> Server:
    return Server(Instance(scenarios.load(scenario), Overrides(settings)), bind(host, port))
