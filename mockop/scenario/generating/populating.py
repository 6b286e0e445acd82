"""Follows a recipe. Records go straight into the world, which is many times quicker than reading them."""

from typing import TYPE_CHECKING

from mockop.model.records.projects import Project
from mockop.model.world import World
from mockop.scenario.generating.errors import UnfitError
from mockop.scenario.generating.people import add_users
from mockop.scenario.generating.projects import add_projects
from mockop.scenario.generating.studio import Studio
from mockop.scenario.generating.work_packages import WorkPackageMaker
from mockop.scenario.generating.workplace import Workplace
from mockop.scenario.generating.writer import Topic

if TYPE_CHECKING:
    from mockop.scenario.generating.recipe import Recipe


def populate(world: World, recipe: "Recipe") -> None:
    """Without new users or projects, the work goes to those that the world has."""
    if recipe.work_packages:
        _require_catalogue(world)
    studio = Studio(world, recipe.locale, recipe.seed)
    listed = [user for user in world.users if user.status == "active" and not user.builtin]
    users = add_users(studio, recipe.users) or listed
    topics = add_projects(studio, recipe.projects, users) or _topics_of_listed_projects(studio)
    if not recipe.work_packages:
        return
    if not topics:
        raise UnfitError("work packages need an active project that tracks them; ask for 1 or more projects")
    places = [Workplace(world, world.projects[id], topic, studio.admin) for id, topic in topics.items()]
    # This drops the indexes that loading built, which each new record would have to join.
    world.settle()
    WorkPackageMaker(studio).add(recipe.work_packages, places)


def _require_catalogue(world: World) -> None:
    needs = {
        "a type": list(world.types),
        "a status": list(world.statuses),
        "an active priority": world.priorities.where("active", True),
    }
    for name, records in needs.items():
        if not records:
            raise UnfitError(f"work packages need {name}, and the scenario has none")


def _topics_of_listed_projects(studio: Studio) -> dict[int, Topic]:
    world = studio.world
    topics = {}
    for project in filter(_takes_work, world.projects):
        members = (world.users.get(each.principal) for each in world.memberships.where("project", project.id))
        topics[project.id] = studio.writer.topic(project.id, [user.first_name for user in members if user])
    return topics


def _takes_work(project: Project) -> bool:
    return project.active and bool(project.types) and "work_package_tracking" in project.modules
