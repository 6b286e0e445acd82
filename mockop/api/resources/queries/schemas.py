"""The schema of a query."""

from mockop.api.kit.call import Call
from mockop.api.kit.forms import AllowedValues, schema
from mockop.api.kit.hal import href, link
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.queries import parts
from mockop.api.resources.queries.filter_schemas import filter_schemas
from mockop.api.resources.work_package_lists.endpoints import find_scope
from mockop.api.resources.work_package_lists.results import path_in
from mockop.domain.attributes import CREATED_AT, ID, PROJECT, UPDATED_AT, Attribute, Format
from mockop.domain.queries.writing import NAME, TIMELINE_LABELS, USER
from mockop.domain.work_package_search import filters
from mockop.domain.work_package_search.columns import columns_in
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_package_search.search import Search

routes = Routes()


def _switch(name: str, label: str) -> Attribute:
    return Attribute(name, label, Format.BOOLEAN, has_default=True)


def _setting(name: str, label: str, type: str = "String", format: Format = Format.STRING) -> Attribute:
    return Attribute(name, label, format, has_default=True, schema_type=type)


DEPRECATED = (
    _switch("timelineVisible", "Show Gantt chart"),
    _setting("timelineZoomLevel", "Gantt chart zoom level"),
    TIMELINE_LABELS,
    _setting("highlightingMode", "Highlight mode"),
    _setting("displayRepresentation", "Display mode"),
    _switch("showHierarchies", "Display mode"),
    _switch("hidden", "Hidden").replace(required=True),
)
ATTRIBUTES = (
    ID,
    NAME,
    CREATED_AT,
    UPDATED_AT,
    USER,
    PROJECT,
    _switch("public", "Public"),
    _switch("sums", "Sums"),
    *DEPRECATED,
    _setting("timestamps", "Baseline timestamps", "[]Timestamp"),
    _switch("starred", "Favorite").replace(writable=False),
    _setting("orderedWorkPackages", "Work packages order", "QueryOrder"),
    _switch("includeSubprojects", "Include subprojects").replace(required=True),
    _setting("columns", "Columns", "[]QueryColumn", Format.LINK),
    _setting("filters", "Filters", "[]QueryFilterInstance"),
    Attribute("groupBy", "Group results by", Format.LINK, schema_type="[]QueryGroupBy"),
    _setting("highlightedAttributes", "Highlighted attributes", "[]QueryColumn", Format.LINK),
    _setting("sortBy", "Sort results by", "[]QuerySortBy", Format.LINK),
    Attribute("results", "Results", writable=False, schema_type="WorkPackageCollection"),
)
HIGHLIGHTABLE = ("status", "priority", "dueDate")


@routes.get("/queries/schema")
@routes.get("/projects/{project}/queries/schema")
def read_schema(call: Call, key: str | None = None) -> Json:
    scope = find_scope(call, key)
    json = schema(call, ATTRIBUTES, self_href=path_in(scope, "/queries/schema"))
    return _completed(json, scope, filter_schemas(call, scope, filters.offered_in(scope)))


def form_schema(call: Call, search: Search) -> Json:
    scope = search.scope
    columns = columns_in(scope)
    allowed: dict[str, AllowedValues] = {
        "project": href("/queries/available_projects"),
        "columns": [parts.represent_column(call, each) for each in columns if each.is_shown],
        "groupBy": [parts.represent_group_by(call, each) for each in columns if each.groups],
        "highlightedAttributes": [
            parts.represent_column(call, each) for each in columns if each.name in HIGHLIGHTABLE
        ],
        "sortBy": [
            parts.represent_sort_by(call, each, direction)
            for each in columns
            if each.value
            for direction in parts.DIRECTIONS
        ],
    }
    json = schema(call, ATTRIBUTES, allowed=allowed)
    links = json["highlightedAttributes"]["_links"]
    links["allowedValues"] = [
        each | {"id": name} for each, name in zip(links["allowedValues"], HIGHLIGHTABLE, strict=True)
    ]
    offered = filters.offered_in(scope)
    if not search.query.id:
        # The form of a new query lists the filter of the default query first.
        offered.sort(key=lambda filter: filter.name != "status")
    return _completed(json, scope, filter_schemas(call, scope, offered, in_form=True))


def _completed(json: Json, scope: Scope, filters: Json) -> Json:
    """With what the declarations do not say."""
    for attribute in DEPRECATED:
        json[attribute.name]["deprecated"] = True
    json["public"]["writable"] = scope.may("manage_public_queries")
    del json["user"]["_links"], json["filters"]["options"]
    json["user"]["options"] = {}
    json["filters"]["_links"] = {"allowedValuesSchemas": link(filters["_links"]["self"]["href"])}
    return json | {"_embedded": {"filtersSchemas": filters}}
