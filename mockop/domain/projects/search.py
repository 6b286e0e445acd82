"""The filters and sort keys of project lists."""

from collections.abc import Sequence
from functools import partial
from operator import attrgetter
from typing import Any
from urllib.parse import unquote

from mockop.domain import custom_fields, trees
from mockop.domain.actor import Actor
from mockop.domain.identifiers import parse_id
from mockop.domain.people.capabilities import ACTIONS, actions_of
from mockop.domain.permissions.roles import member_roles
from mockop.domain.projects import usage
from mockop.domain.projects.access import is_visible
from mockop.domain.projects.attributes import STATUS_NAMES, is_enabled, known_fields
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.custom_fields import custom_field_filter, custom_field_order
from mockop.domain.search.date_filters import DateFilter, TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, ChoiceFilter, Filter, Test
from mockop.domain.search.id_filters import EachIdFilter, IdFilter
from mockop.domain.search.name_filters import AnyNameFilter, NameFilter
from mockop.domain.search.orders import Orders
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.violations import INVALID
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.files import Storage
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition

STATUS_CODES = {status: str(code) for code, status in enumerate(STATUS_NAMES)}


class StorageUrlFilter(ChoiceFilter[Project]):
    """An address may be URL-escaped, and a final slash does not count."""

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        return super().comparison(actor, symbol, [unquote(value).rstrip("/") for value in values])


class VisibleFilter(Filter[Project]):
    """The projects that one other user sees too."""

    operators = ("=",)

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return super().value_faults(symbol, values) + ([INVALID] if len(values) > 1 else [])

    def own_test(self, actor: Actor, condition: Condition) -> Test[Project]:
        user_id = int(next(value for value in condition.values if value.strip()))
        viewer = Actor(actor.world, actor.world.users[user_id])
        return lambda project: viewer.may(project.id, "view_project")


def filters(actor: Actor) -> list[Filter[Project]]:
    return [
        *_by_property(),
        *_by_relation(actor),
        *_by_people(actor),
        *_by_enabled_fields(actor),
        *_by_storage(actor),
        *_by_phase(actor),
        *(_by_custom_field(actor, field) for field in known_fields(actor)),
    ]


def _by_property() -> list[Filter[Project]]:
    return [
        IdFilter("id", "Project", attrgetter("id")),
        NameFilter("name", "Name", attrgetter("name")),
        AnyNameFilter("nameAndIdentifier", "Name or identifier", attrgetter("name", "identifier")),
        NameFilter("typeahead", "Search", attrgetter("name"), operators=("**",)),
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
        IdFilter(
            "ancestor",
            "Ancestor",
            lambda project: [ancestor.id for ancestor in trees.ancestors(world.projects, project)],
        ),
        EachIdFilter("type", "Type", attrgetter("types")),
        TimeFilter("latestActivityAt", "Latest activity at", partial(usage.latest_activity, world)),
    ]


def _by_people(actor: Actor) -> list[Filter[Project]]:
    world = actor.world
    return [
        BooleanFilter(
            "memberOf",
            "I am member",
            lambda project: member_roles(world, actor.id, project.id),
            operators=("=",),
        ),
        VisibleFilter("visible", "Visible", attrgetter("id"), allows=lambda id: parse_id(id) in world.users),
        ChoiceFilter(
            "principal",
            "User or group",
            lambda project: [member.principal for member in world.memberships.where("project", project.id)],
            operators=OPTIONAL_CHOICE,
            allows=lambda id: world.principal(parse_id(id)) is not None,
        ),
        ChoiceFilter(
            "userAction",
            "User action",
            lambda project: list(actions_of(world, actor.id, project.id)),
            operators=("=", "&=", "!"),
            allows=lambda value: value in ACTIONS,
        ),
    ]


def _by_enabled_fields(actor: Actor) -> list[Filter[Project]]:
    def having(name: str, label: str, fields: list[CustomField]) -> Filter[Project]:
        enabled = [field for field in fields if field.projects or field.required]
        return ChoiceFilter(
            name,
            label,
            lambda project: [field.id for field in enabled if _has_field(project, field)],
            allows=lambda id: any(str(field.id) == id for field in enabled),
        )

    fields_of = partial(custom_fields.applying_to, actor.world)
    return [
        having("availableProjectAttributes", "Available project attributes", fields_of("project")),
        having(
            "availableCustomFieldsProjects", "Available custom fields projects", fields_of("work_package")
        ),
    ]


def _has_field(project: Project, field: CustomField) -> bool:
    return is_enabled(field, project) if field.applies_to == "project" else project.id in field.projects


def _by_storage(actor: Actor) -> list[Filter[Project]]:
    def storages(project: Project) -> list[Storage]:
        uses = actor.world.project_storages.where("project", project.id)
        return [actor.world.storages[use.storage] for use in uses if actor.may(project.id, "view_file_links")]

    return [
        ChoiceFilter("storage", "Storage", lambda project: [each.id for each in storages(project)]),
        ChoiceFilter(
            "storages",
            "Storage",
            lambda project: [
                use.storage for use in actor.world.project_storages.where("project", project.id)
            ],
            allows=lambda id: parse_id(id) in actor.world.storages,
        ),
        StorageUrlFilter(
            "storageUrl", "Storage URL", lambda project: [each.host.rstrip("/") for each in storages(project)]
        ),
    ]


def _by_phase(actor: Actor) -> list[Filter[Project]]:
    """No project here has dates for its phases."""
    definitions = actor.world.project_phase_definitions
    labels = {"projectPhaseAny": "Project phase: Any"}
    for each in definitions:
        labels[f"project_phase_{each.id}"] = f"Project phase: {each.name}"
        for end, gate in (("start", each.start_gate), ("finish", each.finish_gate)):
            if gate is not None:
                labels[f"project_{end}_gate_{each.id}"] = f"Project phase gate: {gate}"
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
        "lft": place_in_tree,
        "latest_activity_at": partial(usage.latest_activity, world),
        "required_disk_space": partial(usage.disk_space, world),
        **{custom_fields.attribute_of(field).name: custom_field_order(world, field) for field in sortable},
    }


def _by_name(project: Project) -> tuple[str, str]:
    return alphabetical(project.name.lower())


def _status_code(project: Project) -> str | None:
    return STATUS_CODES[project.status] if project.status else None
