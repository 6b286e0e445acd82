"""A collection is named after what it holds."""

from collections.abc import Callable, Iterable

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href, href_of, link
from mockop.api.kit.reply import Json
from mockop.dialects.draft_2014.shapes import show_project, show_user
from mockop.domain.projects import access as projects
from mockop.domain.work_packages import choices
from mockop.domain.work_packages.access import find_visible
from mockop.domain.work_packages.writability import EDIT
from mockop.model.records.people import User

differences = Differences()

Lister = Callable[..., Json]


def _named(name: str, self_href: str, elements: list[Json]) -> Json:
    return {"_type": name.capitalize(), "_links": {"self": link(self_href)}, "_embedded": {name: elements}}


def _in_brief(elements: Iterable[Json]) -> list[Json]:
    return [{name: element[name] for name in ("_type", "id", "name")} for element in elements]


def _serve_whole(name: str) -> None:
    @differences.wraps(f"GET /{name}")
    def list_all(call: Call, original: Lister) -> Json:
        return _named(name, href(f"/{name}"), _in_brief(original(call)["_embedded"]["elements"]))


def _serve_by_project(name: str) -> None:
    @differences.wraps(f"GET /projects/{{project}}/{name}")
    def list_in_project(call: Call, original: Lister, key: str) -> Json:
        elements = original(call, key)["_embedded"]["elements"]
        return _named(name, f"{href_of(projects.find_visible(call.actor, key))}/{name}", _in_brief(elements))


def _serve_people(role: str) -> None:
    @differences.get(f"/work_packages/{{id}}/available_{role}")
    def list_people(call: Call, id: int) -> Json:
        project = call.world.projects[find_visible(call.actor, id).project]
        call.actor.require(project.id, EDIT)
        assignable = choices.assignable(call.world, project)
        users = [show_user(call, each) for each in assignable if isinstance(each, User)]
        return {"_total": len(users), "_embedded": {f"available{role.capitalize()}": users}}


_serve_whole("statuses")
_serve_whole("priorities")
_serve_by_project("categories")
_serve_by_project("versions")
_serve_people("assignees")
_serve_people("responsibles")


@differences.get("/projects")
def list_projects(call: Call) -> Json:
    visible = reversed(projects.all_visible(call.actor))
    return _named("projects", href("/projects"), [show_project(call, project) for project in visible])


@differences.get("/work_packages/{id}/available_statuses")
def list_available_statuses(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    statuses = call.represent_all(choices.offered_statuses(call.actor, work_package))
    return _named("statuses", f"{href_of(work_package)}/available_statuses", _in_brief(statuses))
