"""The time that was logged on a work package."""

from mockop.domain.actor import Actor
from mockop.domain.time_entries.access import is_visible
from mockop.domain.work_packages.hierarchy import fold
from mockop.model.records.work_packages import WorkPackage


def spent_time(actor: Actor, work_package: WorkPackage) -> float:
    """The hours of the entries that the actor sees, those of the descendants included."""
    world = actor.world
    sums: dict[int, float] = world.broad_memo("spent time").setdefault(actor.id, {})

    def add_up(node: WorkPackage, children: list[WorkPackage]) -> float:
        entries = world.time_entries.where("work_package", node.id)
        own = sum(entry.hours or 0 for entry in entries if not entry.ongoing and is_visible(actor, entry))
        return own + sum(sums[child.id] for child in children)

    return fold(world, work_package, add_up, sums)
