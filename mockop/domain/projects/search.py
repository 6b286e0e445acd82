"""The filters and sort keys of project lists."""

from operator import attrgetter

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.identifiers import parse_id
from mockop.domain.permissions.roles import member_roles
from mockop.domain.projects.access import get_visible
from mockop.domain.projects.attributes import STATUS_NAMES
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.date_filters import TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, ChoiceFilter, Filter, TextFilter
from mockop.domain.search.orders import Orders
from mockop.model.records.projects import Project
from mockop.model.world import World

STATUS_CODES = {status: str(code) for code, status in enumerate(STATUS_NAMES)}


def filters(actor: Actor) -> list[Filter[Project]]:
    world = actor.world
    return [
        BooleanFilter("active", "Active", attrgetter("active")),
        BooleanFilter("public", "Public", attrgetter("public")),
        BooleanFilter("favored", "Favorite", lambda project: False),
        BooleanFilter("memberOf", "I am member", lambda project: member_roles(world, actor.id, project.id)),
        TextFilter("name", "Name", attrgetter("name")),
        TextFilter("nameAndIdentifier", "Name or identifier", attrgetter("name", "identifier")),
        TextFilter("typeahead", "Search", attrgetter("name"), operators=("**",)),
        ChoiceFilter("id", "ID", attrgetter("id")),
        ChoiceFilter(
            "parent",
            "Subproject of",
            attrgetter("parent"),
            operators=OPTIONAL_CHOICE,
            allows=lambda value: get_visible(actor, parse_id(value)) is not None,
        ),
        ChoiceFilter(
            "ancestor",
            "Ancestor",
            lambda project: [ancestor.id for ancestor in trees.ancestors(world.projects, project)],
        ),
        ChoiceFilter(
            "principal",
            "Principal",
            lambda project: [member.principal for member in world.memberships.where("project", project.id)],
            operators=OPTIONAL_CHOICE,
        ),
        ChoiceFilter(
            "type", "Type", attrgetter("types"), allows=lambda value: parse_id(value) in world.types
        ),
        ChoiceFilter(
            "projectStatusCode",
            "Project status",
            _status_code,
            operators=OPTIONAL_CHOICE,
            allows=lambda value: value in STATUS_CODES.values(),
        ),
        TimeFilter("createdAt", "Created on", attrgetter("created_at")),
    ]


def orders(world: World) -> Orders[Project]:
    def place_in_tree(project: Project) -> list[tuple[tuple[str, str], int]]:
        path = [*reversed(trees.ancestors(world.projects, project)), project]
        return [(_by_name(each), each.id) for each in path]

    return {
        "id": attrgetter("id"),
        "name": _by_name,
        "identifier": lambda project: alphabetical(project.identifier),
        "created_at": attrgetter("created_at"),
        "public": attrgetter("public"),
        "project_status": _status_code,
        "typeahead": place_in_tree,
    }


def _by_name(project: Project) -> tuple[str, str]:
    return alphabetical(project.name.lower())


def _status_code(project: Project) -> str | None:
    return STATUS_CODES[project.status] if project.status else None
