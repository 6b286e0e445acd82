"""Requests a second, as a share of what the bare server answers."""

from collections.abc import Iterator

from benchmarks import wrk
from benchmarks.processes import Launcher
from benchmarks.table import Row, medians

REPEATS = 9


def measure(launcher: Launcher) -> Iterator[Row]:
    with launcher.bare() as bare, launcher.mockop() as reader, launcher.mockop() as writer:
        yardstick, repeated, new, written, described = medians(
            REPEATS,
            [
                lambda: wrk.run(bare).rate,
                lambda: wrk.run(reader).rate,
                lambda: wrk.run(reader, "always_new.lua").rate,
                lambda: wrk.run(writer, "create_and_read.lua").rate,
                lambda: wrk.run(writer, "create_and_read.lua", "described").rate,
            ],
        )

    def row(measure: str, rate: float, at_least: float | None = None) -> Row:
        return Row(measure, f"{rate:,.0f}/s, bare {yardstick:,.0f}/s", rate / yardstick, at_least=at_least)

    yield row(f"GET of one work package ({launcher.answer_size / 1024:.0f} KiB)", repeated, at_least=0.6)
    yield row("The same, missing the cache every time", new)
    yield row("Creating and reading work packages in turn", written, at_least=0.12)
    yield row("The same, each with a Markdown description", described, at_least=0.12)
