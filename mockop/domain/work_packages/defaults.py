"""What a work package gets when the request is silent, or asks for what its project or type lacks."""

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.projects.sharing import is_available
from mockop.domain.work_packages import choices
from mockop.domain.work_packages.attributes import PARENT, PROJECT, TYPE
from mockop.domain.work_packages.edit import Edit
from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


def blank(actor: Actor) -> WorkPackage:
    """A new work package before any attribute is written."""
    return WorkPackage(
        id=actor.world.next_id("work_packages"),
        project=UNKNOWN,
        type=UNKNOWN,
        subject="",
        status=_default_status(actor.world),
        priority=_default_priority(actor.world),
        author=actor.id,
        created_at=actor.now,
        updated_at=actor.now,
    )


def type_of_new(world: World, project_id: int | None, type_id: int | None) -> int:
    """The type that was asked for, or else the project's first."""
    if wanted := world.types.get(type_id):
        return wanted.id
    project = world.projects.get(project_id)
    return choices.types(world, project)[0].id if project and project.types else UNKNOWN


def fill_in(edit: Edit) -> Edit:
    world = edit.world
    if edit.is_new:
        edit = _of_new(edit)
    type = world.types.get(edit.after.type)
    if type and edit.changes(TYPE) and edit.after.status not in type.statuses:
        edit = edit.setting(status=_default_status(world))
    if edit.project and edit.changes(PROJECT):
        moved = settled_in(world, edit.after, edit.project)
        edit = edit.setting(category=moved.category, version=moved.version)
        if not (world.settings.cross_project_relations or edit.changes(PARENT)):
            edit = edit.setting(parent=None)
    if edit.changes(PROJECT, TYPE):
        edit = edit.setting(custom_fields=_applying_values(world, edit.after).custom_fields)
    return edit


def settled_in(world: World, work_package: WorkPackage, project: Project) -> WorkPackage:
    """In this project, without what belongs to another. What is unknown stays, to be refused."""
    moved = _applying_values(world, work_package.replace(project=project.id))
    category = world.categories.get(moved.category)
    if category and category.project != project.id:
        namesakes = (each.id for each in choices.categories(world, project) if each.name == category.name)
        moved = moved.replace(category=next(namesakes, None))
    version = world.versions.get(moved.version)
    if version and not is_available(world, version, project):
        moved = moved.replace(version=None)
    return moved


def _of_new(edit: Edit) -> Edit:
    world, after = edit.world, edit.after
    return edit.setting(
        type=type_of_new(world, after.project, after.type),
        status=after.status if after.status in world.statuses else _default_status(world),
        priority=after.priority if after.priority in world.priorities else _default_priority(world),
    )


def _applying_values(world: World, work_package: WorkPackage) -> WorkPackage:
    fields = custom_fields.of_work_package(world, work_package.project, work_package.type)
    ids = {field.id for field in fields}
    values = {id: value for id, value in work_package.custom_fields.items() if id in ids}
    return work_package.replace(custom_fields=values)


def _default_status(world: World) -> int:
    return next((status.id for status in world.statuses if status.default), UNKNOWN)


def _default_priority(world: World) -> int:
    return next((priority.id for priority in world.priorities if priority.default), UNKNOWN)
