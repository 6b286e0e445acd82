"""What a world holds, in brief. Unlike the whole state, this is quick to make in a large one."""

from datetime import date

from msgspec import Struct

from mockop.domain.permissions import catalogue
from mockop.domain.permissions.resolution import permissions_of
from mockop.model.records.people import User
from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


class UserSummary(Struct):
    id: int
    login: str
    name: str
    admin: bool
    status: str
    api_key: str | None
    groups: list[str]


class ProjectSummary(Struct):
    id: int
    identifier: str
    name: str
    parent: int | None
    public: bool
    archived: bool
    work_packages: int


class Overview(Struct):
    name: str
    dialect: str
    users: list[UserSummary]
    groups: list[str]
    roles: list[str]
    projects: list[ProjectSummary]


class WorkPackageSummary(Struct):
    id: int
    subject: str
    project: str
    type: str
    status: str
    closed: bool
    assignee: str | None
    due_date: date | None


class WorkPackagePage(Struct):
    total: int
    work_packages: list[WorkPackageSummary]


class Module(Struct):
    """Permissions that belong to no module are under `project` or `global`."""

    name: str
    enabled: bool
    permissions: list[str]


class PermissionGrid(Struct):
    modules: list[Module]
    # By login.
    held: dict[str, list[str]]


def overview(world: World) -> Overview:
    return Overview(
        name=world.settings.instance_name,
        dialect=world.settings.dialect,
        users=[_user(world, user) for user in _people(world)],
        groups=[group.name for group in world.groups],
        roles=[role.name for role in world.roles],
        projects=[_project(world, project) for project in world.projects],
    )


def _people(world: World) -> list[User]:
    return [user for user in world.users if not user.builtin]


def _user(world: World, user: User) -> UserSummary:
    groups = [group.name for group in world.groups.where("members", user.id)]
    return UserSummary(user.id, user.login, user.name, user.admin, user.status, user.api_key, groups)


def _project(world: World, project: Project) -> ProjectSummary:
    return ProjectSummary(
        id=project.id,
        identifier=project.identifier,
        name=project.name,
        parent=project.parent,
        public=project.public,
        archived=project.archived,
        work_packages=len(world.work_packages.where("project", project.id)),
    )


def work_packages(
    world: World, project: Project | None, search: str, skip: int, limit: int
) -> WorkPackagePage:
    found = world.work_packages.where("project", project.id) if project else list(world.work_packages)
    if text := search.strip().casefold():
        id = text.removeprefix("#")
        found = [each for each in found if text in each.subject.casefold() or str(each.id) == id]
    return WorkPackagePage(len(found), [_work_package(world, each) for each in found[skip : skip + limit]])


def _work_package(world: World, work_package: WorkPackage) -> WorkPackageSummary:
    status, assignee = world.statuses[work_package.status], world.principal(work_package.assignee)
    return WorkPackageSummary(
        id=work_package.id,
        subject=work_package.subject,
        project=world.projects[work_package.project].identifier,
        type=world.types[work_package.type].name,
        status=status.name,
        closed=status.closed,
        assignee=assignee.name if assignee else None,
        due_date=work_package.due_date,
    )


def permission_grid(world: World, project: Project | None) -> PermissionGrid:
    project_id = project.id if project else None
    held = {user.login: sorted(permissions_of(world, user.id, project_id)) for user in _people(world)}
    if project is None:
        return PermissionGrid([Module("global", True, sorted(catalogue.GLOBAL))], held)
    groups = {name: names for name, names in catalogue.MODULES.items() if names}
    modules = [Module(name, name in project.modules, sorted(names)) for name, names in groups.items()]
    return PermissionGrid([*modules, Module("project", True, sorted(catalogue.IN_EVERY_PROJECT))], held)
