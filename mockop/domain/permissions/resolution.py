"""The one question: which permissions does this user or group have in this project?"""

from collections.abc import Iterable

from mockop.domain.permissions import catalogue
from mockop.domain.permissions.roles import effective_roles, with_groups
from mockop.model.records.access import Switch
from mockop.model.records.people import Principal, User
from mockop.model.world import World


def permissions_of(world: World, principal_id: int, project_id: int | None) -> frozenset[str]:
    """Without a project, the global permissions. An unknown principal or project gives none."""
    memo: dict[tuple[int, int | None], frozenset[str]] = world.memo(
        "permissions",
        world.users,
        world.groups,
        world.roles,
        world.memberships,
        world.projects,
        world.permissions,
    )
    held = memo.get((principal_id, project_id))
    if held is None:
        held = memo[principal_id, project_id] = _resolve(world, principal_id, project_id)
    return held


def _resolve(world: World, principal_id: int, project_id: int | None) -> frozenset[str]:
    principal = world.principal(principal_id)
    if principal is None or _is_locked(principal):
        return frozenset()
    if project_id is None:
        return catalogue.GLOBAL & _held(world, principal, None)
    project = world.projects.get(project_id)
    if project is None or project.archived:
        return frozenset()
    return catalogue.available_with(project.modules) & _held(world, principal, project_id)


def _held(world: World, principal: Principal, project_id: int | None) -> set[str]:
    switches = [switch for switch in world.permissions if switch.project in (None, project_id)]
    held = set(catalogue.OF_ADMINS) if isinstance(principal, User) and principal.admin else set()
    for role in effective_roles(world, principal.id, project_id):
        edits = [switch for switch in switches if switch.role == role.id]
        held |= _switched({*role.permissions, *catalogue.PUBLIC}, edits)

    addressees = [None, *with_groups(world, principal.id)]
    personal = [switch for switch in switches if switch.role is None and switch.user in addressees]
    if any(switch.grant and switch.project is not None for switch in personal):
        held |= catalogue.PUBLIC
    return _switched(held, personal)


def _switched(held: set[str], switches: Iterable[Switch]) -> set[str]:
    for switch in switches:
        held = held.union(switch.grant) - catalogue.with_dependents(switch.deny)
    return held


def _is_locked(principal: Principal) -> bool:
    return isinstance(principal, User) and principal.status == "locked"


def explain_lack(world: World, user: User, project_id: int | None, wanted: tuple[str, ...]) -> str:
    """Why a user has none of these permissions, for whoever reads the log."""
    lack = f"{user.login or user.name} lacks {' or '.join(wanted)}"
    project = world.projects.get(project_id)
    if project is None:
        return lack
    lack += f" in {project.identifier}"
    if project.archived:
        return f"{lack}: the project is archived"
    if catalogue.available_with(project.modules).isdisjoint(wanted):
        module = next((name for name, held in catalogue.MODULES.items() if wanted[0] in held), None)
        return f"{lack}: the module {module} is off"
    with world.transaction(commit=False):
        for switch in world.permissions:
            world.remove(switch)
        if not _resolve(world, user.id, project_id).isdisjoint(wanted):
            return f"{lack}: a switch denies it"
    roles = ", ".join(role.name for role in effective_roles(world, user.id, project_id))
    return f"{lack} (roles: {roles or 'none'})"
