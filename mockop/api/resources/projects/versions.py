from collections.abc import Iterable

from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.forms import update_links
from mockop.api.kit.hal import href, href_of, link, link_to, with_query
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.api.resources.projects.lists import fixed_project_page, project_page
from mockop.domain.attributes import Changes
from mockop.domain.projects import access as projects
from mockop.domain.projects import sharing, versions
from mockop.domain.projects.versions import ATTRIBUTES, DEFINING_PROJECT, END_DATE, SHARING, STATUS
from mockop.domain.violations import Draft
from mockop.model.records.projects import Version

routes = Routes()

VERSIONS = href("/versions")
PROPERTIES = [attribute for attribute in ATTRIBUTES if attribute != DEFINING_PROJECT]


@routes.get("/versions")
def list_versions(call: Call) -> Json:
    return _collection(call, VERSIONS, versions.listed(call.actor), spell_defaults=True)


@routes.get("/projects/{project}/versions")
def list_project_versions(call: Call, key: str) -> Json:
    project = projects.find_visible(call.actor, key)
    call.actor.require(project.id, *versions.TO_READ)
    available = sharing.available_versions(call.world, project)
    return _collection(call, f"{href_of(project)}/versions", available, spell_defaults=False)


def _collection(call: Call, path: str, records: Iterable[Version], *, spell_defaults: bool) -> Json:
    listing = Listing(call, versions.FILTERS, versions.ORDERS)
    parameters = {
        name: text for name, text in listing.parameters.items() if spell_defaults or call.param(name)
    }
    json = collection(with_query(path, parameters), call.represent_all(listing.matching(records)))
    if call.actor.may_anywhere("manage_versions"):
        json["_links"]["createVersionImmediately"] = link(VERSIONS, method="post")
        json["_links"]["createVersion"] = link(f"{VERSIONS}/form", method="post")
    return json


@routes.get("/versions/{id}")
def read_version(call: Call, id: int) -> Json:
    return call.represent_alone(versions.find_visible(call.actor, id))


@routes.get("/versions/{id}/projects")
def list_projects_of_version(call: Call, id: int) -> Json:
    version = versions.find_visible(call.actor, id)
    using = sharing.projects_using(call.world, version)
    visible = [project for project in using if projects.is_visible(call.actor, project)]
    return fixed_project_page(call, visible, f"{href_of(version)}/projects")


@routes.get("/versions/available_projects")
def list_available_projects(call: Call) -> Json:
    call.actor.require_anywhere("manage_versions")
    return project_page(call, call.actor.projects_with("manage_versions"), selects=False)


@routes.post("/versions")
def create_version(call: Call) -> Reply:
    draft = versions.draft_new(call.actor, _sent(call))
    return created(call.represent_alone(versions.save(call.actor, draft.valid())))


@routes.patch("/versions/{id}")
def update_version(call: Call, id: int) -> Json:
    draft = versions.draft_change(call.actor, versions.find_visible(call.actor, id), _sent(call))
    return call.represent_alone(versions.save(call.actor, draft.valid()))


@routes.delete("/versions/{id}")
def delete_version(call: Call, id: int) -> Reply:
    versions.delete(call.actor, versions.find_visible(call.actor, id))
    return no_content()


def _sent(call: Call) -> Changes:
    return read_changes(call.body, ATTRIBUTES)


@routes.get("/versions/schema")
def read_schema(call: Call) -> Json:
    call.actor.require_anywhere(*versions.TO_READ)
    return _schema(call, None)


@routes.post("/versions/form")
def create_form(call: Call) -> Json:
    call.actor.require_anywhere("manage_versions")
    return _form(call, VERSIONS, "post", versions.draft_new(call.actor, _sent(call)))


@routes.post("/versions/{id}/form")
def update_form(call: Call, id: int) -> Json:
    version = versions.find_visible(call.actor, id)
    return _form(call, href_of(version), "patch", versions.draft_change(call.actor, version, _sent(call)))


def _form(call: Call, target: str, method: str, draft: Draft[Version]) -> Json:
    version = draft.record
    payload = forms.payload(call, version, versions.attributes_of(call.world, version))
    if version.project not in call.world.projects:
        del payload["_links"][DEFINING_PROJECT.name]
    schema = _schema(call, version)
    return forms.form(call, target, method, payload=payload, schema=schema, violations=draft.violations)


def _schema(call: Call, version: Version | None) -> Json:
    """A form's schema is that of one version."""
    if version is None:
        json = forms.schema(call, ATTRIBUTES, self_href=f"{VERSIONS}/schema")
    else:
        allowed = {DEFINING_PROJECT.name: f"{VERSIONS}/available_projects"}
        json = forms.schema(call, versions.attributes_of(call.world, version), allowed=allowed)
        json[STATUS.name]["_embedded"] = {"allowedValues": versions.STATUSES}
        json[SHARING.name]["_embedded"] = {"allowedValues": versions.allowed_sharings(call.actor, version)}
    # OpenProject's schema is wrong about these: two are no links, and the third can be written.
    for attribute in (STATUS, SHARING):
        del json[attribute.name]["options"]
        json[attribute.name] |= {"location": "_links", "_links": {}}
    json[END_DATE.name]["writable"] = False
    return json


@routes.represents(Version)
def represent_version(call: Call, version: Version) -> Json:
    own = href_of(version)
    links = {"self": link_to(version), "schema": link(f"{VERSIONS}/schema")}
    if call.actor.may(version.project, "manage_versions"):
        links |= update_links(own)
        links["delete"] = link(own, method="delete")
    if project := projects.get_visible(call.actor, version.project):
        links["definingProject"] = link_to(project)
    links["availableInProjects"] = link(f"{own}/projects")
    return {"_type": "Version", **show(call, version, PROPERTIES, links)}


@routes.embeds(Version)
def embed_in_version(call: Call, version: Version) -> Json:
    return call.embed(definingProject=projects.get_visible(call.actor, version.project))
