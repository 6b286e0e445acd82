"""The outline of a family of work packages: what is below what, and on which days."""

from typing import NamedTuple

from mockop.scenario.generating.dice import Dice
from mockop.scenario.generating.workplace import Genre

ALONE: tuple[Genre, ...] = ("task", "task", "task", "bug", "bug", "bug", "story", "story", "milestone")
DURATIONS = (1, 1, 2, 2, 3, 3, 4, 5, 5, 8)
LAGS = (0, 0, 0, 1, 2)
MAX_FAMILY_SIZE = 12


class Plan(NamedTuple):
    genre: Genre
    first: int
    last: int
    children: tuple["Plan", ...] = ()
    # If it follows the sibling before it, the days between the two.
    lag: int | None = None


def plan_family(dice: Dice, first: int, most: int) -> tuple[Plan, int]:
    """A plan for at most so many work packages, and for how many."""
    if most < 3 or dice.chance(0.8):
        return _leaf(dice, dice.pick(ALONE), first), 1
    size = dice.between(3, min(most, MAX_FAMILY_SIZE))
    return _parent(dice, "summary", first, size), size


def _leaf(dice: Dice, genre: Genre, first: int, lag: int | None = None) -> Plan:
    return Plan(genre, first, first if genre == "milestone" else first + dice.pick(DURATIONS) - 1, (), lag)


def _parent(dice: Dice, genre: Genre, first: int, size: int) -> Plan:
    children: list[Plan] = []
    left = size - 1
    while left:
        before = children[-1] if children else None
        if genre == "summary" and left > 4 and dice.chance(0.4):
            taken = dice.between(3, 4)
            children.append(_parent(dice, "story", first + dice.between(0, 5), taken))
            left -= taken
            continue
        left -= 1
        if before and not left and genre == "summary" and dice.chance(0.5):
            end = max(child.last for child in children)
            children.append(_leaf(dice, "milestone", end + 1, 0 if before.last == end else None))
        elif before and dice.chance(0.6):
            lag = dice.pick(LAGS)
            children.append(_leaf(dice, "task", before.last + 1 + lag, lag))
        else:
            children.append(_leaf(dice, "task", first + dice.between(0, 5)))
    start, end = min(child.first for child in children), max(child.last for child in children)
    return Plan(genre, start, end, tuple(children))
