"""Custom fields. The API has no list of them, so they are taken from the schemas."""

import re
from typing import Any

from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.importing.resource import Link, Resource
from mockop.scenario.shapes.base import Values

NAME = re.compile("customField([0-9]{1,15})")
FORMATS = {
    "String": "string",
    "Formattable": "text",
    "Integer": "int",
    "Float": "float",
    "Boolean": "bool",
    "Date": "date",
    "Link": "link",
    "CustomOption": "list",
    "User": "user",
    "Version": "version",
}
SCHEMAS = {"project": "/projects/schema", "user": "/users/schema", "time_entry": "/time_entries/schema"}


async def read_general_fields(harvest: Harvest) -> None:
    for target, path in SCHEMAS.items():
        declare(harvest, await harvest.remote.get(path) or Resource(), target)


def declare(harvest: Harvest, schema: Resource, target: str) -> list[Values]:
    """The fields that a schema describes."""
    fields = []
    for id, name in _numbered(schema):
        described = Resource(schema[name])
        format = FORMATS.get(described["type"].removeprefix("[]"))
        if format and id not in harvest.tables["custom_fields"]:
            entry = described.pick("name", "required", min_length="minLength", max_length="maxLength")
            entry |= {"id": id, "format": format, "multiple": described["type"].startswith("[]")}
            harvest.add("custom_fields", entry | {"applies_to": target, "types": set(), "projects": set()})
            harvest.miss("list fields' options that no record uses", format == "list")
        if format:
            fields.append(harvest.tables["custom_fields"][id])
    return fields


def enable_shown(harvest: Harvest, project: Resource) -> None:
    """A project shows just those project fields that it has."""
    for id, _ in _numbered(project):
        if field := harvest.tables["custom_fields"].get(id):
            field["projects"].add(project.id)


def add_option(harvest: Harvest, name: str, link: Link) -> int:
    """Only a form lists a field's options, and that takes a POST. So they are taken from their uses."""
    field = int(name.removeprefix("customField"))
    if field in harvest.tables["custom_fields"]:
        harvest.add("custom_options", {"id": link.id, "custom_field": field, "value": link.title or "Option"})
    return link.id


def values_of(harvest: Harvest, resource: Resource) -> Values:
    values = {}
    for id, name in _numbered(resource):
        field = harvest.tables["custom_fields"].get(id)
        if field is None:
            is_set = resource.text(name) or resource.hrefs(name)
            harvest.miss(
                "values of custom fields that are hidden, or of a format that mockop lacks", bool(is_set)
            )
        elif (value := _value(harvest, resource, name, field)) not in (None, "", []):
            values[name] = value
    return values


def _value(harvest: Harvest, resource: Resource, name: str, field: Values) -> Any:
    links = resource.links(name)
    ids: list[int | None]
    match field["format"]:
        case "list":
            ids = [add_option(harvest, name, link) for link in links]
        case "user":
            ids = [harvest.person(link) for link in links]
        case "version":
            ids = [harvest.known("versions", link) for link in links]
        case "text":
            return resource.text(name)
        case _:
            return resource.get(name)
    held = [id for id in ids if id]
    return held if field["multiple"] else next(iter(held), None)


def _numbered(resource: Resource) -> list[tuple[int, str]]:
    names = [*resource, *resource.get("_links", {})]
    return [(int(match[1]), name) for name in names if (match := NAME.fullmatch(name))]
