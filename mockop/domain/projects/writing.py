"""Creating and changing projects."""

from collections.abc import Iterable

from mockop.domain import custom_fields, trees
from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, apply, differing
from mockop.domain.errors import found
from mockop.domain.people import memberships
from mockop.domain.projects import archiving, naming, sharing
from mockop.domain.projects.attributes import ACTIVE, PARENT, STATUS, STATUS_NAMES, known_fields
from mockop.domain.violations import BLANK, DOES_NOT_EXIST, NOT_ALLOWED, Draft, Violations, is_blank
from mockop.model.records.projects import Project
from mockop.model.world import World


def possible_parents(actor: Actor, project: Project | None) -> list[Project]:
    subtree = [project, *trees.descendants(actor.world.projects, project)] if project else []
    barred = {each.id for each in subtree}
    return [each for each in actor.projects_with("add_subprojects") if each.id not in barred]


def require_creating_somewhere(actor: Actor, *further_permissions: str) -> None:
    if not actor.may_globally("add_project"):
        actor.require_anywhere("add_subprojects", *further_permissions)


def blank_project(actor: Actor) -> Project:
    world = actor.world
    return Project(
        id=world.next_id("projects"),
        name="",
        identifier="",
        modules=world.settings.default_modules,
        types=tuple(type.id for type in world.types if type.default),
        created_at=actor.now,
        updated_at=actor.now,
    )


def draft_new(actor: Actor, template: Project, changes: Changes) -> Draft[Project]:
    """The template is a blank project, or the start of a copy. The caller checks the permission."""
    project = _applied(actor.world, template, changes)
    if is_blank(project.identifier):
        identifier = naming.derive_identifier(actor.world, project.name) if project.name else ""
        project = project.replace(identifier=identifier)
    read_only = [attribute for attribute in changes if not attribute.writable]
    return Draft(project, _check(actor, template, project, changes, read_only))


def draft_change(actor: Actor, before: Project, changes: Changes) -> Draft[Project]:
    project = _applied(actor.world, before, changes)
    written = differing(before, changes)
    is_restored = before.archived and project.active
    if written != [ACTIVE] and not is_restored:
        actor.require(before.id, "edit_project")
    read_only = [each for each in written if not (is_restored or is_writable(actor, before, each))]
    violations = _check(actor, before, project, changes, read_only)
    if is_restored:
        archiving.check_unarchiving(actor, project, violations)
    elif ACTIVE in written:
        archiving.check_archiving(actor, before, violations)
    return Draft(project, violations)


def is_writable(actor: Actor, project: Project, attribute: Attribute) -> bool:
    if attribute.is_custom and project.id in actor.world.projects and project.active:
        return actor.may(project.id, "edit_project_attributes")
    return attribute.writable


def _applied(world: World, before: Project, changes: Changes) -> Project:
    project = apply(before, {attribute: value for attribute, value in changes.items() if attribute != ACTIVE})
    if project.parent is not None:
        found(world.projects.get(project.parent), f"project {project.parent} to be the parent")
    return project.replace(
        name=" ".join((project.name or "").split()),
        public=bool(project.public),
        archived=not changes.get(ACTIVE, before.active),
    )


def _check(
    actor: Actor, before: Project, project: Project, changes: Changes, read_only: Iterable[Attribute]
) -> Violations:
    violations = Violations()
    naming.check(actor.world, project, violations)
    written = {attribute.field for attribute in changes}
    fields = [field for field in known_fields(actor) if field.required or field.id in written]
    custom_fields.check(actor.world, project, fields, project.id, violations)
    for attribute in read_only:
        violations.add_read_only(attribute)
    if changes.get(ACTIVE, True) is None:
        violations.add(ACTIVE, BLANK)
    is_moved = project.parent not in (None, before.parent)
    if is_moved and project.parent not in {each.id for each in possible_parents(actor, project)}:
        violations.add(PARENT, DOES_NOT_EXIST)
    if project.status not in (None, *STATUS_NAMES):
        violations.add(STATUS.replace(label="Status"), NOT_ALLOWED)
    return violations


def create(actor: Actor, changes: Changes) -> Project:
    draft = draft_new(actor, blank_project(actor), changes)
    parent_id = draft.record.parent
    if parent_id is None or not actor.may(parent_id, "add_subprojects"):
        actor.require_globally("add_project")
    if draft.record.archived:
        actor.require_admin()
    project = draft.valid()
    fields = custom_fields.applying_to(actor.world, "work_package")
    return add(actor, project, [field.id for field in fields if set(field.types) & set(project.types)])


def add(actor: Actor, project: Project, field_ids: Iterable[int]) -> Project:
    """Save a new project with these custom fields enabled, and make its creator a member."""
    world = actor.world
    world.put(project)
    _touch_ancestors(actor, project)
    _enable(world, project, [*field_ids, *project.custom_fields])
    role_id = world.settings.new_project_role
    if role_id is not None and not actor.is_admin:
        memberships.grant(actor, actor.id, project.id, [role_id])
    return project


def update(actor: Actor, before: Project, changes: Changes) -> Project:
    world = actor.world
    project = draft_change(actor, before, changes).valid()
    if project == before:
        return before
    project = actor.touch(project)
    written = {attribute.field for attribute in differing(before, changes)}
    _enable(world, project, [id for id in project.custom_fields if id in written])
    if project.parent != before.parent:
        _touch_ancestors(actor, before)
        _touch_ancestors(actor, project)
        sharing.follow_move(actor)
    if project.archived:
        archiving.archive_descendants(actor, project)
    return project


def _touch_ancestors(actor: Actor, project: Project) -> None:
    """A project counts as updated when its subtree gains or loses one."""
    for ancestor in trees.ancestors(actor.world.projects, project):
        actor.touch(ancestor)


def _enable(world: World, project: Project, field_ids: Iterable[int]) -> None:
    for id in field_ids:
        field = world.custom_fields[id]
        if project.id not in field.projects:
            world.put(field.replace(projects=(*field.projects, project.id)))
