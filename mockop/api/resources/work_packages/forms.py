"""A form is the write itself, worked out and checked but not saved."""

from mockop.api.kit.call import Call
from mockop.api.kit.forms import AllowedValues, custom_field_choices, form
from mockop.api.kit.hal import empty_link, href, href_of, link
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.api.resources.work_packages.bodies import read_creation, read_update
from mockop.api.resources.work_packages.links import (
    configure_form_link,
    custom_fields_link,
    preview_link,
    schema_href,
)
from mockop.api.resources.work_packages.representation import parent_link
from mockop.api.resources.work_packages.schemas import describe_all
from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute
from mockop.domain.work_packages import attributes as declared
from mockop.domain.work_packages import choices, drafts, writability
from mockop.domain.work_packages.access import find_visible
from mockop.domain.work_packages.drafts import WorkPackageDraft
from mockop.domain.work_packages.edit import Edit

routes = Routes()

WORK_PACKAGES = href("/work_packages")


@routes.post("/work_packages/form")
@routes.post("/projects/{project}/work_packages/form")
def create_form(call: Call, project_key: str | None = None) -> Json:
    with call.world.transaction(commit=False):
        draft = drafts.draft_new(call.actor, read_creation(call, project_key))
    json = _form(call, WORK_PACKAGES, "post", draft, may_commit=True)
    links, project = json["_links"], draft.edit.project
    links["previewMarkup"] = preview_link(href_of(project) if project else None)
    if project and call.actor.may(project.id, "select_custom_fields"):
        links["customFields"] = custom_fields_link(call, project)
    if call.actor.is_admin and draft.record.type in call.world.types:
        links["configureForm"] = configure_form_link(draft.record.type)
    return json


@routes.post("/work_packages/{id}/form")
def update_form(call: Call, id: int) -> Json:
    current = find_visible(call.actor, id)
    with call.world.transaction(commit=False):
        draft = drafts.draft_change(call.actor, current, read_update(call, current))
    may_commit = call.actor.may(draft.record.project, writability.EDIT)
    json = _form(call, href_of(current), "patch", draft, may_commit=may_commit)
    json["_links"]["previewMarkup"] = preview_link(href_of(current))
    return json


def _form(call: Call, target: str, method: str, draft: WorkPackageDraft, *, may_commit: bool) -> Json:
    edit = draft.edit
    stored = declared.stored(call.world, edit.after.project, edit.after.type)
    writable = writability.in_edit(edit, stored) | (set() if edit.is_new else {declared.LOCK_VERSION})
    if not (edit.is_new or edit.changes(declared.STATUS)) and choices.is_sealed(call.world, edit.after):
        writable.discard(declared.STATUS)
    payload = _payload(call, edit, [attribute for attribute in stored if attribute in writable])
    schema = _schema(call, edit, writable)
    return form(
        call,
        target,
        method,
        payload=payload,
        schema=schema,
        violations=draft.violations,
        may_commit=may_commit,
    )


def _payload(call: Call, edit: Edit, writable: list[Attribute]) -> Json:
    after = edit.after
    json = show(call, after, writable)
    if after.remaining_work is None:
        json.pop(declared.REMAINING_WORK.name, None)
    links = json["_links"]
    if declared.PARENT in writable:
        links[declared.PARENT.name] = parent_link(call, after)
    links["projectPhase"] = empty_link()
    if call.actor.may(after.project, "view_project_phases"):
        links["projectPhaseDefinition"] = empty_link()
    return json


def _schema(call: Call, edit: Edit, writable: set[Attribute]) -> Json:
    project, type = edit.project, call.world.types.get(edit.after.type)
    json = describe_all(call, project, type, writable, _allowed_values(call, edit))
    json["_links"]["baseSchema"] = link(schema_href(project.id if project else "", type.id if type else ""))
    return json


def _allowed_values(call: Call, edit: Edit) -> dict[str, AllowedValues]:
    world, after, project = call.world, edit.after, edit.project
    own = WORK_PACKAGES if edit.is_new else href_of(after)
    # The workflow leads on from the stored status, even if the type changes.
    departure = after.status if edit.is_new else edit.before.status
    allowed: dict[str, AllowedValues] = {
        declared.PROJECT.name: f"{own}/available_projects",
        declared.TYPE.name: choices.types(world, project),
        declared.STATUS.name: choices.offered_statuses(call.actor, after, departure),
        declared.PRIORITY.name: choices.priorities(world),
    }
    if not edit.is_new:
        allowed[declared.PARENT.name] = f"{own}/available_relation_candidates?type=parent"
    if project is None:
        return allowed
    assignees = f"{href_of(project) if edit.is_new else own}/available_assignees"
    versions = choices.open_versions(world, project)
    if (held := world.versions.get(edit.before.version)) and held not in versions:
        versions.append(held)
    fields = custom_fields.of_work_package(world, project.id, after.type)
    return allowed | {
        declared.ASSIGNEE.name: assignees,
        declared.RESPONSIBLE.name: assignees,
        declared.CATEGORY.name: choices.categories(world, project),
        declared.VERSION.name: versions,
        **custom_field_choices(call, fields, project.id),
        **{custom_fields.attribute_of(field).name: versions for field in fields if field.format == "version"},
    }
