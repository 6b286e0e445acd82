"""Work packages as they were."""

from datetime import datetime

from mockop.domain.actor import Actor
from mockop.domain.work_package_search.timestamps import NOW, moment_of
from mockop.model.records.work_packages import WorkPackage
from mockop.model.references import references_of
from mockop.model.world import World

ALWAYS_SET = ("project", "type", "status", "priority", "author")


class Past:
    """The world's work packages at one timestamp."""

    def __init__(self, actor: Actor, timestamp: str) -> None:
        self.world = actor.world
        self.timestamp = timestamp
        self.moment = moment_of(actor, timestamp)

    def state_of(self, work_package: WorkPackage) -> WorkPackage | None:
        """None if it did not exist yet."""
        if self.timestamp == NOW:
            return work_package
        if self.moment < work_package.created_at:
            return None
        if work_package.updated_at <= self.moment:
            return work_package
        return _reconnected(self.world, _journalled(self.world, work_package, self.moment), work_package)


def _journalled(world: World, work_package: WorkPackage, moment: datetime) -> WorkPackage:
    history = world.activities.where("work_package", work_package.id)
    before = [activity for activity in history if activity.created_at <= moment] or history[:1]
    return max(before, key=lambda activity: activity.version).state if before else work_package


def _reconnected(world: World, state: WorkPackage, today: WorkPackage) -> WorkPackage:
    """Without links to what has been deleted since. One that cannot be empty is taken from today."""
    repairs = {}
    for field, targets, many, _ in references_of(WorkPackage):
        id = getattr(state, field)
        if not many and id is not None and not any(id in world.tables[kind] for kind in targets):
            repairs[field] = getattr(today, field) if field in ALWAYS_SET else None
    return state.replace(**repairs)
