"""The roles that a user or group holds."""

from mockop.model.records.access import BuiltinRole, Membership, Role
from mockop.model.world import World


def find_membership(world: World, principal_id: int, project_id: int | None) -> Membership | None:
    memberships = world.memberships.where("principal", principal_id)
    return next((membership for membership in memberships if membership.project == project_id), None)


def with_groups(world: World, principal_id: int) -> list[int]:
    """The id of a principal, and those of the groups that it is in."""
    return [principal_id, *(group.id for group in world.groups.where("members", principal_id))]


def member_roles(world: World, principal_id: int, project_id: int | None) -> list[Role]:
    """Own roles first, then those that come through groups. Without a project, the global ones."""
    memberships = (find_membership(world, id, project_id) for id in with_groups(world, principal_id))
    role_ids = [role for membership in memberships if membership for role in membership.roles]
    return [world.roles[id] for id in dict.fromkeys(role_ids)]


def effective_roles(world: World, principal_id: int, project_id: int | None) -> list[Role]:
    """The member's roles, or the built-in role that stands for this kind of visitor."""
    roles = member_roles(world, principal_id, project_id)
    is_visitor = principal_id == world.builtin_user("anonymous").id
    if project_id is None:
        return roles if is_visitor else roles + world.roles.where("builtin", "standard_global")
    if roles or not world.projects[project_id].public:
        return roles
    builtin: BuiltinRole = "anonymous" if is_visitor else "non_member"
    return world.roles.where("builtin", builtin)
