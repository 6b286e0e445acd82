"""Printing that never holds up the server."""

import logging
import os
import queue
import threading
import time
from contextlib import suppress
from functools import lru_cache
from typing import TextIO

from mockop.control.log.exchanges import Exchange
from mockop.server.terminal import printable, request_line

MAX_WAITING_LINES = 10_000
# Seconds for which lines gather after a write. Waking a thread for each would cost more than an answer.
PAUSE = 0.05


class Printer:
    """Prints from a thread, so that a full pipe or a paused terminal never holds up the server."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._print_all, name="mockop printer", daemon=True)
        self._thread.start()

    def say(self, text: str) -> None:
        if self._lines.qsize() < MAX_WAITING_LINES:
            self._lines.put(text)

    def show_request(self, exchange: Exchange) -> None:
        self.say(f"{_time_of_day(int(time.time()))} {request_line(exchange.summary)}")

    def close(self) -> None:
        self._lines.put(None)
        self._thread.join(timeout=0.5)

    def _print_all(self) -> None:
        while True:
            lines = [self._lines.get(), *(self._lines.get() for _ in range(self._lines.qsize()))]
            self._write("".join(f"{line}\n" for line in lines if line is not None))
            if None in lines:
                return
            time.sleep(PAUSE)

    def _write(self, text: str) -> None:
        """Not through the stream's buffer: Python needs its lock to exit."""
        rest = text.encode(self._stream.encoding, "backslashreplace")
        with suppress(OSError):
            while rest:
                rest = rest[os.write(self._stream.fileno(), rest) :]


class LogPrinter(logging.Handler):
    def __init__(self, printer: Printer) -> None:
        super().__init__()
        self.printer = printer

    def emit(self, record: logging.LogRecord) -> None:
        self.printer.say("\n".join(map(printable, self.format(record).split("\n"))))


@lru_cache(maxsize=1)
def _time_of_day(second: int) -> str:
    return time.strftime("%H:%M:%S", time.localtime(second))
