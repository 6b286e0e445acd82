"""Finds the route for a path. A fixed segment wins over a parameter."""

from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import unquote

from mockop.api.kit.routes import Route
from mockop.domain.identifiers import parse_id

ID, NAME, REST = "{id}", "{name}", "{name...}"


class Match(NamedTuple):
    route: Route
    arguments: tuple[int | str, ...]


class Node:
    def __init__(self) -> None:
        self.fixed: dict[str, Node] = {}
        self.parameters: dict[str, Node] = {}
        self.routes: dict[str, Route] = {}


class Router:
    def __init__(self, routes: Iterable[Route]) -> None:
        """Of two routes with one method and path, the later replaces the earlier."""
        self._root = Node()
        by_place = {}
        for route in routes:
            node = self._root
            for segment in filter(None, route.path.split("/")):
                node = _child(node, segment)
            by_place[node, route.method] = node.routes[route.method] = route
        self.routes = list(by_place.values())

    def match(self, method: str, path: str) -> Match | None:
        segments = [unquote(segment) if "%" in segment else segment for segment in path.split("/") if segment]
        return _match(self._root, "GET" if method == "HEAD" else method, segments, ())


def _child(node: Node, segment: str) -> Node:
    if not segment.startswith("{"):
        return node.fixed.setdefault(segment, Node())
    if segment == ID or segment.endswith("_id}"):
        return node.parameters.setdefault(ID, Node())
    return node.parameters.setdefault(REST if segment.endswith("...}") else NAME, Node())


def _match(node: Node, method: str, segments: list[str], arguments: tuple[int | str, ...]) -> Match | None:
    if not segments:
        return Match(node.routes[method], arguments) if method in node.routes else None
    segment, rest = segments[0], segments[1:]
    found = None
    if segment in node.fixed:
        found = _match(node.fixed[segment], method, rest, arguments)
    if not found and ID in node.parameters and (id := parse_id(segment)) is not None:
        found = _match(node.parameters[ID], method, rest, (*arguments, id))
    if not found and NAME in node.parameters:
        found = _match(node.parameters[NAME], method, rest, (*arguments, segment))
    if not found and REST in node.parameters:
        found = _match(node.parameters[REST], method, [], (*arguments, "/".join(segments)))
    return found
