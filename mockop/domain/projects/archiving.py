"""Archiving and deleting, which both take a project's descendants along."""

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.violations import Violations
from mockop.domain.work_packages.writing import delete_all
from mockop.model.records.projects import Project
from mockop.model.world import World

NOT_ALL_PERMITTED = (
    "You do not have the permissions required to archive all sub-projects. Please contact an administrator."
)
VERSIONS_IN_USE = (
    "Work packages in non descendant projects reference versions of the project or its descendants."
)
ARCHIVED_ANCESTOR = "The project has an archived ancestor."


def check_archiving(actor: Actor, project: Project, violations: Violations) -> None:
    actor.require(project.id, "archive_project")
    below = trees.descendants(actor.world.projects, project)
    if _lends_versions(actor.world, [project, *below]):
        violations.add_message("base", VERSIONS_IN_USE)
    elif not all(actor.may(each.id, "archive_project") for each in below if each.active):
        violations.add_message("base", NOT_ALL_PERMITTED)


def check_unarchiving(actor: Actor, project: Project, violations: Violations) -> None:
    actor.require_admin()
    if any(ancestor.archived for ancestor in trees.ancestors(actor.world.projects, project)):
        violations.add_message("base", ARCHIVED_ANCESTOR)


def _lends_versions(world: World, subtree: list[Project]) -> bool:
    inside = {project.id for project in subtree}
    return any(
        work_package.project not in inside
        for project in subtree
        for version in world.versions.where("project", project.id)
        for work_package in world.work_packages.where("version", version.id)
    )


def archive_descendants(actor: Actor, project: Project) -> None:
    for each in trees.descendants(actor.world.projects, project):
        if each.active:
            actor.touch(each.replace(archived=True))


def delete(actor: Actor, project: Project) -> None:
    """OpenProject archives it first, and so refuses what it could not archive."""
    actor.require_admin()
    violations = Violations()
    if project.active:
        check_archiving(actor, project, violations)
    violations.raise_any()
    world = actor.world
    subtree = [project, *trees.descendants(world.projects, project)]
    # These go first, because they may have parents and successors in other projects.
    delete_all(actor, [each for owner in subtree for each in world.work_packages.where("project", owner.id)])
    world.delete(project)
