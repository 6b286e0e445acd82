from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection, requested_page
from mockop.api.kit.forms import form
from mockop.api.kit.hal import link, with_query
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.lists import fixed_project_page
from mockop.api.resources.queries.bodies import read_edit
from mockop.api.resources.queries.representation import QUERIES, payload, results_link
from mockop.api.resources.queries.schemas import form_schema
from mockop.api.resources.work_package_lists.endpoints import find_scope
from mockop.api.resources.work_package_lists.parameters import overrides, requested_search
from mockop.api.resources.work_package_lists.results import represent_results
from mockop.domain.queries import access, writing
from mockop.domain.queries.search import query_filters
from mockop.domain.work_package_search.finder import Finder
from mockop.domain.work_package_search.search import Search, default_query
from mockop.model.records.queries import Query

routes = Routes()


@routes.get("/queries")
def list_queries(call: Call) -> Json:
    call.actor.require_anywhere("view_work_packages", "manage_public_queries")
    queries = Listing(call, query_filters(call.actor)).matching(access.all_visible(call.actor))
    return collection(_as_requested(call, QUERIES), call.represent_all(queries))


@routes.get("/queries/available_projects")
def list_available_projects(call: Call) -> Json:
    call.actor.require_anywhere("view_work_packages")
    projects = call.actor.projects_with("view_work_packages")
    return fixed_project_page(call, projects, f"{QUERIES}/available_projects")


@routes.get("/queries/default")
@routes.get("/projects/{project}/queries/default")
def run_default_query(call: Call, key: str | None = None) -> Json:
    return _run(call, default_query(call.actor, find_scope(call, key).project))


@routes.get("/queries/{id}")
def run_query(call: Call, id: int) -> Json:
    return _run(call, _find_usable(call, id))


@routes.post("/queries")
def create_query(call: Call) -> Reply:
    return created(call.represent_alone(writing.create(call.actor, read_edit(call))))


@routes.patch("/queries/{id}")
def update_query(call: Call, id: int) -> Json:
    query = access.find_visible(call.actor, id)
    return call.represent_alone(writing.update(call.actor, query, read_edit(call)))


@routes.patch("/queries/{id}/star")
def star_query(call: Call, id: int) -> Json:
    query = access.find_visible(call.actor, id)
    return call.represent_alone(writing.set_star(call.actor, query, starred=True))


@routes.patch("/queries/{id}/unstar")
def unstar_query(call: Call, id: int) -> Json:
    query = access.find_visible(call.actor, id)
    return call.represent_alone(writing.set_star(call.actor, query, starred=False))


@routes.delete("/queries/{id}")
def delete_query(call: Call, id: int) -> Reply:
    writing.delete(call.actor, access.find_visible(call.actor, id))
    return no_content()


@routes.post("/queries/form")
def create_form(call: Call) -> Json:
    call.actor.require_anywhere("view_work_packages")
    return _form(call, QUERIES, "post", default_query(call.actor, None))


@routes.post("/queries/{id}/form")
def update_form(call: Call, id: int) -> Json:
    return _form(call, f"{QUERIES}/{id}", "patch", _find_usable(call, id))


def _find_usable(call: Call, id: int) -> Query:
    """Without what is not valid for this user, who may have no way to mend it."""
    return Search(call.actor, access.find_visible(call.actor, id)).valid_subset().query


def _run(call: Call, query: Query) -> Json:
    search = requested_search(call, query)
    json = call.represent_alone(search.query)
    json["_embedded"]["results"] = represent_results(call, Finder(search))
    links = json["_links"]
    links["results"] = results_link(search, requested_page(call))
    links["self"]["href"] = _as_requested(call, links["self"]["href"])
    return json


def _as_requested(call: Call, path: str) -> str:
    query = call.request.query
    parameters = {name: query.getall(name) if name.endswith("[]") else call.param(name) for name in query}
    return with_query(path, parameters)


def _form(call: Call, target: str, method: str, query: Query) -> Json:
    actor = call.actor
    edit = read_edit(call)
    draft = writing.draft(actor, query, edit._replace(fields=edit.fields | overrides(call)))
    search = Search(actor, draft.record)
    may_save = access.may_save(actor, draft.record)
    # A form takes the query to be the caller's own.
    may_commit = access.may_delete(actor, draft.record.replace(user=actor.id)) if query.id else may_save
    json = form(
        call,
        target,
        method,
        payload=payload(call, search),
        schema=form_schema(call, search),
        violations=draft.violations,
        may_commit=may_commit,
    )
    if may_save:
        json["_links"]["create_new"] = link(QUERIES, method="post")
    return json
