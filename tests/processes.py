"""mockop as a process of its own, on a free port."""

import os
import queue
import re
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from tests.support import Site

ROOT = Path(__file__).parents[1]
MOCKOP = [sys.executable, "-m", "mockop"]
PATIENCE = 60


def environment(**variables):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("MOCKOP_")}
    return inherited | {"PYTHONPATH": str(ROOT)} | variables


class Process:
    def __init__(self, popen):
        self.popen = popen
        self.output = ""
        self._lines = queue.SimpleQueue()
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self):
        for line in self.popen.stdout:
            self._lines.put(line)
        self._lines.put("")

    def wait_for(self, pattern):
        """The match in the next line of output that has one."""
        while line := self._lines.get(timeout=PATIENCE):
            self.output += line
            if match := re.search(pattern, line):
                return match
        raise AssertionError(f"it ended without {pattern!r}:\n{self.output}")

    def stop(self):
        """Send SIGTERM, read the rest of the output, and return the exit code."""
        self.popen.terminate()
        code = self.popen.wait(PATIENCE)
        self._reader.join()
        while not self._lines.empty():
            self.output += self._lines.get()
        return code


@contextmanager
def running(command, *, env, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, env=env, **pipes, **options) as popen:
        process = Process(popen)
        try:
            process.url = process.wait_for(r"https?://127\.0\.0\.1:\d+")[0]
            process.site = Site(process.url)
            yield process
        finally:
            process.stop()


def serving(*arguments, **variables):
    return running([*MOCKOP, "serve", *map(str, arguments)], env=environment(MOCKOP_PORT="0", **variables))


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
