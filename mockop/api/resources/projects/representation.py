"""How a project looks to the one who reads it."""

from mockop.api.kit.call import Call
from mockop.api.kit.forms import update_links
from mockop.api.kit.hal import UNDISCLOSED, filtered, href, href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.api.resources.projects.statuses import represent_status, status_link
from mockop.domain import custom_fields, trees
from mockop.domain.projects import access
from mockop.domain.projects.attributes import ATTRIBUTES, PARENT, STATUS, shown_fields
from mockop.model.records.projects import Project

routes = Routes()

PROPERTIES = [attribute for attribute in ATTRIBUTES if attribute not in (STATUS, PARENT)]
HIDDEN_PARENT = "Undisclosed - The selected parent is invisible because of lacking permissions."
HIDDEN_ANCESTOR = "Undisclosed - The ancestor is invisible because of lacking permissions."


@routes.represents(Project)
def represent_project(call: Call, project: Project) -> Json:
    attributes = PROPERTIES + custom_fields.attributes_of(shown_fields(call.actor, project))
    json = {"_type": "Project", **show(call, project, attributes, _links(call, project))}
    if not _shows_details(call, project):
        del json["description"], json["statusExplanation"], json["_links"]["status"]
    return json


@routes.embeds(Project)
def embed_in_project(call: Call, project: Project) -> Json:
    embedded = call.embed(parent=access.get_visible(call.actor, project.parent))
    if project.status and _shows_details(call, project):
        embedded["status"] = represent_status(call, project.status)
    return embedded


def parent_link(call: Call, project: Project) -> Json:
    parent = call.world.projects.get(project.parent)
    return _link_if_visible(call, parent, HIDDEN_PARENT) if parent else link(None)


def _shows_details(call: Call, project: Project) -> bool:
    return call.actor.may(project.id, "view_project") or call.actor.may_globally("add_project")


def _links(call: Call, project: Project) -> Json:
    ancestors = reversed(trees.ancestors(call.world.projects, project))
    return {
        "self": link_to(project),
        **_permitted_links(call, project),
        "categories": link(f"{href_of(project)}/categories"),
        "schema": link(href("/projects/schema")),
        "status": status_link(call, project.status),
        "ancestors": [_link_if_visible(call, ancestor, HIDDEN_ANCESTOR) for ancestor in ancestors],
        "projectStorages": link(filtered(href("/project_storages"), ("projectId", "=", [str(project.id)]))),
        "parent": parent_link(call, project),
    }


def _permitted_links(call: Call, project: Project) -> Json:
    world = call.world
    own = href_of(project)
    held = call.actor.permissions(project.id)
    links: Json = {}
    if "add_work_packages" in held:
        links["createWorkPackage"] = link(f"{own}/work_packages/form", method="post")
        links["createWorkPackageImmediately"] = link(f"{own}/work_packages", method="post")
    if "view_work_packages" in held:
        links["workPackages"] = link(f"{own}/work_packages")
    if "view_file_links" in held:
        uses = world.project_storages.where("project", project.id)
        links["storages"] = [link_to(world.storages[use.storage]) for use in uses]
    if held & {"view_work_packages", "manage_versions"}:
        links["versions"] = link(f"{own}/versions")
    if "view_members" in held:
        links["memberships"] = link(filtered(href("/memberships"), ("project", "=", [str(project.id)])))
    if held & {"view_work_packages", "manage_types"}:
        links["types"] = link(f"{own}/types")
    if "edit_project" in held:
        links |= update_links(own)
    if call.actor.is_admin:
        links["delete"] = link(own, method="delete")
    return links


def _link_if_visible(call: Call, project: Project, hidden_title: str) -> Json:
    if access.is_visible(call.actor, project):
        return link_to(project)
    return link(UNDISCLOSED, title=call.translate(hidden_title))
