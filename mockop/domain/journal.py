"""Writes the history of work packages."""

from datetime import timedelta

from mockop.domain.actor import Actor
from mockop.model.records.activities import Activity, FileNote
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
    saved = world.put(work_package.replace(updated_at=actor.now))
    history = world.activities.where("work_package", saved.id)
    activity = Activity(
        id=world.next_id("activities"),
        work_package=saved.id,
        version=history[-1].version + 1 if history else 1,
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
    if history and _joins(world, history[-1], activity):
        latest = history[-1]
        activity = activity.replace(
            id=latest.id, version=latest.version, text=comment or latest.text, created_at=latest.created_at
        )
    return world.put(activity)


def _joins(world: World, latest: Activity, new: Activity) -> bool:
    window = timedelta(minutes=world.settings.journal_aggregation_minutes)
    return (
        bool(window)
        and new.updated_at - latest.updated_at <= window
        and (latest.author, latest.internal, latest.cause) == (new.author, new.internal, new.cause)
        and not (latest.text and new.text)
    )


def _attached(world: World, work_package: WorkPackage) -> tuple[FileNote, ...]:
    attachments = world.attachments.where("container", work_package.address)
    return tuple(FileNote(id=attachment.id, name=attachment.name) for attachment in attachments)


def _linked(world: World, work_package: WorkPackage) -> tuple[FileNote, ...]:
    links = world.file_links.where("work_package", work_package.id)
    return tuple(
        FileNote(id=link.id, name=link.name, storage=world.storages[link.storage].name) for link in links
    )
