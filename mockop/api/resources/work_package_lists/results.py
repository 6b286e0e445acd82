"""The collection that a search answers with."""

from collections.abc import Sequence
from functools import partial
from urllib.parse import urlencode

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection, paged_collection, requested_page
from mockop.api.kit.hal import href, href_of, link, link_to, with_query
from mockop.api.kit.reply import Json
from mockop.api.kit.selection import Selectable, Selection, requested_selection
from mockop.api.resources.work_package_lists.baselines import Baseline
from mockop.api.resources.work_package_lists.parameters import as_parameters
from mockop.api.resources.work_package_lists.summaries import SUMS_SCHEMA, represent_summaries
from mockop.api.resources.work_packages.links import custom_fields_link
from mockop.api.resources.work_packages.schemas import schema_for
from mockop.domain.work_package_search.finder import Finder
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages.attributes import is_milestone
from mockop.model.records.people import User
from mockop.model.records.work_packages import WorkPackage

TYPE = {"_type": "WorkPackageCollection"}
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "xls": "application/vnd.ms-excel",
    "csv": "text/csv",
    "atom": "application/atom+xml",
}
# By identifier, which starts with the format: the title and further parameters.
EXPORTS = {
    "pdf": ("PDF Table", "&pdf_export_type=table"),
    "pdf-with-descriptions": ("PDF Report with images", "&pdf_export_type=report&show_images=true"),
    "pdf-descr": ("PDF Report", "&pdf_export_type=report"),
    "xls": ("XLS", ""),
    "xls-with-descriptions": ("XLS with descriptions", "&show_descriptions=true"),
    "xls-with-relations": ("XLS with relations", "&show_relations=true"),
    "csv": ("CSV", ""),
    "atom": ("Atom", ""),
}


def path_in(scope: Scope, path: str) -> str:
    """The address of what exists both for a project and for the whole instance."""
    return href_of(scope.project) + path if scope.project else href(path)


def list_path(scope: Scope) -> str:
    return path_in(scope, "/work_packages")


def represent_results(call: Call, finder: Finder, default_size: int | None = None) -> Json:
    """Only the work packages of the requested page are represented."""
    if selection := requested_selection(call, SELECTABLE):
        return _selected(call, finder, selection, default_size)
    search = finder.search
    results = finder.results()
    page = requested_page(call, default_size)
    parameters = as_parameters(search)
    shown, represent = page.of(results.rows), partial(Call.represent, call)
    if finder.is_historic:
        baseline = Baseline(call, search.query.timestamps, finder)
        shown = [baseline.shown_state(row) for row in shown]
        represent = partial(baseline.represent, represent=call.represent)

    json = paged_collection(list_path(search.scope), results.rows, page, represent, parameters)
    json["_links"] |= _action_links(call, search.scope)
    if search.scope.may("export_work_packages"):
        json["_links"]["representations"] = _export_links(call, search.scope, parameters | page.parameters)
    if search.query.sums:
        json["_links"]["sumsSchema"] = link(SUMS_SCHEMA)
    if shown:
        _share_custom_fields(json["_embedded"]["elements"])
        json["_embedded"]["schemas"] = schemas = _schemas(call, shown)
        json["_links"]["schemas"] = schemas["_links"]["self"]
    return json | TYPE | represent_summaries(call, search, results)


def _selected(call: Call, finder: Finder, selection: Selection, default_size: int | None) -> Json:
    search, page = finder.search, requested_page(call, default_size, capped=False)
    parameters = as_parameters(search) | {"select": str(selection)}
    element = partial(selection.element, call)
    whole = paged_collection(list_path(search.scope), finder.results().rows, page, element, parameters)
    return selection.collection(whole | TYPE)


def _selectable_parts(call: Call, work_package: WorkPackage) -> Json:
    world = call.world
    dates = {"startDate": work_package.start_date, "dueDate": work_package.due_date}
    return {
        "_type": "WorkPackage",
        "id": work_package.id,
        "subject": work_package.subject,
        **({"date": work_package.due_date} if is_milestone(world, work_package.type) else dates),
        "_links": {
            "self": link_to(work_package),
            "project": link_to(world.projects[work_package.project]),
            "author": _selected_principal(call, work_package.author),
            "assignee": _selected_principal(call, work_package.assignee),
            "responsible": _selected_principal(call, work_package.responsible),
        },
    }


def _selected_principal(call: Call, id: int | None) -> Json:
    """Under `select`, OpenProject has no address for its built-in users, such as "Deleted user"."""
    principal = call.world.principal(id)
    return link_to(None if isinstance(principal, User) and principal.builtin else principal)


SELECTABLE = Selectable(
    links=("self", "project", "author", "assignee", "responsible"),
    properties=("_type", "id", "subject", "startDate", "dueDate", "date"),
    represent=_selectable_parts,
)


def _action_links(call: Call, scope: Scope) -> Json:
    links = {}
    if scope.may("edit_work_packages"):
        form = href("/work_packages/{work_package_id}/form")
        links["editWorkPackage"] = link(form, method="post", templated=True)
    if scope.may("add_work_packages"):
        links["createWorkPackage"] = link(href("/work_packages/form"), method="post")
        links["createWorkPackageImmediate"] = link(href("/work_packages"), method="post")
    if scope.project and scope.may("select_custom_fields"):
        links["customFields"] = custom_fields_link(call, scope.project)
    return links


def _export_links(call: Call, scope: Scope, parameters: dict[str, object]) -> list[Json]:
    page = f"/projects/{scope.project.identifier}/work_packages" if scope.project else "/work_packages"
    query = with_query("", parameters)
    links = []
    for identifier, (title, more) in EXPORTS.items():
        format = identifier.partition("-")[0]
        target = f"{page}.{format}{query}{more}"
        links.append(
            link(target, identifier=identifier, type=MEDIA_TYPES[format], title=call.translate(title))
        )
    return links


def _share_custom_fields(elements: Sequence[Json]) -> None:
    """As in OpenProject, a custom field of one element is null in the others, unless it is a link."""
    names = dict.fromkeys(name for element in elements for name in element if name.startswith("customField"))
    for element in elements:
        for name in names:
            element.setdefault(name)


def _schemas(call: Call, work_packages: Sequence[WorkPackage]) -> Json:
    """One for each pair of project and type, in the order of their first use."""
    world = call.world
    pairs = dict.fromkeys((each.project, each.type) for each in work_packages)
    ids = ", ".join(f'"{project}-{type}"' for project, type in pairs)
    # OpenProject writes this filter without quotes around its keys, so it is not JSON.
    query = urlencode({"filters": f'[{{id: {{operator: "=", values: [{ids}]}}}}]'})
    schemas = [schema_for(call, world.projects[project], world.types[type]) for project, type in pairs]
    return collection(href(f"/work_packages/schemas?{query}"), schemas)
