"""The filters and sort keys of project lists."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any
from urllib.parse import unquote

from mockop.domain import custom_fields, trees
from mockop.domain.actor import Actor
from mockop.domain.people.capabilities import ACTIONS, actions_of
from mockop.domain.permissions.roles import member_roles
from mockop.domain.projects.access import is_visible
from mockop.domain.projects.attributes import STATUS_NAMES, is_enabled, known_fields
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.custom_fields import custom_field_filter, custom_field_order
from mockop.domain.search.date_filters import DateFilter, TimeFilter
from mockop.domain.search.filters import (
    OPTIONAL_CHOICE,
    BooleanFilter,
    ChoiceFilter,
    Filter,
    Test,
    TextFilter,
)
from mockop.domain.search.orders import Orders
from mockop.domain.search.record_filters import ManyRecordsFilter, RecordFilter
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.files import Storage
from mockop.model.records.projects import Project

STATUS_CODES = {status: str(code) for code, status in enumerate(STATUS_NAMES)}


class StorageUrlFilter(ChoiceFilter[Project]):
    """An address may be URL-escaped, and a final slash does not count."""

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        return super().comparison(actor, symbol, [unquote(value).rstrip("/") for value in values])


def filters(actor: Actor) -> list[Filter[Project]]:
    return [
        *_by_property(),
        *_by_relation(actor),
        *_by_storage(actor),
        *_by_phase(actor),
        *(_by_custom_field(actor, field) for field in known_fields(actor)),
    ]


def _by_property() -> list[Filter[Project]]:
    return [
        ChoiceFilter("id", "ID", attrgetter("id")),
        TextFilter("name", "Name", attrgetter("name")),
        TextFilter("nameAndIdentifier", "Name or identifier", attrgetter("name", "identifier")),
        TextFilter("typeahead", "Search", attrgetter("name"), operators=("**",)),
        BooleanFilter("active", "Active", attrgetter("active")),
        BooleanFilter("public", "Public", attrgetter("public")),
        # The API can make a project neither a favourite nor a template.
        BooleanFilter("favored", "Favorite", lambda project: False),
        BooleanFilter("templated", "Template project", lambda project: False),
        ChoiceFilter(
            "projectStatusCode",
            "Project status",
            _status_code,
            operators=OPTIONAL_CHOICE,
            allows=lambda value: value in STATUS_CODES.values(),
        ),
        TimeFilter("createdAt", "Created on", attrgetter("created_at")),
    ]


def _by_relation(actor: Actor) -> list[Filter[Project]]:
    world = actor.world
    return [
        RecordFilter(
            actor,
            "parent",
            "Subproject of",
            attrgetter("parent"),
            targets=("projects",),
            admits=lambda parent: is_visible(actor, parent),
            operators=OPTIONAL_CHOICE,
        ),
        ChoiceFilter(
            "ancestor",
            "Ancestor",
            lambda project: [ancestor.id for ancestor in trees.ancestors(world.projects, project)],
        ),
        ManyRecordsFilter(
            actor, "type", "Type", attrgetter("types"), targets=("types",), operators=("=", "!")
        ),
        BooleanFilter("memberOf", "I am member", lambda project: member_roles(world, actor.id, project.id)),
        ChoiceFilter(
            "principal",
            "Principal",
            lambda project: [member.principal for member in world.memberships.where("project", project.id)],
            operators=OPTIONAL_CHOICE,
        ),
        ChoiceFilter(
            "userAction",
            "User action",
            lambda project: list(actions_of(world, actor.id, project.id)),
            operators=("=", "&=", "!"),
            allows=lambda value: value in ACTIONS,
        ),
    ]


def _by_storage(actor: Actor) -> list[Filter[Project]]:
    def storages(project: Project) -> list[Storage]:
        uses = actor.world.project_storages.where("project", project.id)
        return [actor.world.storages[use.storage] for use in uses if actor.may(project.id, "view_file_links")]

    return [
        ChoiceFilter("storage", "Storage", lambda project: [each.id for each in storages(project)]),
        StorageUrlFilter(
            "storageUrl", "Storage URL", lambda project: [each.host.rstrip("/") for each in storages(project)]
        ),
    ]


def _by_phase(actor: Actor) -> list[Filter[Project]]:
    """No project here has dates for its phases."""
    definitions = actor.world.project_phase_definitions
    if not actor.may_anywhere("view_project_phases"):
        return []
    labels = {"projectPhaseAny": "Any phase"} | {
        f"project_phase_{each.id}": each.name for each in definitions
    }
    operators = ("t", "w", "=d", "<>d", "!*")
    return [
        DateFilter(name, label, lambda project: None, operators=operators) for name, label in labels.items()
    ]


def _by_custom_field(actor: Actor, field: CustomField) -> Filter[Project]:
    def shows_field(project: Project) -> bool:
        return is_enabled(field, project) and actor.may(project.id, "view_project_attributes")

    return custom_field_filter(actor, field, among=shows_field)


def orders(actor: Actor) -> Orders[Project]:
    world = actor.world

    def place_in_tree(project: Project) -> list[tuple[object, int]]:
        path = [*reversed(trees.ancestors(world.projects, project)), project]
        return [(_by_name(each), each.id) for each in path]

    sortable = [field for field in known_fields(actor) if field.format != "text"]
    return {
        "id": attrgetter("id"),
        "name": _by_name,
        "identifier": lambda project: alphabetical(project.identifier),
        "created_at": attrgetter("created_at"),
        "public": attrgetter("public"),
        "project_status": _status_code,
        "typeahead": place_in_tree,
        **{custom_fields.attribute_of(field).name: custom_field_order(world, field) for field in sortable},
    }


def _by_name(project: Project) -> tuple[str, str]:
    return alphabetical(project.name.lower())


def _status_code(project: Project) -> str | None:
    return STATUS_CODES[project.status] if project.status else None
