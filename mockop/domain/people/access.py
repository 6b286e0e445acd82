"""Who sees which users, groups and memberships."""

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.domain.identifiers import parse_id
from mockop.domain.projects import access as projects
from mockop.model.records.access import Membership
from mockop.model.records.people import Group, Principal, User
from mockop.model.world import World

TO_SEE_MEMBERS = ("view_members", "manage_members")


def find_user(actor: Actor, key: str) -> User:
    """By id, by login or as `me`. Everybody may see every user in this way."""
    if key == "me":
        return actor.user
    users = actor.world.users
    return found(users.get(parse_id(key)) or users.first("login", key), f"user {key}")


def all_users(world: World) -> list[User]:
    """No list shows the built-in users."""
    return [user for user in world.users if not user.builtin]


def visible_principals(actor: Actor) -> list[Principal]:
    """Oneself and the members of visible projects, unless one may invite people."""
    world = actor.world
    principals: list[Principal] = [*all_users(world), *world.groups]
    if _sees_everybody(actor):
        return principals
    known = {actor.id}
    for project in projects.all_visible(actor):
        known.update(membership.principal for membership in world.memberships.where("project", project.id))
    return [principal for principal in principals if principal.id in known]


def is_visible(actor: Actor, principal: Principal) -> bool:
    return _sees_everybody(actor) or shares_a_project(actor, principal)


def shares_a_project(actor: Actor, principal: Principal) -> bool:
    """Whether it is the actor, or a member of a project that the actor can see."""
    return principal.id == actor.id or any(
        projects.is_visible(actor, actor.world.projects[id]) for id in projects_of(actor.world, principal)
    )


def find_principal(actor: Actor, id: int) -> Principal:
    principal = found(actor.world.principal(id), f"user or group {id}")
    if not is_visible(actor, principal):
        raise not_found(f"{principal.name} is in no project that {actor.user.name} can see")
    return principal


def _sees_everybody(actor: Actor) -> bool:
    return actor.may_globally("manage_user") or actor.may_anywhere("manage_members", "share_work_packages")


def projects_of(world: World, principal: Principal) -> list[int]:
    """The ids of the projects in which this user or group is a member."""
    memberships = world.memberships.where("principal", principal.id)
    return [membership.project for membership in memberships if membership.project is not None]


def visible_groups(actor: Actor) -> list[Group]:
    require_members_anywhere(actor)
    return [group for group in actor.world.groups if _is_group_visible(actor, group)]


def find_group(actor: Actor, id: int) -> Group:
    require_members_anywhere(actor)
    group = found(actor.world.groups.get(id), f"group {id}")
    if not _is_group_visible(actor, group):
        raise not_found(f"{actor.lacks(None, 'view_members')} in every project of the group")
    return group


def _is_group_visible(actor: Actor, group: Group) -> bool:
    in_projects = projects_of(actor.world, group)
    return manages_members(actor) or any(actor.may(id, "view_members") for id in in_projects)


def manages_members(actor: Actor) -> bool:
    return actor.may_anywhere("manage_members")


def require_members_anywhere(actor: Actor) -> None:
    actor.require_anywhere(*TO_SEE_MEMBERS)


def visible_memberships(actor: Actor) -> list[Membership]:
    return [membership for membership in actor.world.memberships if _is_membership_visible(actor, membership)]


def find_membership(actor: Actor, id: int) -> Membership:
    membership = found(actor.world.memberships.get(id), f"membership {id}")
    if not _is_membership_visible(actor, membership):
        raise not_found(actor.lacks(membership.project, *TO_SEE_MEMBERS))
    return membership


def _is_membership_visible(actor: Actor, membership: Membership) -> bool:
    return actor.is_admin or (
        membership.project is not None and actor.may(membership.project, *TO_SEE_MEMBERS)
    )
