"""The shapes of values that hold other values."""

from collections.abc import Iterable, Mapping
from typing import Any

import msgspec

from mockop.scenario.problems import Place, Problems, quote
from mockop.scenario.shapes import scalars
from mockop.scenario.shapes.base import Context, Schema, Shape, Values, either, expected
from mockop.scenario.shapes.links import Reference
from mockop.scenario.text.nodes import MAX_DEPTH, Bare, Entry, Items, Node, each_item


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
