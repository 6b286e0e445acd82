"""Who may write which attribute of a work package."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute
from mockop.domain.work_packages.attributes import (
    DUE_DATE,
    IGNORE_NON_WORKING_DAYS,
    PARENT,
    PROJECT,
    START_DATE,
    STATUS,
    VERSION,
)
from mockop.domain.work_packages.edit import Edit
from mockop.domain.work_packages.hierarchy import is_automatic_parent

ADD, EDIT = "add_work_packages", "edit_work_packages"

ON_CREATE = {VERSION: ("assign_versions",), PARENT: ("manage_subtasks",)}
ON_UPDATE = {**ON_CREATE, PROJECT: ("move_work_packages",), STATUS: (EDIT, "change_work_package_status")}
# Any one of these opens an update, for the attributes that it covers.
UPDATING = tuple(dict.fromkeys((EDIT, *(name for names in ON_UPDATE.values() for name in names))))

FROM_CHILDREN = (START_DATE, DUE_DATE, IGNORE_NON_WORKING_DAYS)


def in_general(actor: Actor, project_id: int, attributes: Iterable[Attribute]) -> set[Attribute]:
    """Those that can be written on some work package of the project, new or old."""
    return {
        attribute
        for attribute in attributes
        if attribute.writable and actor.may(project_id, *ON_UPDATE.get(attribute, (ADD, EDIT)))
    }


def in_edit(edit: Edit, attributes: Iterable[Attribute]) -> set[Attribute]:
    """The project that the work package ends up in decides. While there is none, any project does."""
    actor = edit.actor
    held = actor.permissions(edit.project.id) if edit.project else _held_anywhere(actor)
    special, usual = (ON_CREATE, (ADD,)) if edit.is_new else (ON_UPDATE, (EDIT,))
    writable = {
        each for each in attributes if each.writable and not held.isdisjoint(special.get(each, usual))
    }
    if is_frozen(edit):
        return writable & {STATUS}
    return writable.difference(FROM_CHILDREN) if is_automatic_parent(edit.world, edit.after) else writable


def _held_anywhere(actor: Actor) -> frozenset[str]:
    return frozenset[str]().union(*(actor.permissions(project.id) for project in actor.world.projects))


def is_frozen(edit: Edit) -> bool:
    """A read-only status holds until the request that leaves it."""
    return not edit.is_new and not edit.changes(STATUS) and edit.world.statuses[edit.before.status].read_only
