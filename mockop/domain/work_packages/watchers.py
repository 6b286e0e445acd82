"""Who watches a work package."""

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Format
from mockop.domain.errors import found, violation
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.permissions.roles import member_roles
from mockop.domain.violations import about
from mockop.model.records.people import User
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

USER = Attribute("user", "User", Format.LINK, targets=("users",))


def watching(actor: Actor, work_package: WorkPackage) -> list[User]:
    actor.require(work_package.project, "view_work_package_watchers")
    users = (actor.world.users[id] for id in work_package.watchers)
    return [user for user in users if user.status != "locked"]


def available(actor: Actor, work_package: WorkPackage) -> list[User]:
    actor.require(work_package.project, "add_work_package_watchers")
    world = actor.world
    project = world.projects[work_package.project]
    return [
        user
        for user in world.users
        if user.id not in work_package.watchers
        and _may_watch(world, user, work_package)
        and (project.public or member_roles(world, user.id, project.id))
    ]


def add(actor: Actor, work_package: WorkPackage, user_id: int | None) -> User:
    user = _find_user(actor, work_package, user_id, "add_work_package_watchers")
    if user.id in work_package.watchers:
        return user
    if user.status == "locked":
        raise violation(USER.name, about(USER, "is locked."))
    if not _may_watch(actor.world, user, work_package):
        raise violation(USER.name, about(USER, "is not allowed to view this resource."))
    actor.world.put(work_package.replace(watchers=(*work_package.watchers, user.id)))
    return user


def remove(actor: Actor, work_package: WorkPackage, user_id: int) -> None:
    user = _find_user(actor, work_package, user_id, "delete_work_package_watchers")
    rest = tuple(id for id in work_package.watchers if id != user.id)
    actor.world.put(work_package.replace(watchers=rest))


def _find_user(actor: Actor, work_package: WorkPackage, user_id: int | None, permission: str) -> User:
    """Only acting for someone else takes a permission."""
    if user_id != actor.id or actor.is_visitor:
        actor.require(work_package.project, permission)
    return found(actor.world.users.get(user_id), "such user")


def _may_watch(world: World, user: User, work_package: WorkPackage) -> bool:
    return not user.builtin and "view_work_packages" in permissions_of(world, user.id, work_package.project)
