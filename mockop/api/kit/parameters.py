"""The `filters` and `sortBy` parameters, read and written."""

from collections.abc import Iterable
from typing import Any

import msgspec

from mockop.api.kit.hal import compact_json
from mockop.api.kit.parsing import as_list, as_text
from mockop.domain.errors import ApiError, internal_error, invalid_query
from mockop.domain.search.filters import check_filter_count
from mockop.domain.store_limits import null_byte
from mockop.model.records.queries import Condition, Ordering


def parse_filters(text: str) -> list[Condition]:
    """Only the first key of each object counts."""
    entries = _json_list(text)
    check_filter_count(len(entries))
    conditions = []
    for entry in entries:
        name, use = next(iter(entry.items()), ("", None)) if isinstance(entry, dict) else ("", None)
        if not isinstance(use, dict):
            raise internal_error()
        operator = _as_text(use.get("operator"))
        texts = tuple(map(_as_text, as_list(use.get("values"))))
        if any("\0" in text for text in texts):
            raise null_byte()
        conditions.append(Condition(name=name, operator=operator, values=texts))
    return conditions


def parse_sort_by(text: str) -> list[Ordering]:
    """Each entry is `[name, direction]` or `"name:direction"`."""
    orderings = []
    for entry in _json_list(text):
        parts = entry if isinstance(entry, list) else _as_text(entry).split(":")
        name, direction, *_ = [*map(_as_text, parts), "", ""]
        orderings.append(as_ordering(name, direction))
    return orderings


def as_ordering(name: str, direction: str) -> Ordering:
    """Whatever is not `desc` is ascending."""
    return Ordering(name=name, direction="desc" if direction == "desc" else "asc")


def malformed_filters(reason: str | None = None) -> ApiError:
    message = "The query parameter 'filters' is missing or malformed."
    return ApiError(400, "InvalidQuery", message, reason=reason)


def format_filters(conditions: Iterable[Condition]) -> str:
    return compact_json(
        [{each.name: {"operator": each.operator, "values": each.values}} for each in conditions]
    )


def format_sort_by(orderings: Iterable[Ordering]) -> str:
    return compact_json([[ordering.name, ordering.direction] for ordering in orderings])


def _json_list(text: str) -> list[Any]:
    try:
        entries = msgspec.json.decode(text)
    except (ValueError, RecursionError) as error:
        problem = f"unexpected character: '{text}'" if text else "unexpected end of input"
        raise invalid_query(f"{problem} at line 1 column 1") from error
    if not isinstance(entries, list):
        raise internal_error()
    return entries


def _as_text(value: object) -> str:
    return as_text(value) or ""
