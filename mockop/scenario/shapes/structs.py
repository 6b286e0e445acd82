"""The shapes of structs, and the shape that a type hint asks for."""

import types
import typing
from collections.abc import Collection, Mapping
from datetime import date, datetime
from functools import cache
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

import msgspec
from msgspec import NODEFAULT, Meta

from mockop.domain.permissions import catalogue
from mockop.model.fields import Mark, Ref
from mockop.model.records.queries import Condition, Ordering
from mockop.scenario.problems import Problems, quote
from mockop.scenario.shapes import scalars
from mockop.scenario.shapes.base import Context, Schema, Shape, Values, expected
from mockop.scenario.shapes.containers import Anything, ListOf, MapOf, Optional
from mockop.scenario.shapes.hints import unknown_key
from mockop.scenario.shapes.links import CustomValues, Reference
from mockop.scenario.text.nodes import Entry, Items, Node, entry_of


class Key(NamedTuple):
    """One key of a mapping, and the field that it fills."""

    field: str
    shape: Shape
    default: Any = NODEFAULT


@cache
def keys_of(struct: type[msgspec.Struct], *, may_dangle: bool) -> dict[str, Key]:
    hints = typing.get_type_hints(struct, include_extras=True)
    return {
        field.encode_name: Key(
            field.name,
            shape_of(hints[field.name], may_dangle),
            field.default if field.default_factory is NODEFAULT else field.default_factory(),
        )
        for field in msgspec.structs.fields(struct)
    }


def read_keys(
    entry: Entry,
    keys: Mapping[str, Key],
    context: Context,
    problems: Problems,
    others: Collection[str] = (),
    *,
    skip_empty: bool = True,
) -> Values:
    """The values that an entry gives, by field. `others` are keys that someone else reads."""
    values, readings = {}, context.readings
    for name, node in entry.items():
        key = keys.get(name)
        if key is None:
            if name not in others:
                problems.add(entry.place_of(name), unknown_key(name, node, [*keys, *others]))
            continue
        field, shape, _ = key
        try:
            if shape.repeats and type(node) is str:
                if (shape, node) not in readings:
                    readings[shape, node] = shape.read(node, context)
                values[field] = readings[shape, node]
            # A record's key without a value is left out, unless it is allowed to be empty.
            elif node is not None or not skip_empty or isinstance(shape, Optional | ListOf):
                values[field] = shape.read(node, context)
        except ValueError as error:
            problems.catch(error, entry.place_of(name), name)
    return values


def write_keys(values: Values, keys: Mapping[str, Key], context: Context) -> Values:
    return {
        name: key.shape.write(values[key.field], context) for name, key in keys.items() if key.field in values
    }


def object_schema(keys: Mapping[str, Key]) -> Schema:
    properties = {name: key.shape.schema() for name, key in keys.items()}
    return {"type": "object", "properties": properties, "additionalProperties": False}


class Changes(Shape):
    """Some of the fields of a struct."""

    def __init__(self, struct: type[msgspec.Struct]) -> None:
        self.struct = struct
        # Deleting a record does not reach into values, so what they refer to may be gone.
        self.keys = keys_of(struct, may_dangle=True)

    def read(self, node: Node, context: Context) -> Any:
        if not isinstance(node, Entry):
            raise expected("a mapping", node)
        problems = Problems()
        values = read_keys(node, self.keys, context, problems, skip_empty=False)
        problems.refuse()
        return values

    def write(self, value: Any, context: Context) -> Any:
        return write_keys(value, self.keys, context)

    def schema(self) -> Schema:
        return object_schema(self.keys)


class Struct(Changes):
    def read(self, node: Node, context: Context) -> Any:
        values = super().read(node, context)
        missing = [
            name for name, key in self.keys.items() if key.default is NODEFAULT and key.field not in values
        ]
        if missing:
            raise ValueError(f"{' and '.join(map(quote, missing))} must be given")
        return self.struct(**values)

    def write(self, value: Any, context: Context) -> Any:
        values = {key.field: getattr(value, key.field) for key in self.keys.values()}
        defaults = {key.field: key.default for key in self.keys.values()}
        unusual = {field: held for field, held in values.items() if held != defaults[field]}
        return super().write(unusual, context)


