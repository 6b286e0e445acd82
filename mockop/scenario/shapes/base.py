"""What all shapes share."""

from collections.abc import Hashable
from datetime import datetime
from typing import Any

from mockop.model.world import World
from mockop.scenario.problems import quote
from mockop.scenario.shapes.names import Names
from mockop.scenario.text.nodes import Node

Schema = dict[str, Any]
Values = dict[str, Any]


class Context:
    """What reading or writing a value may need to know."""

    def __init__(self, world: World, names: Names, now: datetime) -> None:
        self.world = world
        self.names = names
        self.now = now
        # The kind and the project of the record at hand.
        self.kind = ""
        self.project: Hashable = None
        self.readings: dict[tuple[Shape, str], Any] = {}


class Shape:
    """How one type of value is read, written and described. `read` raises ValueError to refuse."""

    # Whether a text always reads the same, and comes up often enough to be worth remembering.
    repeats = False

    def read(self, node: Node, context: Context) -> Any:
        raise NotImplementedError

    def write(self, value: Any, context: Context) -> Any:
        return value

    def schema(self) -> Schema:
        raise NotImplementedError


def expected(what: str, node: Node) -> ValueError:
    return ValueError(f"expected {what}, not {quote(node)}")


def either(first: Schema, second: Schema) -> Schema:
    """Keywords apply to one type each, so two schemas of different types can be written as one."""
    if "type" not in first or "type" not in second or first.keys() & second.keys() != {"type"}:
        return {"anyOf": [first, second]}
    types = [[each["type"]] if isinstance(each["type"], str) else each["type"] for each in (first, second)]
    return first | second | {"type": list(dict.fromkeys([*types[0], *types[1]]))}
