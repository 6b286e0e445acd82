"""Prints the figures as a Markdown table. Name some of the parts to run only those."""

import os
import platform
import shutil
import sys
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import fixture, memory, rates, scaling, start, table
from benchmarks.processes import Launcher

PARTS = {"rates": rates, "start": start, "memory": memory, "scaling": scaling, "fixture": fixture}


def main(names: list[str]) -> None:
    if not set(names) <= set(PARTS):
        raise SystemExit(f"usage: python -m benchmarks [{' '.join(PARTS)}]")
    if shutil.which("wrk") is None:
        raise SystemExit("the benchmarks need wrk on the PATH")
    print(_machine(), table.HEAD, sep="\n\n", flush=True)
    with TemporaryDirectory() as folder:
        launcher = Launcher(Path(folder))
        for name in names or PARTS:
            for row in PARTS[name].measure(launcher):
                print(row, flush=True)


def _machine() -> str:
    hardware = f"{_processor()}, {os.cpu_count()} cores, {platform.system()}"
    software = f"Python {platform.python_version()}, aiohttp {version('aiohttp')}"
    return f"{hardware}, {software}. Load average at the start: {os.getloadavg()[0]:.1f}."


def _processor() -> str:
    facts = Path("/proc/cpuinfo")
    lines = facts.read_text().splitlines() if facts.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())


main(sys.argv[1:])
