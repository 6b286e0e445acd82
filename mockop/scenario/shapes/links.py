"""The shapes of values that point at records."""

import re
from collections.abc import Hashable
from typing import Any

from msgspec import Meta

from mockop.model.records.custom_fields import CustomField
from mockop.scenario.problems import Place, Problems, quote
from mockop.scenario.shapes import scalars
from mockop.scenario.shapes.base import Context, Schema, Shape, expected
from mockop.scenario.text.nodes import Entry, Node, each_item

ID = scalars.Integer(Meta(ge=1, le=2**53))
NAMED_BY_PROJECT = ("categories", "versions", "work_packages")
# What a custom field says that it applies to, by the kind of record that holds its value.
CUSTOM_TARGETS = {
    "work_packages": "work_package",
    "activities": "work_package",
    "projects": "project",
    "users": "user",
    "time_entries": "time_entry",
}


class Reference(Shape):
    """A name or an id. Where the record may be gone, `{deleted: id}` says that it is."""

    def __init__(self, kinds: tuple[str, ...], *, may_dangle: bool = False, scope: Hashable = None) -> None:
        self.kinds = kinds
        self.may_dangle = may_dangle
        self.scope = scope
        self.repeats = kinds[0] not in NAMED_BY_PROJECT

    def read(self, node: Node, context: Context) -> int:
        if self.may_dangle and isinstance(node, Entry) and list(node) == ["deleted"]:
            return int(ID.read(node["deleted"], context))
        project = context.project if self.kinds[0] in NAMED_BY_PROJECT else None
        return context.names.find(self.kinds, node, self.scope or project)

    def write(self, value: int, context: Context) -> Any:
        return context.names.spell(self.kinds, value, self.scope) or {"deleted": value}

    def schema(self) -> Schema:
        return {"type": ["string", "number", "object"] if self.may_dangle else ["string", "number"]}


class CustomValues(Shape):
    """Values by the name of their custom field, or by its name in the API, such as `customField3`."""

    def read(self, node: Node, context: Context) -> dict[int, Any]:
        if not isinstance(node, Entry):
            raise expected("a mapping of custom fields to values", node)
        values, problems = {}, Problems()
        for name, item in node.items():
            try:
                field = self._field(name, context)
                # A field that is missing here is broken, and has a problem of its own.
                if field and item is not None:
                    values[field.id] = self._read_value(field, item, context)
            except ValueError as error:
                problems.catch(error, node.place_of(name))
        problems.refuse()
        return values

    def _field(self, name: str, context: Context) -> CustomField | None:
        target = CUSTOM_TARGETS.get(context.kind)
        numbered = re.fullmatch("customField([0-9]{1,18})", name)
        id = context.names.find(("custom_fields",), int(numbered[1]) if numbered else name, target)
        field = context.world.custom_fields.get(id)
        if field and target and field.applies_to != target:
            raise ValueError(f"{quote(name)} needs 'applies_to: {target}' to be used here")
        return field

    def _read_value(self, field: CustomField, node: Node, context: Context) -> Any:
        shape = _value_shape(field)
        try:
            if field.multiple and isinstance(shape, Reference):
                return tuple(
                    self._read_one(field, shape, item, context) for item, _ in each_item(node, Place())
                )
            return self._read_one(field, shape, node, context)
        except ValueError as error:
            raise ValueError(f"{quote(field.name)}: {error}") from None

    def _read_one(self, field: CustomField, shape: Shape, node: Node, context: Context) -> Any:
        value = shape.read(node, context)
        if field.format == "list":
            option = context.names.directory("custom_options").by_id.get(value)
            if option and option.scope != field.id:
                raise ValueError(f"{quote(node)} is an option of another custom field")
        return value

    def write(self, value: dict[int, Any], context: Context) -> dict[str, Any]:
        written = {}
        for id, held in value.items():
            shape = _value_shape(context.world.custom_fields[id])
            name = context.names.spell(("custom_fields",), id, CUSTOM_TARGETS.get(context.kind))
            key = name if isinstance(name, str) and not name.startswith("customField") else f"customField{id}"
            many = isinstance(held, tuple)
            written[key] = [shape.write(one, context) for one in held] if many else shape.write(held, context)
        return written

    def schema(self) -> Schema:
        return {"type": "object", "description": "Values by the name of their custom field"}


PLAIN_FORMATS: dict[str, Shape] = {
    "int": scalars.Integer(Meta()),
    "float": scalars.Number(Meta()),
    "bool": scalars.Truth(),
    "date": scalars.Day(),
    "user": Reference(("users", "groups"), may_dangle=True),
    "version": Reference(("versions",), may_dangle=True),
}


def _value_shape(field: CustomField) -> Shape:
    if field.format == "list":
        return Reference(("custom_options",), may_dangle=True, scope=field.id)
    return PLAIN_FORMATS.get(field.format) or scalars.Text()
