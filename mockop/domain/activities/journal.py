"""Writes the history of work packages. No write reads all of it."""

from bisect import bisect_left
from datetime import timedelta

from mockop.domain.actor import Actor
from mockop.model.records.activities import Activity, FileNote, Place
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


def record(
    actor: Actor,
    work_package: WorkPackage,
    *,
    comment: str = "",
    internal: bool = False,
    cause: int | None = None,
) -> Activity:
    """Save the work package as changed now, and note its state and files in an activity."""
    world = actor.world
    saved = actor.touch(work_package)
    last = latest(world, saved.id)
    activity = Activity(
        id=world.next_id("activities"),
        work_package=saved.id,
        version=last.version + 1 if last else 1,
        author=actor.id,
        text=comment,
        internal=internal,
        cause=cause,
        state=saved,
        attached=_attached(world, saved),
        linked=_linked(world, saved),
        created_at=actor.now,
        updated_at=actor.now,
    )
    if last and (last.attached, last.linked) == (activity.attached, activity.linked):
        # Versions share their lists of files, so that memory does not grow with their product.
        activity = activity.replace(attached=last.attached, linked=last.linked)
    if last and _joins(world, last, activity):
        activity = activity.replace(
            id=last.id, version=last.version, text=comment or last.text, created_at=last.created_at
        )
    return world.put(activity)


def latest(world: World, work_package_id: int) -> Activity | None:
    """Found by bisection, as ids say nothing of the order: a scenario may give any."""

    def is_to_come(version: int) -> bool:
        return _version(world, work_package_id, version) is None

    bound = 1
    while not is_to_come(bound):
        bound *= 2
    count = bisect_left(range(1, bound), True, lo=bound // 2, key=is_to_come)
    return _version(world, work_package_id, count)


def previous(world: World, activity: Activity) -> Activity | None:
    return _version(world, activity.work_package, activity.version - 1)


def _version(world: World, work_package_id: int, version: int) -> Activity | None:
    if version < 1:
        return None
    return world.activities.first("place", Place(work_package_id, version))


def _joins(world: World, last: Activity, new: Activity) -> bool:
    window = timedelta(minutes=world.settings.journal_aggregation_minutes)
    return (
        bool(window)
        and new.updated_at - last.updated_at <= window
        and (last.author, last.internal, last.cause) == (new.author, new.internal, new.cause)
        and not (last.text and new.text)
    )


def _attached(world: World, work_package: WorkPackage) -> tuple[FileNote, ...]:
    attachments = world.attachments.where("container", work_package.address)
    return tuple(FileNote(id=attachment.id, name=attachment.name) for attachment in attachments)


def _linked(world: World, work_package: WorkPackage) -> tuple[FileNote, ...]:
    links = world.file_links.where("work_package", work_package.id)
    return tuple(
        FileNote(id=link.id, name=link.name, storage=world.storages[link.storage].name) for link in links
    )
