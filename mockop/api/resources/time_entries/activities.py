"""What time is spent on."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import found, not_found
from mockop.domain.time_entries.access import TO_WRITE
from mockop.model.records.catalogue import TimeEntryActivity
from mockop.model.records.projects import Project

routes = Routes()

TO_READ = ("view_time_entries", "manage_project_activities", *TO_WRITE)


@routes.get("/time_entries/activities/{id}")
def read_activity(call: Call, id: int) -> Json:
    if not call.actor.may_anywhere(*TO_READ):
        raise not_found(f"{call.actor.lacks(None, *TO_READ)} in every project")
    return call.represent_alone(found(call.world.time_entry_activities.get(id), f"time entry activity {id}"))


@routes.represents(TimeEntryActivity)
def represent_activity(call: Call, activity: TimeEntryActivity) -> Json:
    projects = [link(href(f"/projects/{each.identifier}"), title=each.name) for each in _projects(call)]
    return {
        "_type": "TimeEntriesActivity",
        "id": activity.id,
        "name": activity.name,
        "position": activity.position,
        "default": activity.default,
        "_links": {"self": link_to(activity), "projects": projects},
    }


@routes.embeds(TimeEntryActivity)
def embed_in_activity(call: Call, activity: TimeEntryActivity) -> Json:
    return {"projects": call.represent_all(_projects(call))}


def _projects(call: Call) -> list[Project]:
    return call.actor.projects_with("view_time_entries")
