"""Giving roles to users and groups."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.attributes import PRINCIPAL_TARGETS, PROJECT, Attribute, Changes, Format, apply, differing
from mockop.domain.errors import internal_error, violation
from mockop.domain.people.inheritance import following, inherited_roles, new_membership
from mockop.domain.permissions.roles import find_membership
from mockop.domain.violations import BLANK, INVALID, TAKEN, Draft, Violations, sentence
from mockop.model.records.access import Membership, Role
from mockop.model.records.people import Principal, User
from mockop.model.world import World

PRINCIPAL = Attribute(
    "principal",
    "User or group",
    Format.LINK,
    targets=PRINCIPAL_TARGETS,
    required=True,
    schema_type="Principal",
)
ROLES = Attribute("roles", "Role", Format.LINK, targets=("roles",), many=True, required=True)
# Some errors call the principal by this name.
USER = PRINCIPAL.replace(name="user", label="User", field="principal")


def grant(actor: Actor, principal_id: int, project_id: int | None, role_ids: Iterable[int]) -> None:
    """Add to the principal's own roles, with no check. A group passes them on to its users."""
    membership = find_membership(actor.world, principal_id, project_id)
    membership = membership or new_membership(actor).replace(principal=principal_id, project=project_id)
    if roles := tuple(dict.fromkeys((*membership.roles, *role_ids))):
        _put(actor, membership.replace(roles=roles))


def holder(world: World, membership: Membership) -> Principal:
    return world.users.get(membership.principal) or world.groups[membership.principal]


def all_roles(world: World, membership: Membership) -> list[Role]:
    """Its own and those that it inherits, each once."""
    inherited = inherited_roles(world, membership.principal, membership.project)
    return [world.roles[id] for id in sorted(inherited.union(membership.roles))]


def draft_new(actor: Actor, changes: Changes) -> Draft[Membership]:
    world = actor.world
    violations = Violations()
    membership = apply(new_membership(actor), changes)
    membership = membership.replace(roles=_known_roles(world, membership.roles))
    principal = world.principal(membership.principal)
    if membership.project in world.projects:
        actor.require_anywhere("manage_members")

    if principal is None:
        violations.add(PRINCIPAL, "must exist")
    elif find_membership(world, principal.id, membership.project):
        violations.add(USER, TAKEN)
    if not membership.roles:
        _complain_of_roles("need to be assigned.", violations)
    if principal is None:
        violations.add_message("base", "Please choose at least one user or group.")
    _check_assignable(world, membership, violations)
    _check_project(actor, membership, violations)
    if isinstance(principal, User) and (principal.builtin or principal.status == "locked"):
        violations.add(PRINCIPAL, "cannot be assigned to a project.")
    return Draft(membership, violations)


def draft_in_form(actor: Actor, changes: Changes) -> Draft[Membership]:
    """The form keeps only one of the roles, and refuses sooner than the write does."""
    world = actor.world
    role_id = min((id for id in changes.get(ROLES, ()) if id in world.roles), default=None)
    draft = draft_new(actor, changes | {ROLES: () if role_id is None else (role_id,)})
    project = world.projects.get(draft.record.project)
    if (role := world.roles.get(role_id)) and role.is_global == (project is None):
        require_manageable(actor, draft.record.replace(project=project.id if project else None))
    return draft


def require_manageable(actor: Actor, membership: Membership) -> None:
    if membership.project is None:
        actor.require_admin()
    else:
        actor.require(membership.project, "manage_members")


def draft_change(actor: Actor, before: Membership, changes: Changes) -> Draft[Membership]:
    world = actor.world
    violations = Violations()
    listed = _known_roles(world, changes.get(ROLES, before.roles))
    inherited = inherited_roles(world, before.principal, before.project)
    own = tuple(id for id in listed if id in before.roles or id not in inherited)
    membership = before.replace(roles=own)

    if not (own or inherited):
        _complain_of_roles("need to be assigned.", violations)
    for attribute in (USER, PROJECT):
        if attribute in differing(before, changes):
            violations.add_read_only(attribute)
    _check_assignable(world, membership, violations)
    return Draft(membership, violations)


def save(actor: Actor, membership: Membership) -> Membership:
    _put(actor, membership)
    return actor.world.memberships[membership.id]


def delete(actor: Actor, membership: Membership) -> None:
    """The membership stays as long as it inherits a role."""
    require_manageable(actor, membership)
    if not membership.roles:
        raise violation("base", "cannot be deleted.")
    _put(actor, membership.replace(roles=()))


def _put(actor: Actor, membership: Membership) -> None:
    group = actor.world.groups.get(membership.principal)
    with following(actor, [membership.principal, *(group.members if group else ())], [membership.project]):
        actor.world.put(membership)


def _known_roles(world: World, ids: Iterable[int]) -> tuple[int, ...]:
    distinct = tuple(dict.fromkeys(ids))
    for id in distinct:
        if id not in world.roles:
            raise internal_error(f"There is no role {id}.")
    return distinct


def _check_assignable(world: World, membership: Membership, violations: Violations) -> None:
    is_global = membership.project not in world.projects
    roles = (world.roles[id] for id in membership.roles)
    if any(role.builtin or role.is_global != is_global for role in roles):
        _complain_of_roles("has an unassignable role.", violations)


def _complain_of_roles(complaint: str, violations: Violations) -> None:
    violations.add_message(ROLES.name, sentence("Roles", complaint))


def _check_project(actor: Actor, membership: Membership, violations: Violations) -> None:
    if project := actor.world.projects.get(membership.project):
        if not actor.may(project.id, "manage_members"):
            violations.add(PROJECT, INVALID)
    elif not actor.is_admin:
        violations.add(PROJECT, BLANK)
    elif membership.project is not None and not violations:
        violations.add(PROJECT, INVALID)
