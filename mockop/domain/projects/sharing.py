"""Which projects can use a version."""

from mockop.domain import trees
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
