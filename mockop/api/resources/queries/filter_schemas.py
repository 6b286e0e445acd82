"""The schemas of filters, derived from their declarations."""

from collections.abc import Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.forms import NOT_LOCKED, OF_ANY_TYPE, AllowedValues, describe, schema, unpaged
from mockop.api.kit.hal import compact_json, filtered, href, with_query
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.queries import parts
from mockop.api.resources.work_package_lists.endpoints import find_scope
from mockop.api.resources.work_package_lists.results import path_in
from mockop.domain.attributes import Attribute, Format
from mockop.domain.search.date_filters import ABSOLUTE, DateFilter
from mockop.domain.search.filters import WITHOUT_VALUES
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search import filters
from mockop.domain.work_package_search.base_filters import WorkPackageFilter
from mockop.domain.work_package_search.field_filters import BACKLOG_TYPES, BacklogTypeFilter
from mockop.domain.work_package_search.scope import Scope
from mockop.model.world import RECORD_TYPES

routes = Routes()

PATH = "/queries/filter_instance_schemas"
ATTRIBUTES = (
    Attribute("name", "Name", required=True, has_default=True, writable=False),
    Attribute("filter", "Filter", Format.LINK, required=True, schema_type="QueryFilter"),
    Attribute("operator", "Operator", Format.LINK, required=True, schema_type="QueryOperator"),
)
VALUES = Attribute("values", "Values", Format.LINK, required=True)
TYPE_NAMES = {"groups": "User", "types": "Type", "project_phase_definitions": "ProjectPhaseDefinition"}


@routes.get(PATH)
@routes.get("/projects/{project}" + PATH)
def list_filter_schemas(call: Call, key: str | None = None) -> Json:
    scope = find_scope(call, key)
    return filter_schemas(call, scope, filters.offered_in(scope))


@routes.get(PATH + "/{name}")
def read_filter_schema(call: Call, name: str) -> Json:
    return _filter_schema(call, parts.find_known_filter(call, name), None)


def filter_schemas(
    call: Call, scope: Scope, offered: Sequence[WorkPackageFilter], *, in_form: bool = False
) -> Json:
    schemas = [_filter_schema(call, filter, scope if in_form else None) for filter in offered]
    return collection(path_in(scope, PATH), schemas)


def _filter_schema(call: Call, filter: WorkPackageFilter, form_scope: Scope | None) -> Json:
    """Only in a form does it say which values are allowed."""
    operators = [parts.represent_operator(call, symbol, filter) for symbol in filter.operators]
    allowed = {"filter": [parts.represent_filter(call, filter)], "operator": operators} if form_scope else {}
    allowed_values = _allowed_values(call, form_scope, filter) if form_scope else None

    def dependent(symbol: str) -> Json:
        if symbol in WITHOUT_VALUES:
            return {}
        values = VALUES.replace(schema_type=_value_type(filter, symbol))
        return {"values": describe(call, values, allowed_values)}

    by_operator = {parts.self_link(each)["href"]: dependent(each["id"]) for each in operators}
    return schema(call, ATTRIBUTES, self_href=href(f"{PATH}/{filter.name}"), allowed=allowed) | {
        "_type": "QueryFilterInstanceSchema",
        "_dependencies": [{"_type": "SchemaDependency", "on": "operator", "dependencies": by_operator}],
    }


def _value_type(filter: WorkPackageFilter, symbol: str) -> str:
    if isinstance(filter, RecordFilter):
        kind = filter.targets[0]
        return "[]" + (TYPE_NAMES.get(kind) or RECORD_TYPES[kind].__name__)
    if isinstance(filter, DateFilter) and symbol not in ABSOLUTE:
        return "[1]Integer"
    return f"[{2 if symbol == '<>d' else 1}]{filter.value_type}"


def _allowed_values(call: Call, scope: Scope, filter: WorkPackageFilter) -> AllowedValues | None:
    if isinstance(filter, BacklogTypeFilter):
        return [parts.represent_backlog_type(call, id) for id in BACKLOG_TYPES]
    if not isinstance(filter, RecordFilter):
        return None
    match filter.targets[0]:
        case "users" | "groups":
            return _principals(scope, filter.name)
        case "work_packages" | "types" | "categories" as kind:
            return path_in(scope, f"/{kind}")
        case "versions":
            order = compact_json([["semver_name", "asc"]])
            return unpaged(with_query(path_in(scope, "/versions"), {"sortBy": order}))
        case "projects" if filter.name != "project" and scope.project:
            return unpaged(filtered(href("/projects"), ("ancestor", "=", [str(scope.project.id)])))
        case "projects":
            return unpaged(filtered(href("/projects"), ("active", "=", ["t"])))
        case "roles":
            is_true = {"operator": "=", "values": ["t"]}
            in_one_object = [{"allows_becoming_assignee": is_true, "grantable": is_true}]
            return with_query(href("/roles"), {"filters": compact_json(in_one_object)})
        case "custom_options":
            return [option for option in call.world.custom_options if filter.is_allowed(str(option.id))]
        case kind:
            return href(f"/{kind}")


def _principals(scope: Scope, filter_name: str) -> str:
    operator, projects = ("=", [str(scope.project.id)]) if scope.project else ("*", [])
    members = ("member", operator, projects)
    conditions: list[tuple[str, str, Sequence[str]]]
    match filter_name:
        case "assignee" | "assigneeOrGroup" | "responsible":
            conditions = [NOT_LOCKED, members]
        case "memberOfGroup":
            conditions = [("type", "=", ["Group"]), members]
        case "sharedWithUser":
            conditions = [NOT_LOCKED, ("access_to_anything_in_project", operator, projects)]
        case _:
            conditions = [OF_ANY_TYPE, NOT_LOCKED, members] if scope.project else [OF_ANY_TYPE, NOT_LOCKED]
    return unpaged(filtered(href("/principals"), *conditions))
