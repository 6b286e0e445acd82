"""Work, remaining work and % complete, added up over a hierarchy."""

import math
from collections.abc import Container, Iterable, Sequence

from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


def percent_complete(work: float | None, remaining_work: float | None) -> int | None:
    """Unlike a total, it is never rounded to 0 or 100."""
    percent = total_percent_complete(work, remaining_work)
    if percent is None or work is None or remaining_work is None:
        return None
    return min(max(percent, 1), 99) if 0 < remaining_work < work else percent


def total_percent_complete(work: float | None, remaining_work: float | None) -> int | None:
    """Rounded half up."""
    if not work or remaining_work is None:
        return None
    return math.floor(100 * (work - remaining_work) / work + 0.5)


def excluded_statuses(world: World) -> set[int]:
    return {status.id for status in world.statuses if status.excluded_from_totals}


def with_totals(
    parent: WorkPackage, children: Sequence[WorkPackage], excluded: Container[int] = ()
) -> WorkPackage:
    """The work package with its totals, given children whose own totals are up to date.

    The own values of a work package in an `excluded` status do not count.
    """
    if not children:
        return parent.replace(total_work=None, total_remaining_work=None, total_percent_complete=None)
    own, *children = (_counted(each, excluded) for each in (parent, *children))
    work = _sum([own.work, *(_either(child.total_work, child.work) for child in children)])
    remaining_below = (_either(child.total_remaining_work, child.remaining_work) for child in children)
    remaining = _sum([own.remaining_work, *remaining_below])
    return parent.replace(
        total_work=work,
        total_remaining_work=remaining,
        total_percent_complete=total_percent_complete(work, remaining),
    )


def _counted(work_package: WorkPackage, excluded: Container[int]) -> WorkPackage:
    is_excluded = excluded and work_package.status in excluded
    return work_package.replace(work=None, remaining_work=None) if is_excluded else work_package


def _either(total: float | None, own: float | None) -> float | None:
    return own if total is None else total


def _sum(amounts: Iterable[float | None]) -> float | None:
    present = [amount for amount in amounts if amount is not None]
    return round(sum(present), 2) if present else None
