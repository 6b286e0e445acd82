"""Which work packages may be tied together, by a relation or as parent and child."""

from collections.abc import Callable, Iterable

from mockop.domain.work_packages.access import relations_of
from mockop.domain.work_packages.relation_types import STORED_AS, is_reverse
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

# What the other work package would be to this one.
KINDS = (*STORED_AS, "parent", "child")

Neighbours = Callable[[int], Iterable[int]]


def relatable_to(world: World, work_package: WorkPackage, kind: str) -> Callable[[WorkPackage], bool]:
    """The test for the other end of a new tie of this kind."""
    excluded = excluded_ids(world, work_package, kind)
    if world.settings.cross_project_relations:
        return lambda other: other.id not in excluded
    return lambda other: other.id not in excluded and other.project == work_package.project


def excluded_ids(world: World, work_package: WorkPackage, kind: str) -> set[int]:
    """Those that are tied to it already, or that would close a cycle."""
    graph, id = _Graph(world), work_package.id
    if kind == "parent":
        return {*graph.parent(id), *graph.clashing(id, graph.children)}
    if kind == "child":
        return {*graph.children(id), *graph.clashing(id, graph.parent)}
    related = {id, *graph.related(id)}
    if STORED_AS.get(kind, "relates") == "relates":
        return {*related, *graph.parent(id), *graph.children(id)}
    # A cycle closes where the new relation leads to something that leads back here.
    chained = graph.chained([id], graph.along(STORED_AS[kind], forward=is_reverse(kind)))
    return related | _reach(chained, graph.parent) | _reach(chained, graph.children)


def _reach(starts: Iterable[int], neighbours: Neighbours, known: set[int] | None = None) -> set[int]:
    """The starts and all that they lead to. What is `known` is neither walked nor returned."""
    found: set[int] = set()
    pending = list(starts)
    while pending:
        id = pending.pop()
        if id not in found and not (known and id in known):
            found.add(id)
            pending += neighbours(id)
    return found


class _Graph:
    def __init__(self, world: World) -> None:
        self._world = world

    def parent(self, id: int) -> list[int]:
        parent = self._world.work_packages[id].parent
        return [] if parent is None else [parent]

    def children(self, id: int) -> list[int]:
        return [child.id for child in self._world.work_packages.where("parent", id)]

    def related(self, id: int) -> list[int]:
        return [each.target if each.source == id else each.source for each in relations_of(self._world, id)]

    def along(self, type: str, *, forward: bool) -> Neighbours:
        near, far = ("source", "target") if forward else ("target", "source")
        relations = self._world.relations
        return lambda id: [getattr(each, far) for each in relations.where(near, id) if each.type == type]

    def chained(self, starts: Iterable[int], step: Neighbours) -> set[int]:
        """The starts and the ends of chains of steps. Before each step, a chain may go up or down a tree."""
        ends = set(starts)
        fresh = set(ends)
        above: set[int] = set()
        below: set[int] = set()
        while fresh:
            up = _reach(fresh, self.parent, above)
            down = _reach(fresh, self.children, below)
            above |= up
            below |= down
            fresh = {end for id in up | down for end in step(id) if end not in ends}
            ends |= fresh
        return ends

    def clashing(self, id: int, onward: Neighbours) -> set[int]:
        """All that cannot share a line of descent with a work package and what lies `onward` of it."""
        line = _reach([id], onward)
        clashes = {other for member in line for other in self.related(member)}
        for forward in (True, False):
            step = self.along("follows", forward=forward)
            clashes |= self.chained((end for member in line for end in step(member)), step)
        return line | _reach(clashes, onward)
