"""Seeded chance."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """Builds on `random()` alone: it is the quickest, and the one draw that no Python version changes."""

    def __init__(self, seed: int) -> None:
        self.fraction = Random(seed).random

    def chance(self, probability: float) -> bool:
        return self.fraction() < probability

    def between(self, least: int, most: int) -> int:
        return least + int(self.fraction() * (most - least + 1))

    def pick(self, choices: Sequence[T]) -> T:
        return choices[int(self.fraction() * len(choices))]

    def maybe(self, probability: float, choices: Sequence[T]) -> T | None:
        return self.pick(choices) if choices and self.fraction() < probability else None

    def some(self, count: int, choices: Sequence[T]) -> list[T]:
        """Neighbours in the list, from a random place on."""
        first = int(self.fraction() * len(choices))
        return [choices[(first + step) % len(choices)] for step in range(min(count, len(choices)))]
