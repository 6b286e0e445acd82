"""Creating, changing and deleting work packages, with all that follows for others."""

from collections.abc import Iterable

from mockop.domain import custom_fields, trees
from mockop.domain.activities import journal
from mockop.domain.actor import Actor
from mockop.domain.attributes import Changes
from mockop.domain.work_packages import ancestors, choices, dates, defaults, drafts
from mockop.domain.work_packages.access import relations_of
from mockop.domain.work_packages.ancestors import Change
from mockop.domain.work_packages.attributes import (
    IGNORE_NON_WORKING_DAYS,
    PARENT,
    PROJECT,
    REMAINING_WORK,
    SCHEDULE_MANUALLY,
    STATUS,
    WORK,
)
from mockop.domain.work_packages.predecessors import successor_ids
from mockop.domain.work_packages.saving import save
from mockop.domain.work_packages.scheduling import reschedule
from mockop.model.records.work_packages import WorkPackage

AFFECTING_ANCESTORS = (WORK, REMAINING_WORK, STATUS, PARENT, IGNORE_NON_WORKING_DAYS)
AFFECTING_SCHEDULE = (*dates.DERIVABLE, PARENT, SCHEDULE_MANUALLY)


def create(actor: Actor, changes: Changes) -> WorkPackage:
    world = actor.world
    new = drafts.draft_new(actor, changes).valid()
    category = world.categories.get(new.category)
    new = new.replace(
        assignee=new.assignee or (category.default_assignee if category else None),
        watchers=() if actor.is_visitor else (actor.id,),
        # OpenProject saves custom values in a second step, which counts as a change.
        lock_version=1 if custom_fields.of_work_package(world, new.project, new.type) else 0,
    )
    journal.record(actor, new)
    if new.parent is not None:
        ancestors.update(actor, None, world.work_packages[new.id])
        reschedule(actor, [new.id], automating=None if new.schedule_manually else new.id)
    return world.work_packages[new.id]


def update(actor: Actor, current: WorkPackage, changes: Changes) -> WorkPackage:
    table, id = actor.world.work_packages, current.id
    draft = drafts.draft_change(actor, current, changes)
    edit, updated = draft.edit, draft.valid()
    if updated == current and draft.has_other_files:
        journal.record(actor, updated)
    else:
        save(actor, updated)

    moved = _move_along(actor, table[id]) if edit.changes(PROJECT) else []
    if edit.changes(*AFFECTING_ANCESTORS):
        ancestors.update(actor, current, table[id])
    if edit.changes(*AFFECTING_SCHEDULE):
        reschedule(actor, [id, current.parent if edit.changes(PARENT) else None], cause=id)
    if choices.is_closed(actor.world, updated) and not choices.is_closed(actor.world, current):
        _close_duplicates(actor, updated)
    if not actor.world.settings.cross_project_relations:
        for relation in (each for member in moved for each in relations_of(actor.world, member.id)):
            actor.world.delete(relation)
    return table[id]


def delete(actor: Actor, work_package: WorkPackage) -> None:
    actor.require(work_package.project, "delete_work_packages")
    delete_all(actor, [work_package])


def delete_all(actor: Actor, work_packages: Iterable[WorkPackage]) -> None:
    """Delete these with their descendants, asking for no permission. Parents and successors follow."""
    world, table = actor.world, actor.world.work_packages
    doomed = {work_package.id: work_package for work_package in work_packages}
    pending = list(doomed.values())
    for parent in pending:
        children = [child for child in trees.children(table, parent) if child.id not in doomed]
        doomed |= {child.id: child for child in children}
        pending += children
    successors = [successor for id in doomed for successor in successor_ids(world, id)]
    for work_package in pending:
        world.delete(work_package)

    orphaning = {each.parent: each for each in pending if each.parent in table}
    reschedule(actor, [*orphaning, *successors])
    ancestors.update_all(actor, [Change(child, None) for child in orphaning.values()])


def _move_along(actor: Actor, moved: WorkPackage) -> list[WorkPackage]:
    """Descendants and time entries follow into the new project. Gives all that were moved."""
    world, project = actor.world, actor.world.projects[moved.project]
    family = [moved, *trees.descendants(world.work_packages, moved)]
    for member in family:
        if member.project != project.id:
            save(actor, defaults.settled_in(world, member, project))
        for entry in world.time_entries.where("work_package", member.id):
            world.put(entry.replace(project=project.id))
    return family


def _close_duplicates(actor: Actor, original: WorkPackage) -> None:
    """The system does this, so it takes no permission."""
    world, table = actor.world, actor.world.work_packages
    system = Actor(world, world.builtin_user("system"))
    system.now = actor.now
    closed = [original.id]
    changes = []
    for id in closed:
        for relation in world.relations.where("target", id):
            duplicate = table[relation.source]
            if relation.type == "duplicates" and not choices.is_closed(world, duplicate):
                save(system, duplicate.replace(status=original.status), cause=id)
                closed.append(duplicate.id)
                changes.append(Change(duplicate, table[duplicate.id]))
    ancestors.update_all(system, changes)
