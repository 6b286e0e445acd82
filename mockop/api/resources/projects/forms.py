"""The schema and forms of projects, and the list that they offer parents from."""

from collections.abc import Sequence

from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, with_query
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.bodies import read_project_changes
from mockop.api.resources.projects.lists import PROJECTS, project_page
from mockop.api.resources.projects.representation import parent_link
from mockop.api.resources.projects.statuses import represent_status, status_link
from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute
from mockop.domain.errors import found
from mockop.domain.projects import access, writing
from mockop.domain.projects.attributes import (
    ATTRIBUTES,
    PARENT,
    STATUS,
    STATUS_NAMES,
    is_enabled,
    known_fields,
    shown_fields,
)
from mockop.domain.violations import Draft
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.projects import Project

routes = Routes()


@routes.get("/projects/available_parent_projects")
def list_possible_parents(call: Call) -> Json:
    writing.require_creating_somewhere(call.actor, "edit_project")
    key = call.param("of")
    project = None if key is None else found(access.lookup(call.world, key), f"project {key}")
    return project_page(call, writing.possible_parents(call.actor, project))


@routes.get("/projects/schema")
def read_schema(call: Call) -> Json:
    attributes = _attributes(call, writing.blank_project(call.actor), known_fields(call.actor))
    return forms.schema(call, attributes, self_href=f"{PROJECTS}/schema")


@routes.post("/projects/form")
def create_form(call: Call) -> Json:
    writing.require_creating_somewhere(call.actor)
    draft = writing.draft_new(call.actor, writing.blank_project(call.actor), read_project_changes(call))
    return project_form(call, PROJECTS, "post", draft, known_fields(call.actor))


@routes.post("/projects/{project}/form")
def update_form(call: Call, key: str) -> Json:
    project = access.find_visible(call.actor, key)
    call.actor.require(project.id, "edit_project")
    changes = read_project_changes(call)
    written = {attribute.field for attribute in changes}
    fields = [
        field for field in known_fields(call.actor) if is_enabled(field, project) or field.id in written
    ]
    draft = writing.draft_change(call.actor, project, changes)
    return project_form(call, href_of(project), "patch", draft, fields, existing=project)


def project_form(
    call: Call,
    target: str,
    method: str,
    draft: Draft[Project],
    fields: list[CustomField],
    *,
    existing: Project | None = None,
) -> Json:
    """The payload has these `fields`. The schema is that of the project being changed or copied, if any."""
    project = draft.record
    payload = forms.payload(call, project, _attributes(call, project, fields))
    payload["_links"] |= {"parent": parent_link(call, project), "status": status_link(call, project.status)}
    allowed: dict[str, forms.AllowedValues] = {
        PARENT.name: with_query(f"{PROJECTS}/available_parent_projects", {"of": existing and existing.id}),
        STATUS.name: [represent_status(call, code) for code in STATUS_NAMES],
    }
    described = shown_fields(call.actor, existing) if existing else fields
    allowed |= forms.custom_field_choices(call, described, existing.id if existing else None)
    schema = forms.schema(call, _attributes(call, existing or project, described), allowed=allowed)
    return forms.form(call, target, method, payload=payload, schema=schema, violations=draft.violations)


def _attributes(call: Call, project: Project, fields: list[CustomField]) -> Sequence[Attribute]:
    actor = call.actor
    needs_parent = project.id not in call.world.projects and not actor.may_globally("add_project")
    own = [PARENT.replace(required=needs_parent) if each == PARENT else each for each in ATTRIBUTES]
    custom = custom_fields.attributes_of(fields)
    return own + [each.replace(writable=writing.is_writable(actor, project, each)) for each in custom]
