"""What an activity changed, compared with the version before it."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from mockop.domain import custom_fields
from mockop.domain.activities import journal
from mockop.domain.attributes import Attribute
from mockop.domain.work_packages import attributes as declared
from mockop.model.records.activities import Activity, FileNote
from mockop.model.world import World

# In the order of the details. History has its own labels for two of them.
SCHEDULING_MODE = declared.SCHEDULE_MANUALLY.replace(label="Scheduling mode")
WORKING_DAYS = declared.IGNORE_NON_WORKING_DAYS.replace(label="Working days")
JOURNALED = (
    declared.TYPE,
    declared.PROJECT,
    declared.SUBJECT,
    declared.DESCRIPTION,
    declared.DUE_DATE,
    declared.CATEGORY,
    declared.STATUS,
    declared.ASSIGNEE,
    declared.PRIORITY,
    declared.VERSION,
    declared.AUTHOR,
    declared.PERCENT_COMPLETE,
    declared.WORK,
    declared.START_DATE,
    declared.PARENT,
    declared.RESPONSIBLE,
    declared.STORY_POINTS,
    declared.REMAINING_WORK,
    declared.TOTAL_WORK,
    SCHEDULING_MODE,
    declared.DURATION,
    WORKING_DAYS,
    declared.TOTAL_REMAINING_WORK,
    declared.TOTAL_PERCENT_COMPLETE,
)


class ValueChange(NamedTuple):
    """An empty value is None."""

    attribute: Attribute
    old: Any
    new: Any


class FileChange(NamedTuple):
    """Of an attachment, or of a file link: that one's note names a storage."""

    note: FileNote
    is_added: bool


def changes_in(world: World, activity: Activity) -> list[ValueChange | FileChange]:
    """Version 1 differs from nothing, so it lists all that is not empty."""
    before = journal.previous(world, activity)
    field_ids = {*activity.state.custom_fields, *(before.state.custom_fields if before else ())}
    fields = [world.custom_fields[id] for id in sorted(field_ids) if id in world.custom_fields]
    return [
        *_values(before, activity, JOURNALED),
        *_files(before.attached if before else (), activity.attached),
        *_values(before, activity, custom_fields.attributes_of(fields)),
        *_files(before.linked if before else (), activity.linked),
    ]


def is_retracted(world: World, activity: Activity) -> bool:
    """Whether all that it once said has been undone."""
    return activity.version > 1 and not (activity.text or activity.cause or changes_in(world, activity))


def _values(before: Activity | None, after: Activity, attributes: Iterable[Attribute]) -> list[ValueChange]:
    changes = (ValueChange(each, _value(before, each), _value(after, each)) for each in attributes)
    return [change for change in changes if change.old != change.new]


def _value(activity: Activity | None, attribute: Attribute) -> Any:
    value = attribute.of(activity.state) if activity else None
    if isinstance(value, tuple):
        return tuple(sorted(value)) or None
    return None if value == "" else value


def _files(old: tuple[FileNote, ...], new: tuple[FileNote, ...]) -> list[FileChange]:
    if old == new:
        return []
    old_ids, new_ids = {note.id for note in old}, {note.id for note in new}
    added = [FileChange(note, is_added=True) for note in new if note.id not in old_ids]
    return added + [FileChange(note, is_added=False) for note in old if note.id not in new_ids]
