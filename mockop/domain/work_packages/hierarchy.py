"""What a work package gets from all that lie below it."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple, TypeVar

from mockop.domain import trees
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

T = TypeVar("T")


class Span(NamedTuple):
    first: date | None = None
    last: date | None = None

    @classmethod
    def over(cls, dates: Sequence[date | None]) -> "Span":
        known = [day for day in dates if day]
        return cls(min(known, default=None), max(known, default=None))


NO_SPAN = Span()


def has_children(world: World, work_package: WorkPackage) -> bool:
    return world.work_packages.has("parent", work_package.id)


def is_automatic_parent(world: World, work_package: WorkPackage) -> bool:
    """Such a work package takes its dates from its descendants."""
    return not work_package.schedule_manually and has_children(world, work_package)


def fold(
    world: World,
    top: WorkPackage,
    combine: Callable[[WorkPackage, list[WorkPackage]], T],
    results: dict[int, T],
) -> T:
    """Fill in `results` from the leaves up. What it holds is reused, so a list visits each record once."""
    if top.id in results:
        return results[top.id]
    pending = [top]
    levels = []
    for node in pending:
        children = trees.children(world.work_packages, node)
        levels.append((node, children))
        pending += [child for child in children if child.id not in results and child.id != top.id]
    for node, children in reversed(levels):
        results[node.id] = combine(node, children)
    return results[top.id]


def span_below(world: World, work_package: WorkPackage, spans: dict[int, Span] | None = None) -> Span:
    """The earliest and the latest date of all descendants.

    Whoever writes from the leaves up passes `spans` of their own, which those writes do not empty.
    """
    if not has_children(world, work_package):
        return NO_SPAN
    below: dict[int, Span] = world.memo("spans below", world.work_packages) if spans is None else spans

    def combine(_: WorkPackage, children: list[WorkPackage]) -> Span:
        days = [day for each in children for day in (each.start_date, each.due_date, *below[each.id])]
        return Span.over(days)

    return fold(world, work_package, combine, below)
