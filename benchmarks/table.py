"""What a benchmark reports."""

from collections.abc import Callable, Iterable, Sequence
from statistics import median
from typing import NamedTuple


class Row(NamedTuple):
    measure: str
    figures: str
    result: float
    unit: str = "×"
    at_least: float | None = None
    at_most: float | None = None

    @property
    def target(self) -> str:
        if self.at_least is not None:
            return self._judged(f"at least {self.at_least:g}", is_met=self.result >= self.at_least)
        if self.at_most is not None:
            return self._judged(f"at most {self.at_most:g}", is_met=self.result <= self.at_most)
        return "none"

    def _judged(self, bound: str, *, is_met: bool) -> str:
        return f"{bound} {self.unit}" + ("" if is_met else ": **missed**")

    def __str__(self) -> str:
        return line([self.measure, self.figures, f"{self.result:.3g} {self.unit}", self.target])


def line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


HEAD = line(["Measure", "Medians", "Result", "Target"]) + "\n|---|---|---|---|"


def medians(repeats: int, measures: Sequence[Callable[[], float]]) -> list[float]:
    """The measures take turns, so that a busy moment of the machine hits them alike."""
    rounds = [[measure() for measure in measures] for _ in range(repeats)]
    return [median(results) for results in zip(*rounds, strict=True)]
