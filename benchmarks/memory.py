"""Resident memory at the start, and once the request log and the cache of answers have been full."""

from collections.abc import Iterator

from benchmarks import wrk
from benchmarks.processes import Launcher
from benchmarks.table import Row

READS = 200_000
NEW_READS = 5_000


def measure(launcher: Launcher) -> Iterator[Row]:
    with launcher.bare() as bare, launcher.mockop() as server:
        yardstick, fresh, reads = bare.mebibytes(), server.mebibytes(), 0
        while reads < READS:
            reads += wrk.run(server, "always_new.lua" if reads < NEW_READS else None).requests
        used = server.mebibytes()
    yield Row("Memory after the first answer", f"bare {yardstick:.0f} MiB", fresh, "MiB", at_most=70)
    yield Row(f"Its growth over {READS:,} reads", f"to {used:.0f} MiB", used - fresh, "MiB", at_most=20)
