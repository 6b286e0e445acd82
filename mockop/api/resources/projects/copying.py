"""Copying a project, and the status of the job that does it."""

from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.parsing import as_boolean, as_object
from mockop.api.kit.reply import Json, Reply, redirect
from mockop.api.kit.request import JSON
from mockop.api.kit.routes import Routes
from mockop.api.resources.projects.bodies import read_project_changes
from mockop.api.resources.projects.forms import project_form
from mockop.domain.attributes import Attribute, Format
from mockop.domain.projects import copying
from mockop.domain.projects.attributes import known_fields
from mockop.domain.texts import Text
from mockop.model.records.projects import Job

routes = Routes()

SEND_NOTIFICATIONS = "sendNotifications"


@routes.post("/projects/{project}/copy")
def copy_project(call: Call, key: str) -> Reply:
    source = copying.find_source(call.actor, key)
    # The flags have their defaults only inside `_meta`. Without it, no part is copied.
    meta = _meta(call) if isinstance(call.body.get("_meta"), dict) else {}
    flags = [flag for flag, is_on in meta.items() if is_on]
    location = _job_href(copying.copy(call.actor, source, read_project_changes(call), flags))
    return redirect(303, location, f"An alternate resource is located at {location}.", JSON)


@routes.post("/projects/{project}/copy/form")
def copy_form(call: Call, key: str) -> Json:
    source = copying.find_source(call.actor, key)
    draft = copying.draft(call.actor, source, read_project_changes(call))
    target = f"{href_of(source)}/copy"
    form = project_form(call, target, "post", draft, known_fields(call.actor), existing=source)
    payload, schema = form["_embedded"]["payload"], form["_embedded"]["schema"]
    payload["_meta"] = _meta(call)
    for part in copying.PARTS:
        description = call.markdown(call.translate(_in_words(part.size(call.world, source))))
        schema[part.flag] = _describe_flag(call, part.label) | {"description": description}
    schema[SEND_NOTIFICATIONS] = _describe_flag(call, "Send email notifications during the project copy")
    return form


def _meta(call: Call) -> dict[str, bool]:
    sent = as_object(call.body.get("_meta"))
    defaults = {part.flag: True for part in copying.PARTS} | {SEND_NOTIFICATIONS: False}
    return {flag: bool(as_boolean(sent.get(flag, default))) for flag, default in defaults.items()}


def _describe_flag(call: Call, label: str) -> Json:
    flag = Attribute("", label, Format.BOOLEAN, has_default=True)
    return forms.describe(call, flag) | {"location": "_meta"}


def _in_words(count: int) -> Text:
    templates = {0: "No objects of this type", 1: "One object of this type"}
    return Text(templates.get(count, "{count} objects of this type"), count=count)


@routes.get("/job_statuses/{uuid}")
def read_job_status(call: Call, uuid: str) -> Json:
    job = copying.find_job(call.actor, uuid)
    project = call.world.projects[job.project]
    return {
        "_type": "JobStatus",
        "jobId": job.uuid,
        "status": "success",
        "message": call.translate(Text("Created project {name}", name=project.name)),
        "payload": {
            "title": call.translate("Copy project"),
            "redirect": f"{call.request.origin}/projects/{project.identifier}",
            "_links": {"project": link_to(project)},
        },
        "_links": {"self": link(_job_href(job))},
    }


def _job_href(job: Job) -> str:
    return href(f"/job_statuses/{job.uuid}")
