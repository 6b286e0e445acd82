"""A look at the world that no permission limits, no fault strikes and no log records."""

from typing import Annotated

from msgspec import Meta

from mockop.control import contents
from mockop.control.contents import Overview, PermissionGrid, WorkPackagePage
from mockop.control.errors import UnknownError
from mockop.control.kit.routes import Body, ControlCall, ControlRoutes
from mockop.model.records.projects import Project

routes = ControlRoutes()


class InProject(Body):
    project: Annotated[str, Meta(description="An identifier")] | None = None


class WorkPackageFilter(InProject):
    search: Annotated[str, Meta(description="A part of the subject, or an id")] = ""
    skip: Annotated[int, Meta(ge=0)] = 0
    limit: Annotated[int, Meta(ge=0, le=1000)] = 50


@routes.add("GET", "/overview")
def show_overview(call: ControlCall) -> Overview:
    """The users with their keys, the groups, the roles and the projects."""
    return contents.overview(call.world)


@routes.add("GET", "/work_packages", query=WorkPackageFilter)
def list_work_packages(call: ControlCall) -> WorkPackagePage:
    """Work packages in brief, by id."""
    by = call.query(WorkPackageFilter)
    return contents.work_packages(call.world, _project(call, by.project), by.search, by.skip, by.limit)


@routes.add("GET", "/permissions/held", query=InProject)
def show_held_permissions(call: ControlCall) -> PermissionGrid:
    """What each user may do in a project, switches included. Without a project, the global permissions."""
    return contents.permission_grid(call.world, _project(call, call.query(InProject).project))


def _project(call: ControlCall, identifier: str | None) -> Project | None:
    if identifier is None:
        return None
    project = call.world.projects.first("identifier", identifier)
    if project is None:
        raise UnknownError(f"there is no project {identifier!r}")
    return project
