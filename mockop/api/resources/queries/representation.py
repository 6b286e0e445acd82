"""How a query looks. One that is not saved has the id 0."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import Page
from mockop.api.kit.hal import href, href_of, link, link_to, with_query
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.api.resources.queries import parts
from mockop.api.resources.queries.bodies import SWITCHES
from mockop.api.resources.queries.parts import self_link
from mockop.api.resources.work_package_lists.parameters import as_parameters
from mockop.api.resources.work_package_lists.results import list_path, path_in
from mockop.domain.queries import access
from mockop.domain.search.filters import BooleanFilter
from mockop.domain.search.record_filters import ME, RecordFilter
from mockop.domain.work_package_search.base_filters import WorkPackageFilter
from mockop.domain.work_package_search.field_filters import BACKLOG_TYPES
from mockop.domain.work_package_search.search import Search
from mockop.model.records.queries import Condition, Query

routes = Routes()

QUERIES = href("/queries")


@routes.represents(Query)
def represent_query(call: Call, query: Query) -> Json:
    search = Search(call.actor, query)
    if query.id:
        identity: Json = {"id": query.id, "name": query.name, **show_times(query)}
    else:
        identity = {"createdAt": None, "updatedAt": None}
    first_page = Page(offset=1, size=min(call.world.settings.per_page_options))
    return {
        "_type": "Query",
        **identity,
        **_properties(query),
        "hidden": not call.world.views.where("query", query.id),
        "filters": [_whole_filter(call, filter, use) for filter, use in search.conditions if filter],
        "_links": {
            **_own_links(call, query),
            "results": results_link(search, first_page),
            "user": link_to(call.world.users[query.user]),
            **_writable_links(call, search),
        },
    }


@routes.embeds(Query)
def embed_in_query(call: Call, query: Query) -> Json:
    search = Search(call.actor, query)
    embedded = call.embed(user=call.world.users[query.user], project=search.scope.project)
    if search.grouping:
        embedded["groupBy"] = parts.represent_group_by(call, search.grouping)
    return embedded | _listed_parts(call, search)


def payload(call: Call, search: Search) -> Json:
    query = search.query
    properties = _properties(query)
    del properties["sums"]
    return {
        **({"name": query.name} if query.name else {}),
        **properties,
        "filters": [_filter(call, filter, use) for filter, use in search.conditions if filter],
        "_links": _writable_links(call, search),
    }


def results_link(search: Search, page: Page) -> Json:
    return link(with_query(list_path(search.scope), as_parameters(search) | page.parameters))


def _properties(query: Query) -> Json:
    json = {name: getattr(query, field) for name, field in SWITCHES.items()} | {
        "timelineZoomLevel": query.timeline_zoom_level,
        "timelineLabels": query.timeline_labels,
        "timestamps": query.timestamps,
        "highlightingMode": "none",
    }
    if query.display_representation is not None:
        json["displayRepresentation"] = query.display_representation
    return json


def _listed_parts(call: Call, search: Search) -> dict[str, list[Json]]:
    return {
        "sortBy": [parts.represent_sort_by(call, column, direction) for column, direction in search.orders],
        "columns": [parts.represent_column(call, column) for column in search.columns],
        "highlightedAttributes": [],
    }


def _writable_links(call: Call, search: Search) -> Json:
    return {
        "project": link_to(search.scope.project),
        "groupBy": parts.group_by_link(call, search.grouping),
        **{name: list(map(self_link, listed)) for name, listed in _listed_parts(call, search).items()},
    }


def _own_links(call: Call, query: Query) -> Json:
    scope = access.scope_of(call.actor, query)
    within = f"/projects/{scope.project.identifier}" if scope.project else ""
    own = href_of(query) if query.id else QUERIES
    links = {
        "self": link_to(query) if query.id else link(path_in(scope, "/queries/default")),
        "schema": link(href(f"{within}/queries/schema")),
        "update": link(f"{own}/form", method="post"),
    }
    may_write = access.may_delete(call.actor, query)
    if may_write:
        links["updateImmediately"] = link(own, method="patch")
    if may_write or (query.id and scope.may("edit_work_packages")):
        links["updateOrderedWorkPackages"] = link(f"{own}/order", method="put")
    if may_write and query.id:
        action = "unstar" if query.starred else "star"
        links |= {action: link(f"{own}/{action}", method="patch"), "delete": link(own, method="delete")}
    if query.id and scope.may("share_calendars"):
        links["icalUrl"] = link(f"{own}/ical_url", method="post")
    return links


def _whole_filter(call: Call, filter: WorkPackageFilter, condition: Condition) -> Json:
    json, name = _filter(call, filter, condition), filter.name
    links = {"schema": link(f"{QUERIES}/filter_instance_schemas/{name}"), **json["_links"]}
    type = f"{name[0].upper()}{name[1:]}QueryFilter"
    return {"_type": type, "name": links["filter"]["title"], **json, "_links": links}


def _filter(call: Call, filter: WorkPackageFilter, condition: Condition) -> Json:
    links: Json = {
        "filter": self_link(parts.represent_filter(call, filter)),
        "operator": self_link(parts.represent_operator(call, condition.operator, filter)),
    }
    if parts.takes_links(filter):
        values = (_value_link(call, filter, value) for value in condition.values)
        return {"_links": links | {"values": [value for value in values if value]}}
    if isinstance(filter, BooleanFilter):
        return {"values": [value == "t" for value in condition.values], "_links": links}
    return {"values": condition.values, "_links": links}


def _value_link(call: Call, filter: WorkPackageFilter, value: str) -> Json | None:
    """None for a value that this user may not use."""
    if not isinstance(filter, RecordFilter):
        return self_link(parts.represent_backlog_type(call, value)) if value in BACKLOG_TYPES else None
    record = filter.record(value)
    if record and value == ME:
        return link(href("/users/me"), title=call.translate("me"))
    return link_to(record) if record else None
