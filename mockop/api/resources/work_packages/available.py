"""The lists that the schema of a form points to."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.lists import project_page
from mockop.domain.people import search
from mockop.domain.projects import access as projects
from mockop.domain.work_packages.access import find_visible
from mockop.domain.work_packages.choices import assignable
from mockop.domain.work_packages.writability import ADD, EDIT
from mockop.model.records.projects import Project

routes = Routes()


@routes.get("/work_packages/available_projects")
def list_projects_to_add_to(call: Call) -> Json:
    call.actor.require_anywhere(ADD)
    return project_page(call, call.actor.projects_with(ADD), href("/work_packages/available_projects"))


@routes.get("/work_packages/{id}/available_projects")
def list_projects_to_move_to(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    call.actor.require(work_package.project, EDIT)
    path = f"{href_of(work_package)}/available_projects"
    return project_page(call, call.actor.projects_with("move_work_packages"), path)


@routes.get("/projects/{project}/available_assignees")
def list_assignees_of_project(call: Call, key: str) -> Json:
    return _assignees(call, projects.find_visible(call.actor, key), ADD)


@routes.get("/work_packages/{id}/available_assignees")
def list_assignees_of_work_package(call: Call, id: int) -> Json:
    return _assignees(call, call.world.projects[find_visible(call.actor, id).project], EDIT)


def _assignees(call: Call, project: Project, permission: str) -> Json:
    call.actor.require(project.id, permission)
    listing = Listing(call, search.principal_filters(call.actor), search.PRINCIPAL_ORDERS)
    return listing.whole(href("/principals"), assignable(call.world, project))
