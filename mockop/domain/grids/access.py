"""Where a grid belongs, and who sees and changes it."""

import re

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.domain.projects import access as projects
from mockop.model.records.grids import Grid
from mockop.model.records.projects import Project
from mockop.model.world import World

MY_PAGE_SCOPE = "/my/page"
PROJECT_SCOPE = re.compile("/projects/([^/]+)(/boards|/dashboards)?/?")


def scope_of(world: World, grid: Grid) -> str | None:
    if project := world.projects.get(grid.project):
        return f"/projects/{project.identifier}"
    return None if grid.user is None else MY_PAGE_SCOPE


def is_scope(text: str) -> bool:
    return text == MY_PAGE_SCOPE or PROJECT_SCOPE.fullmatch(text) is not None


def usual_scope(world: World, text: str) -> str:
    """A project's page may also be named by the project's id, or with a final slash."""
    match = PROJECT_SCOPE.fullmatch(text)
    project = projects.lookup(world, match[1]) if match and not match[2] else None
    return f"/projects/{project.identifier}" if project else text


def open_scopes(actor: Actor) -> dict[str, Project | None]:
    """The pages for which the actor may make a grid, each with its project."""
    overviews = {f"/projects/{project.identifier}": project for project in projects.all_visible(actor)}
    return {MY_PAGE_SCOPE: None, **overviews}


def is_visible(actor: Actor, grid: Grid) -> bool:
    project = actor.world.projects.get(grid.project)
    return projects.is_visible(actor, project) if project else grid.user == actor.id


def may_change(actor: Actor, grid: Grid) -> bool:
    return grid.user == actor.id if grid.project is None else actor.may(grid.project, "manage_overview")


def find_visible(actor: Actor, id: int) -> Grid:
    grid = found(actor.world.grids.get(id), f"grid {id}")
    if not is_visible(actor, grid):
        raise not_found(f"grid {id} is another user's, or in a hidden project")
    return grid


def find_changeable(actor: Actor, id: int) -> Grid:
    grid = find_visible(actor, id)
    if not may_change(actor, grid):
        raise not_found(actor.lacks(grid.project, "manage_overview"))
    return grid
