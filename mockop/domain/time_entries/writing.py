"""Logging, changing and deleting time."""

from collections.abc import Iterable
from typing import Any

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import PROJECT, Attribute, Changes, apply, differing
from mockop.domain.people import access as people
from mockop.domain.time_entries import access, periods
from mockop.domain.time_entries.attributes import (
    ACTIVITY,
    COMMENT,
    HOURS,
    ONGOING,
    SPENT_ON,
    START_TIME,
    USER,
    WORK_PACKAGE,
    may_choose_user,
)
from mockop.domain.violations import BLANK, INVALID, NOT_ALLOWED, Draft, Violations
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.time_entries import TimeEntry
from mockop.model.world import World

# Errors call the comment by another name, and no schema tells of its limit.
COMMENTS = COMMENT.replace(name="comments", max_length=1000)
# What a draft holds in a required field until the body fills it.
MISSING: Any = None


def draft_new(actor: Actor, changes: Changes) -> Draft[TimeEntry]:
    world = actor.world
    blank = TimeEntry(
        id=world.next_id("time_entries"),
        project=MISSING,
        user=actor.id,
        spent_on=MISSING,
        created_at=actor.now,
        updated_at=actor.now,
    )
    if changes.get(USER) not in world.users:
        changes = {attribute: value for attribute, value in changes.items() if attribute != USER}
    entry = _applied(world, blank, changes)
    entry = entry.replace(hours=entry.hours or None)
    if entry.ongoing and entry.start_minute is None and world.settings.track_start_and_end_times:
        entry = periods.starting_at(world, entry, actor.now)
    if entry.project in world.projects:
        access.require_logging(actor, entry)
    return _checked(actor, blank, entry, written=changes)


def draft_change(actor: Actor, before: TimeEntry, changes: Changes) -> Draft[TimeEntry]:
    access.require_changing(actor, before)
    entry = _applied(actor.world, before, changes)
    # Stopping a timer still counts as changing a timer.
    access.require_changing(actor, entry.replace(ongoing=before.ongoing or entry.ongoing))
    return _checked(actor, before, entry, written=differing(before, _stored(changes)))


def _applied(world: World, before: TimeEntry, changes: Changes) -> TimeEntry:
    entry = apply(before, _stored(changes))
    entry = entry.replace(ongoing=bool(entry.ongoing))
    work_package = world.work_packages.get(entry.work_package)
    is_only_moved = entry.project == before.project and entry.work_package != before.work_package
    if work_package and (is_only_moved or entry.project not in world.projects):
        entry = entry.replace(project=work_package.project)
    if START_TIME not in changes:
        return entry
    if start := changes[START_TIME]:
        periods.require_same_day(world, entry, start, changes.get(SPENT_ON))
    return periods.starting_at(world, entry, start)


def _stored(changes: Changes) -> Changes:
    return {attribute: value for attribute, value in changes.items() if attribute != START_TIME}


def _checked(
    actor: Actor, before: TimeEntry, entry: TimeEntry, written: Iterable[Attribute]
) -> Draft[TimeEntry]:
    violations = Violations()
    _check_values(actor.world, entry, violations)
    for attribute in written:
        if not attribute.writable or (attribute == USER and not may_choose_user(actor, entry.project)):
            violations.add_read_only(attribute)
    if entry.hours and entry.hours < 0:
        violations.add(HOURS, INVALID)
    _check_links(actor, before, entry, violations)
    if entry.ongoing:
        _check_timer(actor, entry, violations)
    return Draft(entry, violations)


def _check_values(world: World, entry: TimeEntry, violations: Violations) -> None:
    if entry.project not in world.projects:
        violations.add(PROJECT, BLANK)
        violations.add(PROJECT, INVALID)
    violations.check_present(USER, entry.user)
    violations.check_present(SPENT_ON, entry.spent_on)
    if not entry.ongoing:
        violations.check_present(HOURS, entry.hours)
    violations.check_length(COMMENTS, entry.comment)
    fields = custom_fields.applying_to(world, "time_entry")
    custom_fields.check(world, entry, fields, entry.project, violations)


def _check_links(actor: Actor, before: TimeEntry, entry: TimeEntry, violations: Violations) -> None:
    world = actor.world
    if entry.work_package is not None or before.work_package is not None:
        work_package = work_packages.get_visible(actor, entry.work_package)
        if work_package is None or work_package.project != entry.project:
            violations.add(WORK_PACKAGE, INVALID)
    if entry.user not in (before.user, actor.id):
        user = world.users.get(entry.user)
        if user is None or user.builtin or not people.is_visible(actor, user):
            violations.add(USER, INVALID)
    is_offered = entry.activity in world.time_entry_activities and entry.project in world.projects
    if entry.activity is not None and not is_offered:
        violations.add(ACTIVITY, NOT_ALLOWED)


def _check_timer(actor: Actor, entry: TimeEntry, violations: Violations) -> None:
    if entry.user != actor.id:
        violations.add(ONGOING, "is not the current user.")
    timers = actor.world.time_entries.where("ongoing", True)
    if any(timer.user == entry.user and timer.id != entry.id for timer in timers):
        violations.add_message("base", "An ongoing time entry already exists for this user.")


def delete(actor: Actor, entry: TimeEntry) -> None:
    access.require_deleting(actor, entry)
    actor.world.delete(entry)
