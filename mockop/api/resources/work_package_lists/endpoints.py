from collections.abc import Iterable

from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.work_package_lists.parameters import requested_search, with_parameters
from mockop.api.resources.work_package_lists.results import represent_results
from mockop.domain.projects import access as projects
from mockop.domain.work_package_search.finder import Finder
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_package_search.search import Search, default_query
from mockop.domain.work_packages.access import find_visible
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition

routes = Routes()

CANDIDATES_A_PAGE = 10


@routes.get("/work_packages")
@routes.get("/projects/{project}/work_packages")
def list_work_packages(call: Call, key: str | None = None) -> Json:
    query = default_query(call.actor, find_scope(call, key).project)
    return represent_results(call, Finder(requested_search(call, query)))


@routes.get("/work_packages/{id}/available_relation_candidates")
def list_relation_candidates(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    query = with_parameters(call, default_query(call.actor, None).replace(filters=()))
    conditions = list(query.filters)
    if (words := call.param("query")) is not None:
        conditions.append(Condition(name="typeahead", operator="**", values=(words,)))
    type = call.param("type") or "relates"
    conditions.append(Condition(name="relatable", operator=type, values=(str(work_package.id),)))
    search = Search(call.actor, query.replace(filters=tuple(conditions))).checked()
    return represent_results(call, Finder(search), CANDIDATES_A_PAGE)


def find_scope(call: Call, key: str | None) -> Scope:
    """The project of a path, or without one the instance, if the user sees work packages there."""
    scope = Scope(call.actor, None if key is None else projects.find_visible(call.actor, key))
    scope.require("view_work_packages")
    return scope


def work_package_page(call: Call, projects: Iterable[Project]) -> Json:
    """The list of all work packages as the request asks for it, but only from these projects."""
    search = requested_search(call, default_query(call.actor, None))
    return represent_results(call, Finder(search, within={project.id for project in projects}))
