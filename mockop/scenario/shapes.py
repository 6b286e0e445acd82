"""The shapes of compound values, and the shape that a type hint asks for."""

import types
import typing
from collections.abc import Collection, Iterable, Mapping
from datetime import date, datetime
from functools import cache
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

import msgspec
from msgspec import NODEFAULT, Meta

from mockop.domain.permissions import catalogue
from mockop.model.fields import Mark, Ref
from mockop.model.records.queries import Condition, Ordering
from mockop.scenario import scalars
from mockop.scenario.links import CustomValues, Reference
from mockop.scenario.nodes import MAX_DEPTH, Bare, Entry, Items, Node, each_item, entry_of
from mockop.scenario.problems import Place, Problems, quote, suggest
from mockop.scenario.scalars import Context, Schema, Shape, either, expected

Values = dict[str, Any]


class Optional(Shape):
    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self.repeats = shape.repeats

    def read(self, node: Node, context: Context) -> Any:
        return None if node is None else self.shape.read(node, context)

    def write(self, value: Any, context: Context) -> Any:
        return None if value is None else self.shape.write(value, context)

    def schema(self) -> Schema:
        return either(self.shape.schema(), {"type": "null"})


class ListOf(Shape):
    def __init__(self, shape: Shape, least: int = 0) -> None:
        self.shape = shape
        self.least = least

    def read(self, node: Node, context: Context) -> tuple[Any, ...]:
        if not isinstance(node, Items) and node is not None:
            return (self.shape.read(node, context),)
        values, problems = [], Problems()
        for item, place in each_item(node, Place()):
            try:
                values.append(self.shape.read(item, context))
            except ValueError as error:
                problems.catch(error, place)
        problems.refuse()
        if len(values) < self.least:
            raise ValueError(f"expected a list of {self.least} or more")
        return tuple(dict.fromkeys(values) if isinstance(self.shape, Reference) else values)

    def write(self, value: Iterable[Any], context: Context) -> list[Any]:
        return [self.shape.write(item, context) for item in value]

    def schema(self) -> Schema:
        item = self.shape.schema()
        return either({"type": "array", "items": item}, item)


class MapOf(Shape):
    def __init__(self, shape: Shape, keys: Shape | None = None) -> None:
        self.shape = shape
        self.keys = keys or scalars.Text()

    def read(self, node: Node, context: Context) -> Values:
        if not isinstance(node, Entry):
            raise expected("a mapping", node)
        values, problems = {}, Problems()
        for key, item in node.items():
            try:
                values[self.keys.read(key, context)] = self.shape.read(item, context)
            except ValueError as error:
                problems.catch(error, node.place_of(key), quote(key))
        problems.refuse()
        return values

    def write(self, value: Mapping[str, Any], context: Context) -> Values:
        return {key: self.shape.write(item, context) for key, item in value.items()}

    def schema(self) -> Schema:
        return {"type": "object", "additionalProperties": self.shape.schema()}


class Anything(Shape):
    """JSON data that mockop only keeps."""

    def read(self, node: Node, context: Context, depth: int = 0) -> Any:
        if depth > MAX_DEPTH:
            raise ValueError(f"nested more than {MAX_DEPTH} levels deep")
        if isinstance(node, Entry):
            return {
                self.read(str(key), context): self.read(item, context, depth + 1)
                for key, item in node.items()
            }
        if isinstance(node, Items):
            return [self.read(item, context, depth + 1) for item in node]
        if isinstance(node, Bare):
            try:
                return msgspec.json.decode(node.lower())
            except msgspec.MsgspecError:
                return str(node)
        return node if node is None or isinstance(node, int | float) else scalars.Text().read(node, context)

    def schema(self) -> Schema:
        return {}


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
    entry: Entry, keys: Mapping[str, Key], context: Context, problems: Problems, others: Collection[str] = ()
) -> Values:
    """The values that an entry gives, by field. `others` are keys that someone else reads."""
    values, readings = {}, context.readings
    for name, node in entry.items():
        key = keys.get(name)
        if key is None:
            if name not in others:
                problems.add(entry.place_of(name), _unknown_key(name, node, [*keys, *others]))
            continue
        field, shape, _ = key
        try:
            if shape.repeats and type(node) is str:
                if (shape, node) not in readings:
                    readings[shape, node] = shape.read(node, context)
                values[field] = readings[shape, node]
            # A key without a value is left out, unless it is allowed to be empty.
            elif node is not None or isinstance(shape, Optional | ListOf):
                values[field] = shape.read(node, context)
        except ValueError as error:
            problems.catch(error, entry.place_of(name), name)
    return values


def _unknown_key(name: str, node: Node, known: list[str]) -> str:
    hint = suggest(name, known)
    if node is None and "did you mean" not in hint:
        hint = "; inside {…}, put text that holds a comma in quotes"
    return f"unknown key {quote(name)}{hint}"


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
        values = read_keys(node, self.keys, context, problems)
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
        return super().write(
            {key.field: values[key.field] for key in self.keys.values() if values[key.field] != key.default},
            context,
        )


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
        return self.struct(
            **{
                key.field: key.shape.read(part, context)
                for key, part in zip(self.keys.values(), parts or [None], strict=False)
            }
        )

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
