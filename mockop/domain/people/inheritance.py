"""What follows when roles come and go.

Inherited roles are not stored: they are read from the groups. But whoever holds a role has a membership.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import product

from mockop.domain.actor import Actor
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.permissions.roles import find_membership, with_groups
from mockop.model.records.access import Membership
from mockop.model.records.people import Group
from mockop.model.world import World

# Each role that a principal holds, with the id of the user or group that it was given to.
Holdings = set[tuple[int, int]]


@contextmanager
def following(
    actor: Actor, principal_ids: Iterable[int], project_ids: Iterable[int | None]
) -> Iterator[None]:
    """Bring the memberships of these principals in these projects in line with what the block changes."""
    world = actor.world
    before = {place: _holdings(world, *place) for place in product(principal_ids, project_ids)}
    yield
    for (principal_id, project_id), held in before.items():
        holds = _holdings(world, principal_id, project_id)
        if holds != held:
            _keep_membership(actor, principal_id, project_id, is_needed=bool(holds))
        if project_id is not None and held - holds:
            _withdraw(world, principal_id, project_id)


def places_of(world: World, group: Group) -> list[int | None]:
    """The projects in which a group passes roles on. None stands for its global roles."""
    return [membership.project for membership in world.memberships.where("principal", group.id)]


def inherited_roles(world: World, principal_id: int, project_id: int | None) -> set[int]:
    return {role for role, source in _holdings(world, principal_id, project_id) if source != principal_id}


def _holdings(world: World, principal_id: int, project_id: int | None) -> Holdings:
    memberships = (find_membership(world, id, project_id) for id in with_groups(world, principal_id))
    return {(role, each.principal) for each in memberships if each for role in each.roles}


def _keep_membership(actor: Actor, principal_id: int, project_id: int | None, *, is_needed: bool) -> None:
    world = actor.world
    membership = find_membership(world, principal_id, project_id)
    if is_needed:
        membership = membership or new_membership(actor).replace(principal=principal_id, project=project_id)
        actor.touch(membership)
    elif membership:
        world.delete(membership)


def new_membership(actor: Actor) -> Membership:
    id = actor.world.next_id("memberships")
    return Membership(id=id, principal=UNKNOWN, created_at=actor.now, updated_at=actor.now)


def _withdraw(world: World, principal_id: int, project_id: int) -> None:
    """Take away what the remaining roles do not allow."""
    permissions = permissions_of(world, principal_id, project_id)
    if "view_work_packages" not in permissions:
        for work_package in world.work_packages.where("watchers", principal_id):
            if work_package.project == project_id:
                rest = tuple(id for id in work_package.watchers if id != principal_id)
                world.put(work_package.replace(watchers=rest))
    if "work_package_assigned" not in permissions:
        for category in world.categories.where("default_assignee", principal_id):
            if category.project == project_id:
                world.put(category.replace(default_assignee=None))
