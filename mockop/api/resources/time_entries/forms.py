"""The schema and forms of time entries, and the lists that they offer values from."""

from operator import attrgetter

from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.forms import NOT_LOCKED
from mockop.api.kit.hal import filtered, href, href_of, link
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.lists import project_page
from mockop.api.resources.time_entries.bodies import read_entry_changes
from mockop.api.resources.time_entries.representation import TIME_ENTRIES, show_period
from mockop.api.resources.work_package_lists.endpoints import work_package_page
from mockop.domain import custom_fields
from mockop.domain.attributes import PROJECT, Attribute
from mockop.domain.time_entries import access, writing
from mockop.domain.time_entries.attributes import (
    ACTIVITY,
    END_TIME,
    START_TIME,
    USER,
    WORK_PACKAGE,
    may_choose_user,
    stored_attributes,
)
from mockop.domain.violations import Draft
from mockop.model.records.time_entries import TimeEntry

routes = Routes()


@routes.get("/time_entries/schema")
def read_schema(call: Call) -> Json:
    call.actor.require_anywhere("view_time_entries", *access.TO_LOG, *access.TO_EDIT)
    attributes = [*_stored(call, None), *_period(call)]
    return forms.schema(call, attributes, self_href=f"{TIME_ENTRIES}/schema")


@routes.post("/time_entries/form")
def create_form(call: Call) -> Json:
    call.actor.require_anywhere(*access.TO_LOG)
    return _form(call, TIME_ENTRIES, "post", writing.draft_new(call.actor, read_entry_changes(call)))


@routes.post("/time_entries/{id}/form")
def update_form(call: Call, id: int) -> Json:
    entry = access.find_visible(call.actor, id)
    return _form(
        call, href_of(entry), "patch", writing.draft_change(call.actor, entry, read_entry_changes(call))
    )


@routes.get("/time_entries/available_projects")
def list_available_projects(call: Call) -> Json:
    call.actor.require_anywhere(*access.TO_WRITE)
    return project_page(call, call.actor.projects_with(*access.TO_LOG, *access.TO_EDIT), selects=False)


@routes.get("/time_entries/available_work_packages")
def list_work_packages_to_log_on(call: Call) -> Json:
    call.actor.require_anywhere(*access.TO_LOG)
    return work_package_page(call, call.actor.projects_with(*access.TO_LOG))


@routes.get("/time_entries/{id}/available_work_packages")
def list_work_packages_to_move_to(call: Call, id: int) -> Json:
    access.require_writing(call.actor, access.find_visible(call.actor, id))
    return work_package_page(call, call.actor.projects_with(*access.TO_EDIT))


def _form(call: Call, target: str, method: str, draft: Draft[TimeEntry]) -> Json:
    entry = draft.record
    project_id = entry.project if entry.project in call.world.projects else None
    attributes = _stored(call, project_id)
    payload = forms.payload(call, entry, attributes) | show_period(call, entry)
    payload.pop(END_TIME.name, None)
    activities = sorted(call.world.time_entry_activities, key=attrgetter("position"))
    allowed: dict[str, forms.AllowedValues] = {
        PROJECT.name: f"{TIME_ENTRIES}/available_projects",
        WORK_PACKAGE.name: f"{target}/available_work_packages",
        ACTIVITY.name: activities if project_id else [],
        **forms.custom_field_choices(call, custom_fields.applying_to(call.world, "time_entry"), project_id),
    }
    schema = forms.schema(call, [*attributes, *_period(call)], allowed=allowed)
    # The users are on offer even where the link cannot be written.
    schema[USER.name]["_links"] = {"allowedValues": link(_members_href(project_id))}
    return forms.form(call, target, method, payload=payload, schema=schema, violations=draft.violations)


def _stored(call: Call, project_id: int | None) -> list[Attribute]:
    user = USER.replace(writable=may_choose_user(call.actor, project_id))
    return [user if attribute == USER else attribute for attribute in stored_attributes(call.world)]


def _period(call: Call) -> list[Attribute]:
    return [START_TIME.replace(writable=call.world.settings.track_start_and_end_times), END_TIME]


def _members_href(project_id: int | None) -> str:
    conditions = NOT_LOCKED, ("type", "=", ["User"]), ("member", "=", [project_id])
    return filtered(href("/principals"), *conditions)
