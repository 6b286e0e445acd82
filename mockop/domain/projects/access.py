"""Who sees which projects."""

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.domain.identifiers import parse_id
from mockop.model.records.projects import Project
from mockop.model.world import World


def is_visible(actor: Actor, project: Project) -> bool:
    return actor.is_admin if project.archived else actor.may(project.id, "view_project")


def lookup(world: World, key: str) -> Project | None:
    """By id or by identifier."""
    return world.projects.get(parse_id(key)) or world.projects.first("identifier", key)


def find_visible(actor: Actor, key: str) -> Project:
    project = found(lookup(actor.world, key), f"project {key}")
    if not is_visible(actor, project):
        raise not_found(actor.lacks(project.id, "view_project"))
    return project


def all_visible(actor: Actor) -> list[Project]:
    return [project for project in actor.world.projects if is_visible(actor, project)]


def get_visible(actor: Actor, id: int | None) -> Project | None:
    project = actor.world.projects.get(id)
    return project if project and is_visible(actor, project) else None
