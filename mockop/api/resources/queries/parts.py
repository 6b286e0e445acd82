"""What a query links to: columns, orders, groupings, filters and operators."""

from urllib.parse import quote

from mockop.api.kit.call import Call
from mockop.api.kit.hal import empty_link, href, link
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import found
from mockop.domain.search.filters import find_filter
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search import filters
from mockop.domain.work_package_search.base_filters import WorkPackageFilter
from mockop.domain.work_package_search.columns import CHILDREN, Column
from mockop.domain.work_package_search.field_filters import BACKLOG_TYPES, BacklogTypeFilter
from mockop.domain.work_package_search.search import Search, default_query

routes = Routes()

DIRECTIONS = {"asc": "Ascending", "desc": "Descending"}
OPERATORS = {
    "=": "is",
    "!": "is not",
    "*": "is not empty",
    "!*": "is empty",
    "~": "contains",
    "!~": "doesn't contain",
    "**": "everywhere",
    ">=": ">=",
    "<=": "<=",
    "=d": "on",
    "<>d": "between",
    "t": "today",
    "w": "this week",
    "<t+": "in less than",
    ">t+": "in more than",
    "t+": "in",
    ">t-": "less than days ago",
    "<t-": "more than days ago",
    "t-": "days ago",
}
# Filters link to these, but OpenProject does not serve them.
UNSERVED_OPERATORS = {"o": "open", "c": "closed", "&=": "is (AND)", "ow": "open"}


@routes.get("/queries/columns/{name}")
def read_column(call: Call, name: str) -> Json:
    return represent_column(call, found(_global_search(call).shown_column(name), f"column {name}"))


@routes.get("/queries/group_bys/{name}")
def read_group_by(call: Call, name: str) -> Json:
    return represent_group_by(call, found(_global_search(call).grouping_column(name), f"grouping {name}"))


@routes.get("/queries/sort_bys/{name}")
def read_sort_by(call: Call, key: str) -> Json:
    name, _, direction = key.rpartition("-")
    column = _global_search(call).sorting_column(name) if direction in DIRECTIONS else None
    return represent_sort_by(call, found(column, f"order {key}"), direction)


@routes.get("/queries/filters/{name}")
def read_filter(call: Call, name: str) -> Json:
    return represent_filter(call, find_known_filter(call, name))


@routes.get("/queries/operators/{name}")
def read_operator(call: Call, symbol: str) -> Json:
    call.actor.require_anywhere("view_work_packages")
    found(OPERATORS.get(symbol), f"operator {symbol}")
    return represent_operator(call, symbol)


def find_known_filter(call: Call, name: str) -> WorkPackageFilter:
    return found(find_filter(filters.known_to(_global_search(call).scope), name), f"filter {name}")


def _global_search(call: Call) -> Search:
    call.actor.require_anywhere("view_work_packages")
    return Search(call.actor, default_query(call.actor, None))


def self_link(part: Json) -> Json:
    own: Json = part["_links"]["self"]
    return own


def _part(type: str, kind: str, id: str, name: str) -> Json:
    own = link(href(f"/queries/{kind}/{quote(id, safe='')}"), title=name)
    return {"_type": type, "id": id, "name": name, "_links": {"self": own}}


def _label(call: Call, column: Column) -> str:
    return column.attribute.label_in(call.language)


def represent_column(call: Call, column: Column) -> Json:
    type = "QueryColumn::RelationChild" if column.attribute is CHILDREN else "QueryColumn::Property"
    return _part(type, "columns", column.name, _label(call, column))


def represent_group_by(call: Call, column: Column) -> Json:
    return _part("QueryGroupBy", "group_bys", column.name, _label(call, column))


def group_by_link(call: Call, column: Column | None) -> Json:
    return self_link(represent_group_by(call, column)) if column else empty_link()


def represent_sort_by(call: Call, column: Column, direction: str) -> Json:
    wording = call.translate(DIRECTIONS[direction])
    name = f"{_label(call, column)} ({wording})"
    json = _part("QuerySortBy", "sort_bys", f"{column.name}-{direction}", name)
    json["_links"] |= {
        "column": self_link(represent_column(call, column)),
        "direction": link(f"urn:openproject-org:api:v3:queries:directions:{direction}", title=wording),
    }
    return json


def represent_filter(call: Call, filter: WorkPackageFilter) -> Json:
    label = filter.label if filter.name.startswith("customField") else call.translate(filter.label)
    json = _part("QueryFilter", "filters", filter.name, label)
    del json["name"]
    return json


def represent_operator(call: Call, symbol: str, filter: WorkPackageFilter | None = None) -> Json:
    """Some are worded differently for some filters."""
    name = OPERATORS.get(symbol) or UNSERVED_OPERATORS.get(symbol, symbol)
    if symbol == "=" and takes_links(filter):
        name = "is (OR)"
    elif symbol == "*" and filter and filter.name == "sharedWithUser":
        name = "any"
    return _part("QueryOperator", "operators", symbol, call.translate(name))


def takes_links(filter: WorkPackageFilter | None) -> bool:
    return isinstance(filter, RecordFilter | BacklogTypeFilter)


def represent_backlog_type(call: Call, id: str) -> Json:
    name = call.translate(BACKLOG_TYPES[id])
    own = link(href(f"/backlogs_types/{id}"), title=name)
    return {"_type": "BacklogsType", "id": id, "name": name, "_links": {"self": own}}
