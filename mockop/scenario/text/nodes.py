"""A scenario as it was written: mappings, lists and scalars that know their place."""

from collections.abc import Iterator, Mapping, Set
from typing import Any

from mockop.scenario.problems import Place, ScenarioError, refusal

MAX_DEPTH = 200

Node = Any
SCALARS = (str, int, float)


class Bare(str):
    """Text without quotes that looks like a number or a truth value. The key decides what it is."""

    __slots__ = ()


class Entry(dict[str, Node]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def place_of(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def put(self, key: str, node: Node, place: Place) -> None:
        self[key] = node
        self.places[key] = place

    def overlaid(self, newer: "Entry") -> "Entry":
        merged = Entry(newer.place)
        for entry in self, newer:
            for key, node in entry.items():
                merged.put(key, node, entry.place_of(key))
        return merged


class Items(list[Node]):
    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: list[Place] = []

    def put(self, node: Node, place: Place) -> None:
        self.append(node)
        self.places.append(place)


def entry_of(place: Place, **nodes: Node) -> Entry:
    entry = Entry(place)
    entry.update(nodes)
    return entry


def each_item(node: Node, place: Place) -> Iterator[tuple[Node, Place]]:
    """The items of a list. A single value stands for a list of one, and nothing for an empty one."""
    if isinstance(node, Items):
        yield from zip(node, node.places, strict=True)
    elif node is not None:
        yield node, place


def too_deep(place: Place) -> ScenarioError:
    return refusal(place, f"nested more than {MAX_DEPTH} levels deep")


def from_python(data: object, place: Place, depth: int = 0) -> Node:
    """The nodes of a scenario that is given as Python data."""
    if depth > MAX_DEPTH:
        raise too_deep(Place(place.file[:60]))
    if isinstance(data, dict | Mapping):
        entry = Entry(place)
        for key, value in data.items():
            name = key if type(key) is str else Bare(key)
            if isinstance(value, SCALARS):
                entry[name] = value
            else:
                path = f"{place.file}.{key}" if depth else str(key)
                entry[name] = from_python(value, Place(place.file and path, 0, place.folder), depth + 1)
        return entry
    if isinstance(data, list | tuple | Set):
        items = Items(place)
        for index, value in enumerate(sorted(data, key=str) if isinstance(data, Set) else data):
            inner = Place(place.file and f"{place.file}[{index}]", 0, place.folder)
            items.put(from_python(value, inner, depth + 1), inner)
        return items
    return data
