"""Statuses, types and priorities."""

from collections.abc import Iterable

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href, href_of, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain.errors import found
from mockop.domain.projects import access as projects
from mockop.model.records.catalogue import Priority, Status, WorkPackageType

routes = Routes()

Entry = Status | WorkPackageType | Priority


def _serve(kind: str, *permissions: str) -> None:
    @routes.get(f"/{kind}")
    def list_entries(call: Call) -> Json:
        call.actor.require_anywhere(*permissions)
        return _by_position(call, href(f"/{kind}"), call.world.tables[kind])

    @routes.get(f"/{kind}/{{id}}")
    def read_entry_changes(call: Call, id: int) -> Json:
        call.actor.require_anywhere(*permissions)
        return call.represent(found(call.world.tables[kind].get(id), f"id {id} among the {kind}"))


_serve("statuses", "view_work_packages")
_serve("priorities", "view_work_packages")
_serve("types", "view_work_packages", "manage_types")


@routes.get("/projects/{project}/types")
def list_project_types(call: Call, key: str) -> Json:
    project = projects.find_visible(call.actor, key)
    call.actor.require(project.id, "view_work_packages", "manage_types")
    return _by_position(call, f"{href_of(project)}/types", (call.world.types[id] for id in project.types))


def _by_position(call: Call, self_href: str, entries: Iterable[Entry]) -> Json:
    return collection(self_href, call.represent_all(sorted(entries, key=lambda entry: entry.position)))


def _represent_entry(type_name: str, entry: Entry, properties: Json) -> Json:
    return {
        "_type": type_name,
        "id": entry.id,
        "name": entry.name,
        "color": entry.color,
        "position": entry.position,
        "isDefault": entry.default,
        **properties,
        "_links": {"self": link_to(entry)},
    }


@routes.represents(Status)
def represent_status(call: Call, status: Status) -> Json:
    properties = {
        "isClosed": status.closed,
        "isReadonly": status.read_only,
        "excludedFromTotals": status.excluded_from_totals,
        "defaultDoneRatio": status.percent_complete,
    }
    return _represent_entry("Status", status, properties)


@routes.represents(WorkPackageType)
def represent_type(call: Call, type: WorkPackageType) -> Json:
    properties = {
        "isMilestone": type.milestone,
        **show_times(type),
    }
    return _represent_entry("Type", type, properties)


@routes.represents(Priority)
def represent_priority(call: Call, priority: Priority) -> Json:
    return _represent_entry("Priority", priority, {"isActive": priority.active})