class Filter(Struct):
    """`{name: {operator, values}}`, as the API takes it."""

    def read(self, node: Node, context: Context) -> Any:
        if not isinstance(node, Entry) or len(node) != 1 or not isinstance(next(iter(node.values())), Entry):
            raise ValueError("write each filter as {name: {operator: …, values: […]}}")
        ((name, rest),) = node.items()
        return super().read(rest.overlaid(entry_of(rest.place, name=name)), context)

    def write(self, value: Condition, context: Context) -> Any:
        return {value.name: {"operator": value.operator, "values": list(value.values)}}

    def schema(self) -> Schema:
        rest = object_schema({name: key for name, key in self.keys.items() if name != "name"})
        return {"type": "object", "maxProperties": 1, "additionalProperties": rest}


class SortKey(Struct):
    """`[name, direction]`, as the API takes it, or the name alone."""

    def read(self, node: Node, context: Context) -> Any:
        parts = node if isinstance(node, Items) else [node]
        if len(parts) > len(self.keys) or node in ("asc", "desc"):
            raise ValueError("write the order as [[name, direction], …]")
        given = zip(self.keys.values(), parts or [None], strict=False)
        return self.struct(**{key.field: key.shape.read(part, context) for key, part in given})

    def write(self, value: Ordering, context: Context) -> Any:
        return [value.name, value.direction]

    def schema(self) -> Schema:
        return {"type": ["array", "string"], "items": {"type": "string"}, "minItems": 1, "maxItems": 2}


PERMISSION = scalars.SharedChoice(sorted(catalogue.ALL), "permission")
MODULE = scalars.SharedChoice(sorted(catalogue.MODULES), "module")

SIMPLE: dict[Any, Shape] = {
    str: scalars.Text(),
    bool: scalars.Truth(),
    bytes: scalars.Content(),
    date: scalars.Day(),
    datetime: scalars.Moment(),
    Any: Anything(),
    Mark("hours"): scalars.Hours(),
    Mark("size"): scalars.Size(),
    Mark("permission"): PERMISSION,
    Mark("module"): MODULE,
    Mark("custom values"): CustomValues(),
}
STRUCTS: dict[type, type[Struct]] = {Condition: Filter, Ordering: SortKey}


def shape_of(hint: Any, may_dangle: bool = False) -> Shape:
    hint, *notes = get_args(hint) if get_origin(hint) is Annotated else (hint,)
    for note in notes:
        if isinstance(note, Ref):
            return Reference(note.kinds, may_dangle=may_dangle)
        if isinstance(note, Mark) and note in SIMPLE:
            return SIMPLE[note]
    bounds = next((note for note in notes if isinstance(note, Meta)), Meta())
    if hint in (int, float):
        return scalars.Integer(bounds) if hint is int else scalars.Number(bounds)
    if hint is str and bounds != Meta():
        return scalars.BoundedText(bounds)
    if get_origin(hint):
        return _generic_shape(get_origin(hint), get_args(hint), bounds, may_dangle)
    return SIMPLE[hint] if hint in SIMPLE else STRUCTS.get(hint, Struct)(hint)


def _generic_shape(origin: Any, arguments: tuple[Any, ...], bounds: Meta, may_dangle: bool) -> Shape:
    if origin is Literal:
        return scalars.Choice(arguments)
    if origin is tuple and arguments[1:] == (...,):
        return ListOf(shape_of(arguments[0], may_dangle), bounds.min_length or 0)
    if origin is dict:
        return MapOf(shape_of(arguments[1], may_dangle), shape_of(arguments[0], may_dangle))
    if origin in (typing.Union, types.UnionType) and arguments[1:] == (type(None),):
        return Optional(shape_of(arguments[0], may_dangle))
    raise TypeError(f"a scenario has no way to write {origin} of {arguments}")
