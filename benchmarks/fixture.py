"""What the pytest fixture adds to a test that does nothing."""

import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial

from benchmarks.processes import Launcher
from benchmarks.table import Row, medians

REPEATS = 3
TESTS = 1000

# Both runs start the server, which happens once a session.
MODULE = """
import pytest

def test_start(mockop):
    pass

@pytest.mark.parametrize("number", range({tests}))
def test_nothing({arguments}):
    pass
"""


def measure(launcher: Launcher) -> Iterator[Row]:
    runs = [partial(_milliseconds_a_test, launcher, each) for each in ("number, mockop", "number")]
    runs[0]()
    ours, empty = medians(REPEATS, runs)
    figures = f"{ours:.2f} ms a test, {empty:.2f} ms without it"
    yield Row("The pytest fixture", figures, ours - empty, "ms", at_most=2)


def _milliseconds_a_test(launcher: Launcher, arguments: str) -> float:
    module = launcher.folder / f"test_with_{len(arguments.split())}.py"
    module.write_text(MODULE.format(tests=TESTS, arguments=arguments))
    command = [sys.executable, "-m", "pytest", "--quiet", "-p", "mockop.pytest_plugin", str(module)]
    environment = launcher.environment | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    began = time.perf_counter()
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    return (time.perf_counter() - began) * 1000 / TESTS
