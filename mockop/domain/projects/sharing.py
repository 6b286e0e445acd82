"""Which projects can use a version."""

from collections.abc import Iterable

from mockop.domain import journal, trees
from mockop.domain.actor import Actor
from mockop.model.records.projects import Project, Version
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


def is_available(world: World, version: Version, project: Project) -> bool:
    owner = world.projects[version.project]
    if owner.id == project.id:
        return True
    if owner.archived:
        return False
    above_project = [project, *trees.ancestors(world.projects, project)]
    above_owner = [owner, *trees.ancestors(world.projects, owner)]
    match version.sharing:
        case "descendants":
            return owner in above_project
        case "hierarchy":
            return owner in above_project or project in above_owner
        case "tree":
            return above_owner[-1] == above_project[-1]
        case sharing:
            return sharing == "system"


def available_versions(world: World, project: Project) -> list[Version]:
    """The project's own versions and those shared with it, in any status."""
    return [version for version in world.versions if is_available(world, version, project)]


def projects_using(world: World, version: Version) -> list[Project]:
    """The projects in which the version is available."""
    if version.sharing == "none":
        return [world.projects[version.project]]
    return [project for project in world.projects if is_available(world, version, project)]


def withdraw_unshared(actor: Actor, work_packages: Iterable[WorkPackage]) -> None:
    """Take from these work packages the versions that their projects can no longer use."""
    world = actor.world
    for work_package in work_packages:
        version = world.versions.get(work_package.version)
        if version and not is_available(world, version, world.projects[work_package.project]):
            journal.record(
                actor, work_package.replace(version=None, lock_version=work_package.lock_version + 1)
            )
