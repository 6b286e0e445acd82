"""What OpenProject refuses in a work package, in the order in which it says so."""

from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute
from mockop.domain.projects.sharing import is_available
from mockop.domain.texts import Text
from mockop.domain.violations import (
    BLANK,
    DOES_NOT_EXIST,
    NOT_A_NUMBER,
    NOT_ALLOWED,
    Violations,
)
from mockop.domain.work_packages import access, choices, dates, progress, relatable
from mockop.domain.work_packages.attributes import (
    ASSIGNEE,
    CATEGORY,
    PARENT,
    PRIORITY,
    PROJECT,
    RESPONSIBLE,
    STATUS,
    STORY_POINTS,
    SUBJECT,
    TYPE,
    VERSION,
    is_milestone,
)
from mockop.domain.work_packages.edit import Edit
from mockop.domain.work_packages.hierarchy import has_children
from mockop.model.records.work_packages import WorkPackage

NOT_ASSIGNABLE = "The chosen user is not allowed to be '{label}' for this work package."
NO_TRANSITION = (
    "is invalid because no valid transition exists from old to new status for the current user's roles."
)
FOREIGN_CATEGORY = "The category of a work package must be within the same project as the work package."
MAX_STORY_POINTS = 9999


def check_values(edit: Edit, violations: Violations) -> None:
    """Each value on its own."""
    world, after = edit.world, edit.after
    violations.check_present(SUBJECT, after.subject)
    for attribute in (PRIORITY, PROJECT, TYPE, STATUS):
        if attribute.of(after) not in world.tables[attribute.targets[0]]:
            violations.add(attribute, BLANK)
    violations.check_length(SUBJECT, after.subject)
    progress.check_ranges(after, violations)
    _check_story_points(STORY_POINTS.of(after), violations)
    fields = custom_fields.of_work_package(world, after.project, after.type)
    custom_fields.check(world, after, fields, after.project, violations)


def check_consistency(edit: Edit, violations: Violations) -> None:
    """How the values fit each other, and the world around them."""
    _check_version(edit, violations)
    progress.check_agreement(edit, violations)
    _check_people(edit, violations)
    dates.check_order(edit, violations)
    _check_type(edit, violations)
    dates.check_milestone(edit, violations)
    _check_parent(edit, violations)
    _check_status(edit, violations)
    _check_priority(edit, violations)
    _check_category(edit, violations)
    dates.check_duration(edit, violations)
    if edit.is_new:
        dates.check_mode_of_new(edit, violations)
    else:
        _check_family(edit, violations)


def _check_story_points(points: object, violations: Violations) -> None:
    if isinstance(points, str):
        violations.add(STORY_POINTS, NOT_A_NUMBER)
    elif isinstance(points, float):
        violations.add(STORY_POINTS, "must be an integer.")
    elif isinstance(points, int) and points < 0:
        violations.add(STORY_POINTS, progress.NEGATIVE)
    elif isinstance(points, int) and points > MAX_STORY_POINTS:
        violations.add(STORY_POINTS, "must be less than {count}.", count=MAX_STORY_POINTS + 1)


def _check_version(edit: Edit, violations: Violations) -> None:
    world, after = edit.world, edit.after
    if after.version is None:
        return
    version = world.versions.get(after.version)
    project = edit.project
    is_open = version and project and version.status == "open" and is_available(world, version, project)
    if edit.changes(VERSION) and not is_open:
        violations.add(VERSION, NOT_ALLOWED)
    was_sealed = not edit.is_new and choices.is_sealed(world, edit.before.replace(version=after.version))
    if was_sealed and after.status in world.statuses and not choices.is_closed(world, after):
        violations.add_message("base", "A work package assigned to a closed version cannot be reopened")


def _check_people(edit: Edit, violations: Violations) -> None:
    if _is_unassignable(edit, ASSIGNEE):
        violations.add_message(ASSIGNEE.name, Text(NOT_ASSIGNABLE, label=Text(ASSIGNEE.label)))
    if _is_unassignable(edit, RESPONSIBLE):
        violations.add(RESPONSIBLE, NOT_ASSIGNABLE, label=Text(RESPONSIBLE.label))


def _is_unassignable(edit: Edit, attribute: Attribute) -> bool:
    id = attribute.of(edit.after)
    if id is None or edit.project is None or not edit.changes(attribute):
        return False
    return not choices.is_assignable(edit.world, id, edit.project)


def _check_type(edit: Edit, violations: Violations) -> None:
    type, project = edit.world.types.get(edit.after.type), edit.project
    if type and project and edit.changes(PROJECT, TYPE) and type.id not in project.types:
        violations.add(TYPE, NOT_ALLOWED)


def _check_parent(edit: Edit, violations: Violations) -> None:
    if edit.after.parent is None:
        return
    parent = edit.world.work_packages.get(edit.after.parent)
    for complaint in _complaints_about(parent, edit) if parent else [DOES_NOT_EXIST]:
        violations.add(PARENT, complaint)


def _complaints_about(parent: WorkPackage, edit: Edit) -> list[str]:
    world = edit.world
    after = edit.after
    complaints = []
    if edit.changes(PARENT) and is_milestone(world, parent.type):
        complaints.append("cannot be a milestone.")
    if parent.project != after.project and not world.settings.cross_project_relations:
        complaints.append("cannot be in another project.")
    if parent.id == after.id:
        complaints.append("cannot be assigned to itself.")
    if complaints or edit.is_new or not edit.changes(PARENT):
        return complaints
    is_excluded = parent.id in relatable.excluded_ids(world, edit.before, "parent")
    return ["A work package cannot be linked to one of its subtasks."] if is_excluded else []


def _check_status(edit: Edit, violations: Violations) -> None:
    status = edit.world.statuses.get(edit.after.status)
    if edit.is_new or status is None or edit.changes(TYPE) or not edit.changes(STATUS):
        return
    if status not in choices.reachable_statuses(edit.actor, edit.after.replace(status=edit.before.status)):
        violations.add(STATUS, NO_TRANSITION)


def _check_priority(edit: Edit, violations: Violations) -> None:
    priority = edit.world.priorities.get(edit.after.priority)
    if priority and not priority.active and edit.changes(PRIORITY):
        violations.add(PRIORITY, "needs to be active.")


def _check_category(edit: Edit, violations: Violations) -> None:
    if edit.after.category is None:
        return
    category = edit.world.categories.get(edit.after.category)
    if category is None:
        violations.add(CATEGORY, "The specified category does not exist.")
    elif category.project != edit.after.project:
        violations.add(CATEGORY, FOREIGN_CATEGORY)


def _check_family(edit: Edit, violations: Violations) -> None:
    world, after = edit.world, edit.after
    if edit.changes(TYPE) and is_milestone(world, after.type) and has_children(world, after):
        violations.add(TYPE, "cannot be a milestone because this work package has children.")
    parent = world.work_packages.get(after.parent)
    if parent and edit.changes(PARENT) and not access.is_visible(edit.actor, parent):
        violations.add(PARENT, "may not be accessed.")
