"""The values that the links of a work package may take."""

from collections.abc import Iterable
from typing import TypeVar

from mockop.domain.actor import Actor
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.permissions.roles import effective_roles, member_roles
from mockop.domain.projects.sharing import available_versions
from mockop.domain.search.collation import folded
from mockop.model.records.catalogue import Priority, Status, WorkPackageType
from mockop.model.records.people import Principal
from mockop.model.records.projects import Category, Project, Version
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

Entry = TypeVar("Entry", Status, WorkPackageType, Priority)


def is_assignable(world: World, principal_id: int, project: Project) -> bool:
    held = permissions_of(world, principal_id, project.id)
    return "work_package_assigned" in held and bool(member_roles(world, principal_id, project.id))


def assignable(world: World, project: Project) -> list[Principal]:
    """The highest id comes first."""
    ids = {membership.principal for membership in world.memberships.where("project", project.id)}
    ids |= {member for id in ids if (group := world.groups.get(id)) for member in group.members}
    principals = (world.principal(id) for id in sorted(ids, reverse=True))
    return [each for each in principals if each and is_assignable(world, each.id, project)]


def types(world: World, project: Project | None) -> list[WorkPackageType]:
    return _by_position([world.types[id] for id in project.types] if project else world.types)


def priorities(world: World) -> list[Priority]:
    return _by_position(priority for priority in world.priorities if priority.active)


def categories(world: World, project: Project) -> list[Category]:
    return sorted(world.categories.where("project", project.id), key=lambda category: folded(category.name))


def open_versions(world: World, project: Project | None) -> list[Version]:
    """By name. Without a project, those that all projects share."""
    shared = available_versions(world, project) if project else world.versions.where("sharing", "system")
    versions = (version for version in shared if version.status == "open")
    return sorted(versions, key=lambda version: folded(version.name))


def reachable_statuses(actor: Actor, work_package: WorkPackage) -> list[Status]:
    """The present status, and those that the actor's workflow leads to if the type has that status."""
    world = actor.world
    ids = {work_package.status}
    type = world.types.get(work_package.type)
    of_type = type.statuses if type and work_package.status in type.statuses else ()
    if _has_workflow(actor, work_package.project) and not is_sealed(world, work_package):
        ids.update(of_type)
    return _by_position(world.statuses[id] for id in ids if id in world.statuses)


def offered_statuses(actor: Actor, work_package: WorkPackage, departure: int | None = None) -> list[Status]:
    """A form offers no way to close what is blocked, though the write would be accepted."""
    statuses = reachable_statuses(actor, work_package.replace(status=departure or work_package.status))
    if _is_blocked(actor.world, work_package):
        return [status for status in statuses if not status.closed]
    return statuses


def is_closed(world: World, work_package: WorkPackage) -> bool:
    status = world.statuses.get(work_package.status)
    return status is not None and status.closed


def is_sealed(world: World, work_package: WorkPackage) -> bool:
    """A closed work package in a closed version keeps its status."""
    version = world.versions.get(work_package.version)
    return version is not None and version.status == "closed" and is_closed(world, work_package)


def _is_blocked(world: World, work_package: WorkPackage) -> bool:
    return not is_closed(world, work_package) and any(
        relation.type == "blocks" and not is_closed(world, world.work_packages[relation.source])
        for relation in world.relations.where("target", work_package.id)
    )


def _has_workflow(actor: Actor, project_id: int) -> bool:
    world = actor.world
    if actor.is_admin:
        return any(role.workflow for role in world.roles)
    roles = effective_roles(world, actor.id, project_id) if project_id in world.projects else []
    return any(role.workflow for role in roles)


def _by_position(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=lambda entry: entry.position)
