"""What a person watching the server reads."""

import logging
import os
import queue
import shlex
import threading
import time
from contextlib import suppress
from typing import TextIO

from mockop.control.kit import CONTROL_ROOT
from mockop.control.log import Exchange, LoggedRequest
from mockop.model.world import World

MOST_LISTED_USERS = 12
MOST_WAITING_LINES = 10_000
LONGEST_TEXT = 300


def printable(text: str, longest: int = LONGEST_TEXT) -> str:
    """Whatever could steer a terminal or start a line of its own is shown as its escape."""
    text = text if len(text) <= longest else text[:longest] + "..."
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def request_line(request: LoggedRequest) -> str:
    query = "&".join(f"{name}={value}" for name, value in request.query.items())
    parts = [
        f"{request.status or '---'} {request.method} {request.path}{'?' if query else ''}{query}",
        f"{request.user or '(visitor)'}{f'@{request.sandbox}' if request.sandbox else ''}",
        f"{request.milliseconds:.0f} ms",
        request.reason,
    ]
    return "  ".join(printable(part) for part in parts if part)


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
        self.say(f"{time.strftime('%H:%M:%S')} {request_line(exchange.summary)}")

    def close(self) -> None:
        self._lines.put(None)
        self._thread.join(timeout=0.5)

    def _print_all(self) -> None:
        while (text := self._lines.get()) is not None:
            # Not through the stream's buffer: Python needs its lock to exit.
            with suppress(OSError):
                os.write(self._stream.fileno(), f"{text}\n".encode(self._stream.encoding, "backslashreplace"))


class LogPrinter(logging.Handler):
    def __init__(self, printer: Printer) -> None:
        super().__init__()
        self.printer = printer

    def emit(self, record: logging.LogRecord) -> None:
        self.printer.say("\n".join(map(printable, self.format(record).split("\n"))))
