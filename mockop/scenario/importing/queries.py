"""Saved queries and their views."""

import re
from urllib.parse import unquote

from mockop.domain.work_package_search.columns import DEFAULT_COLUMNS
from mockop.scenario.importing.custom_fields import add_option
from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.importing.resource import Resource
from mockop.scenario.shapes.base import Values

VIEW_TYPES = {
    "Views::WorkPackagesTable": "work_packages_table",
    "Views::Gantt": "gantt",
    "Views::WorkPackagesCalendar": "work_packages_calendar",
    "Views::TeamPlanner": "team_planner",
}
PEOPLE = ("users", "groups", "placeholder_users")
DATE_OPERATOR = re.compile(r"(=|<>)d|[<>]?t[-+]")


async def read_queries(harvest: Harvest) -> None:
    for query in await harvest.list("/queries", "saved queries"):
        project = query.id_of("project")
        if project in harvest.tables["projects"] or (project is None and not harvest.wishes.projects):
            harvest.add("queries", _entry(harvest, query))
    if harvest.tables["queries"]:
        for view in await harvest.list("/views", "the views of queries"):
            owner = harvest.tables["queries"].get(view.id_of("query") or 0)
            if owner and view["_type"] in VIEW_TYPES:
                owner["views"].append(view.dated() | {"type": VIEW_TYPES[view["_type"]]})


def _entry(harvest: Harvest, query: Resource) -> Values:
    entry = query.dated(
        *("name", "public", "starred", "sums", "timestamps"),
        show_hierarchies="showHierarchies",
        include_subprojects="includeSubprojects",
        timeline_visible="timelineVisible",
        timeline_zoom_level="timelineZoomLevel",
        timeline_labels="timelineLabels",
        display_representation="displayRepresentation",
    )
    columns = _names(query, "columns")
    default_columns = [*DEFAULT_COLUMNS, *([] if query.link("project") else ["project"])]
    return entry | {
        "project": query.id_of("project"),
        "user": harvest.person(query.link("user")),
        "filters": [_filter(harvest, Resource(each)) for each in query.get("filters", [])],
        "columns": [] if columns == default_columns else columns,
        "sort_by": [name.rsplit("-", 1) for name in _names(query, "sortBy")],
        "group_by": next(iter(_names(query, "groupBy")), None),
        "views": [],
    }


def _filter(harvest: Harvest, filter: Resource) -> Values:
    name, operator = _names(filter, "filter")[0], _names(filter, "operator")[0]
    for link in filter.links("values"):
        if link.kind in PEOPLE:
            harvest.person(link)
        elif link.kind == "custom_options":
            add_option(harvest, name, link)
    values = [_as_text(harvest, value, operator) for value in filter.get("values", [])]
    return {name: {"operator": operator, "values": values or _names(filter, "values")}}


def _as_text(harvest: Harvest, value: object, operator: str) -> str:
    if isinstance(value, bool):
        return "t" if value else "f"
    is_free_text = operator not in ("<=", ">=") and not DATE_OPERATOR.fullmatch(operator)
    # Only here can typed values be told from ids. A digit suits text and number filters alike.
    return "1" if harvest.wishes.anonymize and is_free_text else "" if value is None else str(value)


def _names(resource: Resource, link: str) -> list[str]:
    return [unquote(href.rpartition("/")[2]) for href in resource.hrefs(link)]
