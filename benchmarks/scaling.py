"""How much longer things take with ten times as many work packages. The servers run in this process."""

import gc
import json
import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from http.client import HTTPConnection
from itertools import count
from pathlib import Path
from urllib.parse import urlencode

import mockop
from benchmarks.processes import Launcher, send
from benchmarks.table import Row, medians

SIZES = (5_000, 50_000)
LOADS = 3
REPEATS = 51

OPEN_AND_ASSIGNED = [
    {"status": {"operator": "o", "values": []}},
    {"assignee": {"operator": "*", "values": []}},
]
PAGE = {"filters": json.dumps(OPEN_AND_ASSIGNED), "sortBy": '[["updatedAt", "desc"]]', "pageSize": 20}


def measure(launcher: Launcher) -> Iterator[Row]:
    with closing(Subject(launcher, SIZES[0])) as small, closing(Subject(launcher, SIZES[1])) as large:

        def row(name: str, step: Callable[[Subject], float], repeats: int, at_most: float) -> Row:
            few, many = medians(repeats, [partial(step, small), partial(step, large)])
            measure = f"{SIZES[0]:,} to {SIZES[1]:,} work packages: {name}"
            return Row(measure, f"{few:,.2f} ms to {many:,.2f} ms", many / few, at_most=at_most)

        yield row("loading", Subject.load, LOADS, at_most=12)
        yield row("a filtered, sorted page", Subject.page, REPEATS, at_most=12)
        yield row("one read", Subject.read, REPEATS, at_most=2)
        yield row("one write", Subject.write, REPEATS, at_most=2)
        yield row("a reset", Subject.reset, REPEATS, at_most=2)
        yield row("a new sandbox", Subject.new_sandbox, REPEATS, at_most=2)


class Subject:
    """A server on a generated file. Each step returns its milliseconds.

    A read comes right after a write, so that no answer and no search result is remembered.
    """

    def __init__(self, launcher: Launcher, size: int) -> None:
        self._file = _generate(launcher, size)
        self._ids = iter(random.Random(1).sample(range(1, size + 1), REPEATS))
        self._sandbox_names = map("sandbox-{}".format, count())
        self._server = mockop.serve("empty")

    def close(self) -> None:
        self._server.close()

    def load(self) -> float:
        self._server.load("empty")
        gc.collect()
        return _milliseconds(lambda: self._server.load(self._file))

    def page(self) -> float:
        self.write()
        return self._request("GET", f"/work_packages?{urlencode(PAGE)}")

    def read(self) -> float:
        self.write()
        return self._request("GET", f"/work_packages/{next(self._ids)}")

    def write(self) -> float:
        return self._request("POST", "/projects/1/work_packages", '{"subject": "Fit the bell"}')

    def reset(self) -> float:
        self.write()
        return _milliseconds(self._server.reset)

    def new_sandbox(self) -> float:
        return _milliseconds(lambda: self._server.sandbox(next(self._sandbox_names)))

    def _request(self, method: str, path: str, body: str | None = None) -> float:
        with closing(HTTPConnection(self._server.url.removeprefix("http://"))) as connection:
            # Connecting is not to be timed, as it would make any two requests look alike.
            send(connection, "admin", "GET", "/__mockop/health")
            return _milliseconds(lambda: send(connection, "admin", method, f"/api/v3{path}", body))


def _generate(launcher: Launcher, size: int) -> Path:
    command = [sys.executable, "-m", "mockop", "generate", "--projects=20", "--users=60"]
    file = launcher.folder / f"{size}.yaml"
    file.write_bytes(subprocess.check_output([*command, f"--work-packages={size}"], env=launcher.environment))
    return file


def _milliseconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return (time.perf_counter() - began) * 1000
