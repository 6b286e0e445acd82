"""From the command to the first work package."""

from collections.abc import Iterator
from contextlib import AbstractContextManager

from benchmarks.processes import Launcher, Server
from benchmarks.table import Row, medians

REPEATS = 11


def measure(launcher: Launcher) -> Iterator[Row]:
    ours, bare = medians(
        REPEATS, [lambda: _milliseconds(launcher.mockop()), lambda: _milliseconds(launcher.bare())]
    )
    figures = f"{ours:.0f} ms, bare {bare:.0f} ms"
    yield Row("From the command to the first answer", figures, ours / bare, at_most=1.5)


def _milliseconds(starting: AbstractContextManager[Server]) -> float:
    with starting as server:
        return server.seconds_to_answer * 1000
