"""A query as the parameters of an address, read and written."""

from typing import Any, get_args

from mockop.api.kit.call import Call
from mockop.api.kit.parameters import format_filters, format_sort_by, parse_filters, parse_sort_by
from mockop.api.resources.work_package_lists.baselines import absolute
from mockop.domain.errors import invalid_query
from mockop.domain.work_package_search import timestamps
from mockop.domain.work_package_search.search import Search
from mockop.model.records.queries import Ordering, Query, ZoomLevel

SWITCHES = {
    "includeSubprojects": "include_subprojects",
    "showHierarchies": "show_hierarchies",
    "showSums": "sums",
}


def requested_search(call: Call, query: Query) -> Search:
    """The query with what the request overrides. It has no faults."""
    search = Search(call.actor, with_parameters(call, query))
    return search.valid_subset() if call.param("valid_subset") == "true" else search.checked()


def with_parameters(call: Call, query: Query) -> Query:
    return query.replace(**overrides(call))


def overrides(call: Call) -> dict[str, Any]:
    """The fields of a query that the request's parameters set."""
    changes: dict[str, Any] = {}
    if (filters := call.param(_spelling(call, "filters", "filter"))) is not None:
        changes["filters"] = tuple(parse_filters(filters))
    if (sort_by := call.param("sortBy")) is not None and (orderings := parse_sort_by(sort_by)):
        changes["sort_by"] = tuple(ordering for ordering in orderings if ordering.name)
    if columns := call.request.query.getall(_spelling(call, "columns[]", "c[]", "column_names[]"), []):
        changes["columns"] = tuple(filter(None, columns))
    if (group_by := call.param(_spelling(call, "group_by", "groupBy", "g"))) is not None:
        changes["group_by"] = group_by or None
        changes["show_hierarchies"] = False
    if asked := call.param("timestamps"):
        changes["timestamps"] = _parse_timestamps(asked)
    return changes | _display_changes(call)


def _display_changes(call: Call) -> dict[str, Any]:
    """A value that is not understood is ignored."""
    changes: dict[str, Any] = {}
    for name, field in (SWITCHES | {"timelineVisible": "timeline_visible"}).items():
        if call.param(name) in ("true", "false"):
            changes[field] = call.param(name) == "true"
    if (zoom_level := call.param("timelineZoomLevel")) in get_args(ZoomLevel):
        changes["timeline_zoom_level"] = zoom_level
    if representation := call.param("displayRepresentation"):
        changes["display_representation"] = representation
    return changes


def _spelling(call: Call, *names: str) -> str:
    """The first of these names that the request uses."""
    return next((name for name in names if name in call.request.query), names[0])


def _parse_timestamps(text: str) -> tuple[str, ...]:
    try:
        return timestamps.parse_all(text.split(","))
    except timestamps.TimestampError as error:
        raise invalid_query(str(error)) from error


def as_parameters(search: Search) -> dict[str, object]:
    """The whole query, as links repeat it."""
    query, grouping = search.query, search.grouping
    orderings = [Ordering(name=column.name, direction=direction) for column, direction in search.orders]
    is_historic = timestamps.are_historic(query.timestamps)
    return {
        "columns[]": [column.name for column in search.columns] if query.columns else None,
        "filters": format_filters(condition for _, condition in search.conditions),
        "groupBy": grouping.inner_name if grouping else None,
        "sortBy": format_sort_by(orderings) if orderings else None,
        "timestamps": absolute(search.actor, query.timestamps) if is_historic else None,
        **{name: "true" if getattr(query, field) else "false" for name, field in SWITCHES.items()},
    }
