"""Reminders are private. At its time, one turns into a notification."""

from datetime import datetime

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, apply
from mockop.domain.errors import ApiError, found, not_found
from mockop.domain.notifications.inbox import require_login
from mockop.domain.violations import BLANK, Violations
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.notifications import Notification, Reminder
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

REMIND_AT = Attribute("remindAt", "Remind at", Format.DATE_TIME, "remind_at")
NOTE = Attribute("note", "Note", max_length=128)
# Errors name the two halves of the time, as OpenProject's dialog has a field for each.
DATE = Attribute("remindAtDate", "Date")
TIME = Attribute("remindAtTime", "Time")

NOT_FOUND = "The reminder you are looking for cannot be found or has been deleted."
ONLY_ONE = (
    "You can only set one reminder at a time for a work package. "
    "Please delete or update the existing reminder."
)
IN_THE_PAST = "must be in the future."


def is_visible(actor: Actor, reminder: Reminder) -> bool:
    is_own_and_pending = reminder.creator == actor.id and not reminder.fired
    return is_own_and_pending and work_packages.get_visible(actor, reminder.work_package) is not None


def find_visible(actor: Actor, id: int) -> Reminder:
    reminder = found(actor.world.reminders.get(id), f"reminder {id}", NOT_FOUND)
    if not is_visible(actor, reminder):
        raise not_found(f"reminder {id} is someone else's, has fired, or is on hidden work", NOT_FOUND)
    return reminder


def all_visible(actor: Actor) -> list[Reminder]:
    require_login(actor)
    return [each for each in actor.world.reminders.where("creator", actor.id) if is_visible(actor, each)]


def of_work_package(actor: Actor, work_package: WorkPackage) -> list[Reminder]:
    require_login(actor)
    reminders = actor.world.reminders.where("work_package", work_package.id)
    return [each for each in reminders if is_visible(actor, each)]


def create(actor: Actor, work_package: WorkPackage, changes: Changes) -> Reminder:
    if of_work_package(actor, work_package):
        raise ApiError(409, "UpdateConflict", ONLY_ONE, reason="the user has a reminder here already")
    _check(actor, changes.get(REMIND_AT), changes.get(NOTE))
    reminder = Reminder(
        id=actor.world.next_id("reminders"),
        work_package=work_package.id,
        creator=actor.id,
        remind_at=changes[REMIND_AT],
        note=changes.get(NOTE),
        created_at=actor.now,
        updated_at=actor.now,
    )
    return actor.world.put(reminder)


def update(actor: Actor, reminder: Reminder, changes: Changes) -> Reminder:
    changed = apply(reminder, changes)
    _check(actor, changed.remind_at, changed.note)
    return actor.touch(changed)


def _check(actor: Actor, remind_at: datetime | None, note: str | None) -> None:
    violations = Violations()
    violations.check_length(NOTE, note)
    if remind_at is None:
        violations.add(DATE, BLANK)
        violations.add(TIME, BLANK)
    elif remind_at < actor.now:
        if remind_at.date() < actor.now.date():
            violations.add(DATE, IN_THE_PAST)
        violations.add(TIME, IN_THE_PAST)
    violations.raise_any()


def fire_due(world: World) -> None:
    """Reads the clock only while a reminder is pending."""
    pending = _pending(world)
    if not pending:
        return
    now = world.clock.now()
    for reminder in pending:
        if reminder.remind_at > now:
            break
        _fire(world, reminder)


def _pending(world: World) -> list[Reminder]:
    """The next one first."""
    memo: dict[str, list[Reminder]] = world.memo("pending reminders", world.reminders)
    if not memo:
        memo["sorted"] = sorted(world.reminders.where("fired", False), key=lambda each: each.remind_at)
    return memo["sorted"]


def _fire(world: World, reminder: Reminder) -> None:
    world.put(reminder.replace(fired=True))
    notification = Notification(
        id=world.next_id("notifications"),
        recipient=reminder.creator,
        work_package=reminder.work_package,
        reason="reminder",
        reminder=reminder.id,
        created_at=reminder.remind_at,
        updated_at=reminder.remind_at,
    )
    world.put(notification)
