"""The two servers, each as a process of its own on a free port of the loopback interface."""

import base64
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import NamedTuple

HERE = Path(__file__).parent

# Of `demo`: a project admin, and a work package with a parent, relations, files and custom fields.
LOGIN = "maya"
WORK_PACKAGE = "/api/v3/work_packages/4"
MAX_START_SECONDS = 30


def authorization(login: str) -> str:
    return "Basic " + base64.b64encode(f"apikey:{login}-key".encode()).decode()


class Server(NamedTuple):
    pid: int
    address: str
    first_answer: bytes
    seconds_to_answer: float

    def mebibytes(self) -> float:
        """The resident memory."""
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)])) / 1024


class Launcher:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        ignored = ("MOCKOP_", "PYTHONDONTWRITEBYTECODE")
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(ignored)}
        # An installed package has its bytecode. The first start of each server, below, writes it.
        self.environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "PYTHONUNBUFFERED": "1"}
        self._body = folder / "work-package.json"
        with self.mockop() as server:
            self.answer_size = self._body.write_bytes(server.first_answer)
        with self.bare():
            pass

    def mockop(self) -> AbstractContextManager[Server]:
        return self._running("-m", "mockop", "serve", "--port", "0")

    def bare(self) -> AbstractContextManager[Server]:
        return self._running(str(HERE / "bare.py"), str(self._body))

    @contextmanager
    def _running(self, *arguments: str) -> Iterator[Server]:
        with NamedTemporaryFile(dir=self.folder) as output:
            began = time.perf_counter()
            process = subprocess.Popen([sys.executable, *arguments], env=self.environment, stdout=output)
            try:
                address = _printed_address(process, Path(output.name))
                answer = _read_work_package(address)
                yield Server(process.pid, address, answer, time.perf_counter() - began)
            finally:
                process.terminate()
                process.wait()


def _printed_address(process: subprocess.Popen[bytes], output: Path) -> str:
    deadline = time.monotonic() + MAX_START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        if printed := re.search(r"http://(127\.0\.0\.1:\d+)\s", output.read_text()):
            return printed[1]
        time.sleep(0.002)
    raise SystemExit(f"this server did not start: {process.args!r}")


def _read_work_package(address: str) -> bytes:
    with closing(HTTPConnection(address, timeout=MAX_START_SECONDS)) as connection:
        return send(connection, LOGIN, "GET", WORK_PACKAGE)


def send(connection: HTTPConnection, login: str, method: str, path: str, body: str | None = None) -> bytes:
    headers = {"Authorization": authorization(login), "Content-Type": "application/json"}
    connection.request(method, path, body, headers)
    response = connection.getresponse()
    answer = response.read()
    if response.status >= 300:
        raise SystemExit(f"{method} {path} was answered with {response.status}: {answer[:300]!r}")
    return answer
