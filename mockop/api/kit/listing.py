"""The one engine behind lists that take `filters`, `sortBy` and `select`."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, Generic

import msgspec

from mockop.api.kit.call import Call
from mockop.api.kit.collections import Page, collection, paged_collection, requested_page
from mockop.api.kit.hal import with_query
from mockop.api.kit.parameters import (
    as_ordering,
    format_filters,
    format_sort_by,
    malformed_filters,
    parse_filters,
    parse_sort_by,
)
from mockop.api.kit.reply import Json
from mockop.api.kit.selection import Selectable, Selection, requested_selection
from mockop.domain.errors import ApiError, combined, internal_error, invalid_query
from mockop.domain.search.filters import Filter, T, Test, find_filter
from mockop.domain.search.names import camel_case, canonical, in_words, snake_case
from mockop.domain.search.orders import Orders, SortKey, find_order, sort_by_all
from mockop.domain.texts import Capitalized, Text
from mockop.domain.violations import DOES_NOT_EXIST, NOT_ALLOWED, labelled
from mockop.model.records.queries import Condition, Ordering

BY_ID: SortKey[Any] = attrgetter("id")
# The names that OpenProject has a label for, even in a list that lacks them.
LABELS = {"id": "ID", "entity_type": "Entity", "created_at": "Created on", "updated_at": "Updated on"}
# Former names, which work in the lists that have a filter by the present one.
FORMER_NAMES = {"created_on": "created_at", "updated_on": "updated_at"}
# The sort keys that links spell in another way.
SPELLINGS = {"firstname": "firstName", "lastname": "lastName", "mail": "email"}


class Listing(Generic[T]):
    """What a request asks of a list. Making one refuses unknown filters and sort keys."""

    def __init__(
        self, call: Call, filters: Sequence[Filter[T]] = (), orders: Orders[T] | None = None
    ) -> None:
        self.call = call
        # With the names that the filters are declared under.
        self.conditions: list[Condition] = []
        self.orderings: list[Ordering] = []
        self._filters = filters
        self._tests: list[Test[T]] = []
        self._keys: list[tuple[SortKey[T], bool]] = []
        if errors := [*self._read_filters(), *self._read_orders(orders or {})]:
            raise combined(errors)

    def _read_filters(self) -> Iterable[ApiError]:
        for condition in self._last_of_each(parse_filters(self.call.param("filters") or "[]")):
            filter = find_filter(self._filters, self._present_name(condition.name))
            if filter is None and condition.name == "typeahead":
                # A list without this search does not refuse it, but forgets the filters before it.
                self.conditions.append(condition)
                self._tests.clear()
            elif filter is None:
                yield list_refusal("Filters", _label(condition.name), "filter does not exist.")
            elif faults := filter.faults(condition):
                yield list_refusal("Filters", Capitalized(filter.label), faults[0])
            else:
                self.conditions.append(condition.replace(name=filter.name))
                self._tests.append(filter.test(self.call.actor, condition))

    def _last_of_each(self, conditions: Iterable[Condition]) -> Iterable[Condition]:
        """A second use of a filter replaces the first."""
        by_name: dict[str, Condition] = {}
        for condition in conditions:
            name = canonical(self._present_name(condition.name))
            by_name.pop(name, None)
            by_name[name] = condition
        return by_name.values()

    def _read_orders(self, orders: Orders[T]) -> Iterable[ApiError]:
        sent = _pairs(self.call.param("sortBy") or "[]")
        directions = {snake_case(self._present_name(name)): direction.lower() for name, direction in sent}
        for name, direction in directions.items():
            key = find_order(orders, name)
            if key is None:
                yield list_refusal("Orders", _label(name), DOES_NOT_EXIST)
            elif direction not in ("asc", "desc"):
                yield list_refusal("Orders", _label(name), NOT_ALLOWED)
            else:
                self.orderings.append(as_ordering(name, direction))
                self._keys.append((key, direction == "desc"))

    def _present_name(self, name: str) -> str:
        present = FORMER_NAMES.get(canonical(name))
        return present if present and find_filter(self._filters, present) else name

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
            each.replace(name=SPELLINGS.get(each.name) or camel_case(each.name)) for each in self.orderings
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
        call = self.call
        matches = self.matching(records)
        page = requested_page(self.call)
        if selection := requested_selection(call, selectable):
            return self.selected(path, matches, page, selection)
        represent: Callable[[Any], Json] = call.represent
        json = paged_collection(path, matches, page, represent, self.parameters)
        json["_links"] |= links or {}
        return json

    def selected(self, path: str, matches: Sequence[T], page: Page, selection: Selection) -> Json:
        parameters = self.parameters | {"select": str(selection)}
        represent = partial(selection.element, self.call)
        return selection.collection(paged_collection(path, matches, page, represent, parameters))

    def whole(self, path: str, records: Iterable[T]) -> Json:
        """For a list that has no pages."""
        matches: list[Any] = self.matching(records)
        return collection(with_query(path, self.parameters), self.call.represent_all(matches))


def curt_listing(call: Call, filters: Sequence[Filter[T]]) -> Listing[T]:
    """One that has the same words for whatever is wrong with the query."""
    try:
        return Listing(call, filters)
    except ApiError as error:
        reason = " ".join(str(each.message) for each in error.errors or [error])
        raise malformed_filters(reason) from error


def _pairs(sort_by: str) -> list[tuple[str, str]]:
    """Unlike the lists of work packages, these crash on an entry that is not a name and a direction."""
    parse_sort_by(sort_by)
    try:
        return msgspec.json.decode(sort_by, type=list[tuple[str, str]])
    except msgspec.ValidationError as error:
        raise internal_error() from error


def _label(name: str) -> Text:
    return Text(LABELS.get(canonical(name)) or in_words(name))


def list_refusal(subject: str, label: Text, complaint: str) -> ApiError:
    """As in "Filters Colour filter does not exist."."""
    fault = labelled(label, Text(complaint))
    return invalid_query(Text("{subject} {fault}", subject=Text(subject), fault=fault))
