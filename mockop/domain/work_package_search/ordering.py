"""Sorting and grouping. A sort key is worked out once for each value, however many rows have it."""

from collections.abc import Iterable
from typing import Any

from mockop.domain.work_package_search.columns import Column
from mockop.model.records.work_packages import WorkPackage

Rows = list[WorkPackage]


def sort(rows: Rows, column: Column, *, descending: bool) -> Rows:
    """Stable. A missing value is the largest, but the smallest in a custom field."""
    assert column.value
    values = list(map(column.value, rows))
    if column.order is None and None not in values:
        return sorted(rows, key=column.value, reverse=descending)
    ranks = _ranks(column, values, missing_first=column.attribute.is_custom)
    keys = list(map(ranks.__getitem__, values))
    return [rows[index] for index in sorted(range(len(rows)), key=keys.__getitem__, reverse=descending)]


def group(rows: Rows, column: Column, direction: str | None) -> dict[Any, Rows]:
    """The rows by their value. Without a direction, the group that has none comes last."""
    assert column.value
    groups: dict[Any, Rows] = {}
    for row in rows:
        value = column.value(row)
        groups.setdefault(tuple(sorted(value)) if isinstance(value, tuple) else value, []).append(row)
    ranks = _ranks(column, groups, missing_first=column.attribute.is_custom and direction is not None)
    descending = direction == "desc" if direction else column.name == "priority"
    return {value: groups[value] for value in sorted(groups, key=ranks.__getitem__, reverse=descending)}


def _ranks(column: Column, values: Iterable[Any], *, missing_first: bool) -> dict[Any, int]:
    """Each value's place in the order. Values that sort alike share one."""
    present = dict.fromkeys(values)
    present.pop(None, None)
    if column.order is None:
        ranks = {value: rank for rank, value in enumerate(sorted(present))}
    else:
        keys = list(map(column.order, present))
        places = {key: rank for rank, key in enumerate(sorted(set(keys)))}
        ranks = dict(zip(present, map(places.__getitem__, keys), strict=True))
    ranks[None] = -1 if missing_first else len(ranks)
    return ranks
