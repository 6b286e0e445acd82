"""What a work package has to wait for."""

from datetime import date
from typing import NamedTuple

from mockop.domain.working_days import WorkingDays, add_days
from mockop.model.records.work_packages import Relation, WorkPackage
from mockop.model.world import World


def own(world: World, work_package_id: int) -> list[Relation]:
    """The relations to a work package's direct predecessors."""
    return [each for each in world.relations.where("source", work_package_id) if each.type == "follows"]


def successor_ids(world: World, work_package_id: int) -> list[int]:
    return [
        each.source for each in world.relations.where("target", work_package_id) if each.type == "follows"
    ]


class Wait(NamedTuple):
    has_predecessor: bool = False
    # None if no predecessor has a date. It need not be a working day.
    until: date | None = None


class Waits:
    """A work package waits for its own predecessors, and for those of its ancestors up to a manual one.

    What an ancestor waits for is remembered, so ask only once the dates of its predecessors are settled.
    """

    def __init__(self, world: World) -> None:
        self._world = world
        self._days = WorkingDays(world)
        self._of_ancestors: dict[int, Wait] = {}

    def of(self, work_package: WorkPackage) -> Wait:
        unknown = []
        above = self._world.work_packages.get(work_package.parent)
        while above and not above.schedule_manually and above.id not in self._of_ancestors:
            unknown.append(above)
            above = self._world.work_packages.get(above.parent)
        wait = self._of_ancestors.get(above.id, Wait()) if above else Wait()
        for ancestor in reversed(unknown):
            wait = self._of_ancestors[ancestor.id] = self._extended(wait, ancestor)
        return self._extended(wait, work_package)

    def _extended(self, inherited: Wait, work_package: WorkPackage) -> Wait:
        relations = own(self._world, work_package.id)
        days = filter(None, [inherited.until, *map(self._first_free_day, relations)])
        return Wait(inherited.has_predecessor or bool(relations), max(days, default=None))

    def _first_free_day(self, relation: Relation) -> date | None:
        predecessor = self._world.work_packages[relation.target]
        end, lag = predecessor.due_date or predecessor.start_date, relation.lag or 0
        if end is None:
            return None
        if lag < 0:
            return self._days.nth(end, lag)
        return add_days(self._days.nth(add_days(end, 1), lag) if lag else end, 1)
