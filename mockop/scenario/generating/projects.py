"""Projects with their teams, categories and versions."""

from collections.abc import Sequence

from mockop.domain.custom_fields import of_project
from mockop.domain.projects.naming import derive_identifier
from mockop.model.records.people import User
from mockop.model.records.projects import Category, Project, ProjectStatus, Version
from mockop.scenario.distinct import Distinct
from mockop.scenario.generating.people import add_members
from mockop.scenario.generating.studio import Studio
from mockop.scenario.generating.writer import Topic

STATUSES: tuple[ProjectStatus, ...] = ("on_track", "on_track", "on_track", "at_risk", "off_track")
# The first and the last day of each version.
RELEASES = ((-130, -41), (-40, 19), (20, 110))
MAX_TEAM_SIZE = 50


def add_projects(studio: Studio, count: int, users: Sequence[User]) -> dict[int, Topic]:
    """The topic of each new project, by its id."""
    world, dice = studio.world, studio.dice
    first = world.next_id("projects")
    _widen_custom_fields(studio, range(first, first + count))
    distinct = Distinct(project.name for project in world.projects)
    topics: dict[int, Topic] = {}
    for number in range(count):
        team = _team(studio, users, number, count)
        topic = studio.writer.topic(number, [user.first_name for user in team])
        # Every fourth is a subproject.
        parent = first + number - dice.between(1, 3) if number % 4 == 3 else None
        project = _add_project(studio, distinct(studio.writer.say("project", topic)), topic, parent)
        add_members(studio, project.id, team)
        versions = _add_versions(studio, project)
        for name in dice.some(3, studio.writer.phrases["categories"]):
            world.put(Category(id=world.next_id("categories"), name=name, project=project.id))
        members = [membership.principal for membership in world.memberships.where("project", project.id)]
        values = studio.custom_values.make(of_project(world, project.id), topic, members, versions)
        world.put(project.replace(custom_fields=values))
        topics[project.id] = topic
    return topics


def _widen_custom_fields(studio: Studio, ids: range) -> None:
    """A field that all projects have is in the new ones too."""
    world = studio.world
    everywhere = {project.id for project in world.projects}
    for field in list(world.custom_fields):
        if field.applies_to in ("work_package", "project") and set(field.projects) == everywhere:
            world.put(field.replace(projects=(*field.projects, *ids)))


def _team(studio: Studio, users: Sequence[User], number: int, count: int) -> list[User]:
    """Teams overlap, and between them have every user, as far as their size allows."""
    share = -(-len(users) // count)
    size = min(max(share, studio.dice.between(5, 9)), len(users), MAX_TEAM_SIZE)
    return [users[(number * share + step) % len(users)] for step in range(size)]


def _add_project(studio: Studio, name: str, topic: Topic, parent: int | None) -> Project:
    world = studio.world
    project = Project(
        id=world.next_id("projects"),
        name=name,
        identifier=derive_identifier(world, topic.title),
        parent=parent,
        description=studio.writer.say("purpose", topic),
        status=studio.dice.pick(STATUSES),
        modules=tuple(dict.fromkeys([*world.settings.default_modules, "work_package_tracking"])),
        types=tuple(type.id for type in world.types),
        created_at=studio.timeline.founding,
        updated_at=studio.timeline.founding,
    )
    return world.put(project)


def _add_versions(studio: Studio, project: Project) -> list[int]:
    """All stay open, because the API gives a work package no other."""
    world, timeline = studio.world, studio.timeline
    ids = []
    for number, (first, last) in enumerate(RELEASES, studio.dice.between(1, 4)):
        version = Version(
            id=world.next_id("versions"),
            name=studio.writer.phrases["version"][0].format(number=number),
            project=project.id,
            start_date=timeline.dates[first],
            end_date=timeline.dates[last],
            created_at=timeline.founding,
            updated_at=timeline.founding,
        )
        ids.append(world.put(version).id)
    return ids
