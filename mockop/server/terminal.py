"""What a person watching the server reads."""

import logging
import os
import queue
import shlex
import threading
import time
from contextlib import suppress
from functools import lru_cache
from typing import TextIO

from mockop.control.kit import CONTROL_ROOT
from mockop.control.log import Exchange, LoggedRequest
from mockop.model.world import World

MOST_LISTED_USERS = 12
MOST_WAITING_LINES = 10_000
LONGEST_TEXT = 300
# Seconds for which lines gather after a write. Waking a thread for each would cost more than an answer.
PAUSE = 0.05


def printable(text: str, longest: int = LONGEST_TEXT) -> str:
    """Whatever could steer a terminal or start a line of its own is shown as its escape."""
    text = text if len(text) <= longest else text[:longest] + "..."
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def request_line(request: LoggedRequest) -> str:
    asked = f"{request.status or '---'} {request.method} {request.path}"
    if request.query:
        asked += "?" + "&".join(f"{name}={value}" for name, value in request.query.items())
    sender = f"{request.user or '(visitor)'}{f'@{request.sandbox}' if request.sandbox else ''}"
    line = f"{printable(asked)}  {printable(sender)}  {round(request.milliseconds)} ms"
    return f"{line}  {printable(request.reason)}" if request.reason else line


@lru_cache(maxsize=1)
def _time_of_day(second: int) -> str:
    return time.strftime("%H:%M:%S", time.localtime(second))


def welcome(url: str, source: str, world: World) -> str:
    users = [user for user in world.users if user.api_key and user.status == "active" and not user.builtin]
    listed = sorted(users, key=lambda user: not user.admin)[:MOST_LISTED_USERS]
    rows = [("User", "API key", "Name")]
    rows += [(user.login, user.api_key or "", user.name + " (admin)" * user.admin) for user in listed]
    rows = [(printable(login), printable(key), printable(name)) for login, key, name in rows]
    login_width, key_width = (max(len(row[column]) for row in rows) for column in (0, 1))

    lines = [f"mockop is serving {printable(source)} on {url}", ""]
    lines += [f"  {login:{login_width}}  {key:{key_width}}  {name}" for login, key, name in rows]
    if len(users) > len(listed):
        lines.append(f"  and {len(users) - len(listed)} more")
    if listed:
        credentials = shlex.quote(f"apikey:{rows[1][1]}")
        lines += ["", f"Try:        curl -u {credentials} {shlex.quote(url + '/api/v3/work_packages')}"]
    return "\n".join([*lines, f"Dashboard:  {url}{CONTROL_ROOT}/", ""])


class Printer:
    """Prints from a thread, so that a full pipe or a paused terminal never holds up the server."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._print_all, name="mockop printer", daemon=True)
        self._thread.start()

    def say(self, text: str) -> None:
        if self._lines.qsize() < MOST_WAITING_LINES:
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
