"""Walks over records that have a `parent`. None of them recurses, so depth is no limit."""

from typing import TypeVar

from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage
from mockop.model.table import Table

Node = TypeVar("Node", Project, WorkPackage)


def children(table: Table[Node], node: Node) -> list[Node]:
    return table.where("parent", node.id)


def ancestors(table: Table[Node], node: Node) -> list[Node]:
    """From the parent up to the root."""
    found: dict[int, Node] = {}
    # A write that is still to be checked may hold a cycle.
    while (parent := table.get(node.parent)) and parent.id not in found:
        found[parent.id] = node = parent
    return list(found.values())


def descendants(table: Table[Node], node: Node) -> list[Node]:
    """Level by level, so that a parent comes before its children."""
    found = [node]
    for parent in found:
        found += [child for child in children(table, parent) if child.id != node.id]
    return found[1:]
