"""The schema of a work package, for a pair of project and type."""

import re
from collections.abc import Container, Mapping

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.forms import AllowedValues, schema
from mockop.api.kit.hal import href, link, with_query
from mockop.api.kit.parameters import malformed_filters, parse_filters
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.work_packages.links import schema_href
from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute
from mockop.domain.errors import ApiError, found
from mockop.domain.identifiers import parse_id
from mockop.domain.time_entries.access import TO_SEE_TIME
from mockop.domain.work_packages import attributes as declared
from mockop.domain.work_packages import writability
from mockop.domain.work_packages.attribute_groups import attribute_groups
from mockop.model.records.catalogue import WorkPackageType
from mockop.model.records.projects import Project

routes = Routes()

PAIR = re.compile(r"([0-9]+)-([0-9]+)")
# A schema says so whoever asks, though a write may still be refused.
ALWAYS_WRITABLE = (declared.REMAINING_WORK, declared.PARENT)


@routes.get("/work_packages/schemas/{pair}")
def read_schema(call: Call, key: str) -> Json:
    project, type = found(_lookup(call, key), f"pair of project and type {key}")
    call.actor.require_to_see(project.id, "view_work_packages")
    return schema_for(call, project, type)


@routes.get("/work_packages/schemas")
def list_schemas(call: Call) -> Json:
    call.actor.require_anywhere("view_work_packages")
    keys = _requested_keys(call)
    pairs = filter(None, (_lookup(call, key) for key in dict.fromkeys(keys)))
    visible = [(project, type) for project, type in pairs if call.actor.may(project.id, "view_work_packages")]
    self_href = with_query(href("/work_packages/schemas"), {"filters": call.param("filters")})
    return collection(self_href, [schema_for(call, project, type) for project, type in visible])


def _requested_keys(call: Call) -> tuple[str, ...]:
    try:
        conditions = parse_filters(call.param("filters") or "[]")
    except ApiError as error:
        raise malformed_filters() from error
    if [(each.name, each.operator) for each in conditions] != [("id", "=")]:
        raise malformed_filters()
    if not all(map(PAIR.fullmatch, conditions[0].values)):
        raise malformed_filters()
    return conditions[0].values


def _lookup(call: Call, key: str) -> tuple[Project, WorkPackageType] | None:
    project_key, _, type_key = key.partition("-")
    project = call.world.projects.get(parse_id(project_key))
    type = call.world.types.get(parse_id(type_key))
    return (project, type) if project and type else None


def schema_for(call: Call, project: Project, type: WorkPackageType) -> Json:
    attributes = described(call.actor, project, type)
    json = describe_all(call, project, type, writability.in_general(call.actor, project.id, attributes))
    json["_links"]["self"] = link(schema_href(project.id, type.id))
    return json


def described(actor: Actor, project: Project | None, type: WorkPackageType | None) -> list[Attribute]:
    """The attributes that a schema lists."""
    attributes = declared.stored(actor.world, project.id if project else None, type.id if type else None)
    if not (type and type.milestone):
        attributes += [declared.DERIVED_START_DATE, declared.DERIVED_DUE_DATE]
    if actor.may(project.id, *TO_SEE_TIME) if project else actor.may_anywhere(*TO_SEE_TIME):
        attributes.append(declared.SPENT_TIME)
    if project and "costs" in project.modules:
        attributes += [
            declared.OVERALL_COSTS,
            declared.LABOR_COSTS,
            declared.MATERIAL_COSTS,
            declared.COSTS_BY_TYPE,
        ]
    return attributes


def describe_all(
    call: Call,
    project: Project | None,
    type: WorkPackageType | None,
    writable: Container[Attribute],
    allowed: Mapping[str, AllowedValues] | None = None,
) -> Json:
    """What the schema of a pair and that of a form have in common."""
    attributes = [
        attribute.replace(writable=attribute in writable or attribute in ALWAYS_WRITABLE)
        for attribute in described(call.actor, project, type)
    ]
    json = schema(call, attributes, allowed=allowed)
    json["_links"]["attachments"] = link(None)
    # OpenProject describes the author as a plain property, whose value is among the links.
    del json[declared.AUTHOR.name]["_links"]
    json[declared.AUTHOR.name]["options"] = {}

    json["_attributeGroups"] = []
    for label, names in (attribute_groups(call.world, project, type) if project and type else {}).items():
        group = {"_type": "WorkPackageFormAttributeGroup", "name": call.translate(label), "attributes": names}
        json["_attributeGroups"].append(group)
        for name in json.keys() & names:
            json[name]["attributeGroup"] = group["name"]
    return json
