"""Sort keys."""

from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any, TypeVar

from mockop.domain.search.collation import alphabetical
from mockop.domain.search.names import canonical
from mockop.model.records.people import Group, Principal

T = TypeVar("T")
SortKey = Callable[[T], Any]
Orders = Mapping[str, SortKey[T]]


def by_fields(*names: str) -> Orders[Any]:
    return {name: attrgetter(name) for name in names}


BY_ID_AND_TIME = by_fields("id", "created_at", "updated_at")


def find_order(orders: Orders[T], name: str) -> SortKey[T] | None:
    return next((key for known, key in orders.items() if canonical(known) == canonical(name)), None)


def sort(records: list[T], key: SortKey[T], *, descending: bool) -> list[T]:
    """A stable sort in which a missing value is the largest."""

    def missing_last(record: T) -> tuple[bool, Any]:
        value = key(record)
        return value is None, value

    return sorted(records, key=missing_last, reverse=descending)


def sort_by_all(records: list[T], keys: Sequence[tuple[SortKey[T], bool]]) -> list[T]:
    """By each key in turn, descending or not. Ties keep the order given."""
    for key, descending in reversed(keys):
        records = sort(records, key, descending=descending)
    return records


def by_last_name(principal: Principal) -> tuple[object, ...]:
    """A group's name counts as a last name."""
    if isinstance(principal, Group):
        return alphabetical(principal.name), alphabetical(""), principal.id
    return alphabetical(principal.last_name), alphabetical(principal.first_name), principal.id
