"""Reads a query from a body. What it does not know, it ignores."""

from typing import Any, get_args
from urllib.parse import unquote

from mockop.api.kit.call import Call
from mockop.api.kit.hal import compact_json, href
from mockop.api.kit.parameters import as_ordering
from mockop.api.kit.parsing import (
    as_boolean,
    as_href,
    as_list,
    as_object,
    as_text,
    linked_key,
    links_in,
    read_changes,
)
from mockop.api.kit.reply import Json
from mockop.domain.attributes import CREATED_AT, UPDATED_AT
from mockop.domain.errors import internal_error, invalid_body, type_mismatch, violation
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.projects import access as projects
from mockop.domain.queries.writing import USER, Edit
from mockop.domain.search.filters import check_filter_count
from mockop.domain.work_package_search import timestamps
from mockop.domain.work_package_search.search import MAX_SORT_KEYS
from mockop.model.records.queries import Condition, ZoomLevel

SWITCHES = {
    "starred": "starred",
    "includeSubprojects": "include_subprojects",
    "sums": "sums",
    "public": "public",
    "timelineVisible": "timeline_visible",
    "showHierarchies": "show_hierarchies",
}


def read_edit(call: Call) -> Edit:
    body = call.body
    fields = _read_properties(body) | _read_links(call, links_in(body))
    if (user := read_changes(body, [USER]).get(USER)) is not None:
        fields["user"] = user
    times = read_changes(body, [CREATED_AT, UPDATED_AT])
    return Edit(fields, {attribute: time for attribute, time in times.items() if time})


def _read_properties(body: Json) -> dict[str, Any]:
    fields: dict[str, Any] = {
        field: bool(as_boolean(body[name])) for name, field in SWITCHES.items() if name in body
    }
    if "name" in body:
        fields["name"] = as_text(body["name"]) or ""
    if "filters" in body:
        entries = as_list(body["filters"])
        check_filter_count(len(entries))
        fields["filters"] = tuple(map(_read_condition, entries))
    if (zoom_level := body.get("timelineZoomLevel")) is not None:
        if zoom_level not in get_args(ZoomLevel):
            raise internal_error(f"'{zoom_level}' is not a valid timeline_zoom_level")
        fields["timeline_zoom_level"] = zoom_level
    if "timelineLabels" in body:
        labels = as_object(body["timelineLabels"])
        fields["timeline_labels"] = {place: as_text(name) for place, name in labels.items()}
    if "displayRepresentation" in body:
        fields["display_representation"] = as_text(body["displayRepresentation"])
    if "timestamps" in body:
        try:
            fields["timestamps"] = timestamps.parse_all(map(_as_value, as_list(body["timestamps"])))
        except timestamps.TimestampError as error:
            raise violation("timestamps", str(error)) from error
    return fields


def _read_links(call: Call, links: Json) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    if "project" in links:
        key = linked_key("projects", links["project"], ["projects"])
        # An empty link and an unknown identifier leave the project as it is.
        if project := key and projects.lookup(call.world, key):
            fields["project"] = project.id
        elif key and key.isdecimal():
            fields["project"] = UNKNOWN
    if "columns" in links:
        fields["columns"] = tuple(dict.fromkeys(_part_names(links["columns"], "columns")))
    if "sortBy" in links:
        keys = [key for key in _part_names(links["sortBy"], "sort_bys") if "-" in key]
        pairs = (key.partition("-") for key in keys[:MAX_SORT_KEYS])
        fields["sort_by"] = tuple(as_ordering(name, direction) for name, _, direction in pairs)
    if "groupBy" in links:
        fields["group_by"] = next(iter(_part_names(links["groupBy"], "group_bys")), None)
    return fields


def _part_names(links: Any, kind: str) -> list[str]:
    names = (linked_key(kind, each, [f"queries/{kind}"]) for each in as_list(links))
    return list(filter(None, names))


def _read_condition(entry: Any) -> Condition:
    links = links_in(entry)
    name = linked_key("filter", links.get("filter"), ["queries/filters"])
    if name is None:
        raise invalid_body(f"Could not read filter from: {compact_json(entry)}")
    if "values" in links:
        targets = (as_href(each) for each in as_list(links["values"]))
        values = [unquote(target.rstrip("/").rpartition("/")[2]) for target in targets if target]
    else:
        values = list(map(_as_value, as_list(entry.get("values"))))
    return Condition(name=name, operator=_read_operator(links.get("operator")), values=tuple(values))


def _read_operator(link: Any) -> str:
    target = as_href(link) or ""
    # These two must be escaped, since the link is no URL otherwise.
    if "<" in target or ">" in target:
        raise type_mismatch("operator", href("/queries/operators/:id"), target)
    return linked_key("operator", link, ["queries/operators"]) or ""


def _as_value(value: Any) -> str:
    if isinstance(value, bool):
        return "t" if value else "f"
    return as_text(value) or ""
