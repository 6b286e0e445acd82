"""Which projects can use a version."""

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.work_packages.saving import save
from mockop.model.records.projects import Project, Version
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


def withdraw(actor: Actor, version: Version) -> None:
    """Take the version from the work packages whose projects can no longer use it."""
    world = actor.world
    keeping = {project.id for project in projects_using(world, version)}
    for work_package in world.work_packages.where("version", version.id):
        if work_package.project not in keeping:
            save(actor, work_package.replace(version=None))


def follow_move(actor: Actor) -> None:
    """A project has a new parent, so what is shared along the hierarchy may reach less far."""
    world = actor.world
    for sharing in ("descendants", "hierarchy", "tree"):
        for version in world.versions.where("sharing", sharing):
            if world.projects[version.project].active:
                withdraw(actor, version)
