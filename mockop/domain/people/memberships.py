"""Giving roles to users and groups."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.people.inheritance import following, new_membership
from mockop.domain.permissions.roles import find_membership
from mockop.model.records.access import Membership


def grant(actor: Actor, principal_id: int, project_id: int | None, role_ids: Iterable[int]) -> None:
    """Add to the principal's own roles, with no check. A group passes them on to its users."""
    membership = find_membership(actor.world, principal_id, project_id)
    membership = membership or new_membership(actor).replace(principal=principal_id, project=project_id)
    if roles := tuple(dict.fromkeys((*membership.roles, *role_ids))):
        _save(actor, membership.replace(roles=roles))


def _save(actor: Actor, membership: Membership) -> None:
    group = actor.world.groups.get(membership.principal)
    with following(actor, [membership.principal, *(group.members if group else ())], [membership.project]):
        actor.world.put(membership)
