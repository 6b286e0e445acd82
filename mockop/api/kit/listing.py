"""The one engine behind lists that take `filters`, `sortBy` and `select`."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, Generic

from mockop.api.kit.call import Call
from mockop.api.kit.collections import paged_collection, requested_page
from mockop.api.kit.parameters import format_filters, format_sort_by, parse_filters, parse_sort_by
from mockop.api.kit.reply import Json
from mockop.api.kit.selection import Selectable, requested_selection
from mockop.domain.errors import ApiError, combined, invalid_query
from mockop.domain.search.filters import Filter, T, Test, find_filter
from mockop.domain.search.names import camel_case, canonical, in_words, snake_case
from mockop.domain.search.orders import Orders, SortKey, find_order, sort_by_all
from mockop.domain.texts import Text
from mockop.domain.violations import DOES_NOT_EXIST, sentence
from mockop.model.records.queries import Condition

BY_ID: SortKey[Any] = attrgetter("id")
# The names that OpenProject has a label for, even in a list that lacks them.
LABELS = {"id": "ID", "entity_type": "Entity", "created_at": "Created on", "updated_at": "Updated on"}


class Listing(Generic[T]):
    """What a request asks of a list. Making one refuses unknown filters and sort keys."""

    def __init__(
        self, call: Call, filters: Sequence[Filter[T]] = (), orders: Orders[T] | None = None
    ) -> None:
        self.call = call
        # With the names that the filters are declared under.
        self.conditions: list[Condition] = []
        self.orderings = parse_sort_by(call.param("sortBy") or "[]")
        self._tests: list[Test[T]] = []
        self._keys: list[tuple[SortKey[T], bool]] = []
        if errors := [*self._read_filters(filters), *self._read_orders(orders or {})]:
            raise combined(errors)

    def _read_filters(self, filters: Sequence[Filter[T]]) -> Iterable[ApiError]:
        for condition in parse_filters(self.call.param("filters") or "[]"):
            filter = find_filter(filters, condition.name)
            if filter is None:
                yield _refusal("Filters", _label(condition.name), "filter does not exist.")
            elif faults := filter.faults(condition):
                yield _refusal("Filters", filter.label, faults[0])
            else:
                self.conditions.append(condition.replace(name=filter.name))
                self._tests.append(filter.test(self.call.actor, condition))

    def _read_orders(self, orders: Orders[T]) -> Iterable[ApiError]:
        for ordering in self.orderings:
            if key := find_order(orders, ordering.name):
                # Sorting by one key a second time changes nothing.
                if all(key is not used for used, _ in self._keys):
                    self._keys.append((key, ordering.direction == "desc"))
            else:
                yield _refusal("Orders", _label(ordering.name), DOES_NOT_EXIST)

    def arranged(self, items: Iterable[T]) -> list[T]:
        """Filtered and sorted. Ties keep the order given."""
        matches = list(items)
        for test in self._tests:
            matches = list(filter(test, matches))
        return sort_by_all(matches, self._keys)

    def matching(self, records: Iterable[T]) -> list[T]:
        """Filtered and sorted. The highest id comes first, unless a sort key says otherwise."""
        return self.arranged(sorted(records, key=BY_ID, reverse=True))

    @property
    def parameters(self) -> dict[str, object]:
        """The filters and the order, as links repeat them."""
        orderings = [
            ordering.replace(name=camel_case(snake_case(ordering.name))) for ordering in self.orderings
        ]
        return {
            "filters": format_filters(self.conditions),
            "sortBy": format_sort_by(orderings) if orderings else None,
        }

    def page(
        self,
        path: str,
        records: Iterable[T],
        *,
        selectable: Selectable | None = None,
        links: Json | None = None,
    ) -> Json:
        call, matches, page = self.call, self.matching(records), requested_page(self.call)
        if selection := requested_selection(call, selectable):
            parameters = self.parameters | {"select": str(selection)}
            whole = paged_collection(path, matches, page, partial(selection.element, call), parameters)
            return selection.collection(whole)
        represent: Callable[[Any], Json] = call.represent
        json = paged_collection(path, matches, page, represent, self.parameters)
        json["_links"] |= links or {}
        return json


def _label(name: str) -> str:
    return LABELS.get(canonical(name)) or in_words(name)


def _refusal(subject: str, label: str, complaint: str) -> ApiError:
    return invalid_query(Text("{subject} {fault}", subject=Text(subject), fault=sentence(label, complaint)))
