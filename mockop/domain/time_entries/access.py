"""Who sees, logs and changes which time entries."""

from mockop.domain.actor import Actor
from mockop.domain.errors import forbidden, found, not_found
from mockop.model.records.time_entries import TimeEntry

TO_LOG = ("log_time", "log_own_time")
TO_EDIT = ("edit_time_entries", "edit_own_time_entries")
TO_SEE_TIME = ("view_time_entries", "view_own_time_entries")
TO_WRITE = ("log_time", *TO_EDIT)
TO_SEE_COSTS = ("view_cost_entries", "view_own_cost_entries")


def is_visible(actor: Actor, entry: TimeEntry) -> bool:
    return actor.may(entry.project, *_sufficient(actor, entry, TO_SEE_TIME)) or is_own_timer(actor, entry)


def is_own_timer(actor: Actor, entry: TimeEntry) -> bool:
    """Whoever may log time finds their own timer, if it runs on a work package."""
    is_own = entry.ongoing and entry.user == actor.id and entry.work_package is not None
    return is_own and actor.may(entry.project, *TO_LOG)


def find_visible(actor: Actor, id: int) -> TimeEntry:
    entry = found(actor.world.time_entries.get(id), f"time entry {id}")
    if not is_visible(actor, entry):
        raise not_found(actor.lacks(entry.project, *_sufficient(actor, entry, TO_SEE_TIME)))
    return entry


def all_visible(actor: Actor) -> list[TimeEntry]:
    table = actor.world.time_entries
    entries = (
        each for project in actor.projects_with(*TO_SEE_TIME) for each in table.where("project", project.id)
    )
    return [entry for entry in entries if is_visible(actor, entry)]


def require_logging(actor: Actor, entry: TimeEntry) -> None:
    actor.require(entry.project, *_sufficient(actor, entry, TO_LOG))


def require_writing(actor: Actor, entry: TimeEntry) -> None:
    own = ("log_own_time", "edit_own_time_entries") if entry.work_package is not None else ()
    actor.require(entry.project, "log_time", "edit_time_entries", *own)


def require_deleting(actor: Actor, entry: TimeEntry) -> None:
    """A timer is deleted like any entry, and also by its user with `log_own_time`."""
    if not (is_own_timer(actor, entry) and actor.may(entry.project, "log_own_time")):
        actor.require(entry.project, *_sufficient(actor, entry, TO_EDIT))


def may_change(actor: Actor, entry: TimeEntry) -> bool:
    return actor.may(entry.project, *_to_change(actor, entry))


def require_changing(actor: Actor, entry: TimeEntry) -> None:
    if entry.ongoing and entry.user != actor.id:
        raise forbidden("only its own user may change a running timer")
    actor.require(entry.project, *_to_change(actor, entry))


def _to_change(actor: Actor, entry: TimeEntry) -> tuple[str, ...]:
    if not entry.ongoing:
        return _sufficient(actor, entry, TO_EDIT)
    return _sufficient(actor, entry, TO_LOG) if entry.user == actor.id else ()


def _sufficient(actor: Actor, entry: TimeEntry, permissions: tuple[str, str]) -> tuple[str, ...]:
    """The second permission of a pair covers only the user's own time on a work package."""
    is_own = entry.user == actor.id and entry.work_package in actor.world.work_packages
    return permissions if is_own else permissions[:1]
