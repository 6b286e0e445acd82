"""A server in a thread of its own, so that blocking and async clients can both call it."""

import asyncio
import socket
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Self, TypeVar

from mockop import scenario as scenarios
from mockop.control.instance import Instance
from mockop.control.sandbox import Overrides
from mockop.scenario import Source
from mockop.server.handle import Handle
from mockop.server.listening import LOOPBACK, bind, listening, url_of

T = TypeVar("T")


class ServerThread:
    def __init__(self, instance: Instance, listener: socket.socket) -> None:
        self.url = url_of(listener)
        self._instance = instance
        started: Future[None] = Future()
        work = self._serve(listener, started)
        self._thread = threading.Thread(target=asyncio.run, args=[work], name="mockop", daemon=True)
        self._thread.start()
        started.result()

    async def _serve(self, listener: socket.socket, started: Future[None]) -> None:
        self._loop, self._stopping = asyncio.get_running_loop(), asyncio.Event()
        try:
            async with listening(self._instance, listener):
                started.set_result(None)
                await self._stopping.wait()
        except Exception as error:
            started.set_exception(error)

    def run(self, work: Callable[[Instance], T]) -> T:
        """Do the work between two requests. Once the server has stopped, its state can still be read."""
        if not self._thread.is_alive():
            return work(self._instance)
        result: Future[T] = Future()

        def attempt() -> None:
            try:
                result.set_result(work(self._instance))
            except Exception as error:
                result.set_exception(error)

        self._loop.call_soon_threadsafe(attempt)
        return result.result()

    def raise_crash(self) -> None:
        """Raise the first error inside mockop that has not been raised yet, and forget the others."""
        if crashes := self._instance.crashes:
            first = crashes[0]
            crashes.clear()
            raise RuntimeError(f"mockop has a bug, and answered 500: {first!r}") from first

    def stop(self) -> None:
        if self._thread.is_alive():
            self._loop.call_soon_threadsafe(self._stopping.set)
            self._thread.join()


class Server(Handle):
    """A handle that owns its server. Close it, or use it in a `with` statement."""

    def __init__(self, thread: ServerThread) -> None:
        super().__init__(thread.url, thread.run)
        self._thread = thread

    def close(self) -> None:
        """Stop serving. This raises RuntimeError if a request met an error inside mockop."""
        self._thread.stop()
        self._thread.raise_crash()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()


def serve(
    scenario: Source = "demo",
    *,
    host: str = LOOPBACK,
    port: int = 0,
    control_token: str | None = None,
    **settings: object,
) -> Server:
    """Start serving, by default on a free port. Further keywords are settings, which outrank the scenario."""
    instance = Instance(scenarios.load(scenario), Overrides(settings), control_token)
    return Server(ServerThread(instance, bind(host, port)))
