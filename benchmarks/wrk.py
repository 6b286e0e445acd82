"""Puts load on a server."""

import re
import subprocess
from typing import NamedTuple

from benchmarks.processes import HERE, LOGIN, WORK_PACKAGE, Server, authorization

CONNECTIONS = 16
SECONDS = 2


class Load(NamedTuple):
    requests: int
    rate: float


def run(server: Server, script: str | None = None, *arguments: str) -> Load:
    """Without a script, every request reads the same work package."""
    command = ["wrk", "--threads=1", f"--connections={CONNECTIONS}", f"--duration={SECONDS}s"]
    command += ["--header", f"Authorization: {authorization(LOGIN)}"]
    command += ["--script", str(HERE / script)] if script else []
    command += [f"http://{server.address}{WORK_PACKAGE}", *arguments]
    report = subprocess.check_output(command, text=True, timeout=SECONDS + 30)
    figures = re.search(r"(\d+) requests in .*Requests/sec:\s+([\d.]+)", report, re.DOTALL)
    if figures is None or "Non-2xx" in report or "Socket errors" in report:
        raise SystemExit(f"some requests failed:\n{report}")
    return Load(int(figures[1]), float(figures[2]))
