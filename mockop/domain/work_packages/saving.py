"""Saves a change to a work package that is already there."""

from mockop.domain.activities import journal
from mockop.domain.actor import Actor
from mockop.model.records.work_packages import WorkPackage


def save(actor: Actor, changed: WorkPackage, *, comment: str = "", cause: int | None = None) -> None:
    """If it differs from what is stored, it gets a new `lockVersion` and an activity."""
    if changed != actor.world.work_packages[changed.id]:
        next_version = changed.replace(lock_version=changed.lock_version + 1)
        journal.record(actor, next_version, comment=comment, cause=cause)
