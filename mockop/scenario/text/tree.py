"""Nodes from the events of a parser."""

from typing import Any

from mockop.scenario.problems import Place, Problems, quote, refusal
from mockop.scenario.text.nodes import MAX_DEPTH, Entry, Items, Node, each_item, too_deep

MAX_VALUES = 20_000_000

NO_KEY = object()
MERGE = object()


class Tree:
    """Builds nodes from a parser's events."""

    def __init__(self, place: Place, problems: Problems) -> None:
        self.place = place._replace(line=1)
        self.problems = problems
        self.values = 0
        self._top: Entry | Items = Items(place)
        self._key: Any = NO_KEY
        self._key_place = place
        self._outer: list[tuple[Entry | Items, Any, Place]] = []

    @property
    def root(self) -> Node:
        return next(iter(self._top), None)

    def move_to(self, line: int) -> None:
        self.place = Place(self.place.file, line, self.place.folder)

    def open(self, container: type[Entry] | type[Items]) -> None:
        if len(self._outer) >= MAX_DEPTH:
            raise too_deep(self.place)
        self._outer.append((self._top, self._key, self._key_place))
        self._top, self._key = container(self.place), NO_KEY

    def close(self) -> Node:
        node = self._top
        self._top, self._key, self._key_place = self._outer.pop()
        self.add(node, node.place)
        return node

    def add(self, node: Node, place: Place) -> None:
        self.values += 1
        if self.values > MAX_VALUES:
            raise refusal(place, f"this has more than {MAX_VALUES:,} values")
        top = self._top
        if isinstance(top, Items):
            top.put(None if node is MERGE else node, place)
        elif self._key is NO_KEY:
            self._key, self._key_place = node, place
        else:
            key, self._key = self._key, NO_KEY
            self._assign(top, key, "<<" if node is MERGE else node)

    def _assign(self, entry: Entry, key: Node, node: Node) -> None:
        place = self._key_place
        if key is MERGE:
            self._merge(entry, node)
        elif not isinstance(key, str):
            self.problems.add(place, f"a key must be text, not {quote(key)}")
        elif key in entry.places:
            self.problems.add(
                place, f"{quote(key)} is given twice; the first is on line {entry.places[key].line}"
            )
        else:
            entry[key] = node
            entry.places[key] = place

    def _merge(self, entry: Entry, node: Node) -> None:
        # Merged keys get no place of their own, which lets the mapping's own keys replace them.
        for source, _ in each_item(node, self._key_place):
            if isinstance(source, Entry):
                entry.update({key: value for key, value in source.items() if key not in entry})
            else:
                self.problems.add(self._key_place, f"<< takes a mapping, not {quote(source)}")
