"""Filters on the people around a work package."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.permissions.roles import member_roles, with_groups
from mockop.domain.search.filters import OPTIONAL_CHOICE, Test
from mockop.domain.search.record_filters import ManyRecordsFilter, RecordFilter
from mockop.domain.work_package_search.kinds import WorkPackageFilter, nothing, reader
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages.attributes import ASSIGNEE
from mockop.model.records.access import Role
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage

PRINCIPALS = ("users", "groups")
SEE_WATCHERS = "view_work_package_watchers"


def assignee_or_group(scope: Scope) -> WorkPackageFilter:
    def with_groups_and_users(ids: set[int]) -> Iterable[int]:
        return [*(each for id in ids for each in with_groups(scope.world, id)), *_users_in(scope, ids)]

    return RecordFilter(
        scope.actor,
        "assigneeOrGroup",
        "Assignee or belonging group",
        reader(ASSIGNEE),
        targets=PRINCIPALS,
        admits=scope.admits_principal,
        stands_for=with_groups_and_users,
        operators=OPTIONAL_CHOICE,
    )


def _users_in(scope: Scope, ids: set[int]) -> list[int]:
    return [user for group in map(scope.world.groups.get, ids) if group for user in group.members]


class AssigneeAmongFilter(RecordFilter[WorkPackage]):
    """Its values stand for assignees, and `*` for all of its values at once."""

    operators = OPTIONAL_CHOICE

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        if condition.operator in ("*", "!*"):
            every = tuple(str(record.id) for record in actor.world.tables[self.targets[0]])
            condition = condition.replace(operator=condition.operator.removesuffix("*") or "=", values=every)
        return super().own_test(actor, condition)


def member_of_group(scope: Scope) -> WorkPackageFilter:
    return AssigneeAmongFilter(
        scope.actor,
        "memberOfGroup",
        "Assignee's group",
        reader(ASSIGNEE),
        targets=("groups",),
        stands_for=lambda ids: _users_in(scope, ids),
    )


def assigned_to_role(scope: Scope) -> WorkPackageFilter:
    world = scope.world

    def holders(role_ids: set[int]) -> Iterable[int]:
        memberships = (
            world.memberships.where("project", scope.project.id) if scope.project else world.memberships
        )
        for each in memberships:
            if any(role.id in role_ids for role in member_roles(world, each.principal, each.project)):
                yield each.principal

    def is_assignable(role: Role) -> bool:
        return not (role.builtin or role.is_global) and "work_package_assigned" in role.permissions

    return AssigneeAmongFilter(
        scope.actor,
        "assignedToRole",
        "Assignee's role",
        reader(ASSIGNEE),
        targets=("roles",),
        admits=is_assignable,
        stands_for=holders,
    )


class WatcherFilter(ManyRecordsFilter[WorkPackage]):
    """One's own watching always counts, and that of others where the user may see watchers."""

    operators = ("=", "!")

    def __init__(self, scope: Scope) -> None:
        actor, today = scope.actor, scope.world.work_packages
        super().__init__(
            actor,
            "watcher",
            "Watcher",
            # History does not say who watched.
            lambda work_package: today[work_package.id].watchers,
            targets=("users",),
            admits=lambda user: scope.may(SEE_WATCHERS) and scope.admits_principal(user),
        )
        self.scope = scope

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        is_negated, chosen = condition.operator == "!", self.chosen(condition.values)
        shown = self.scope.project_ids_with(SEE_WATCHERS)
        by_anyone = self.one_of(chosen, negated=is_negated)
        by_oneself = self.one_of({actor.id}, negated=is_negated) if actor.id in chosen else nothing
        return lambda each: by_anyone(each) if each.project in shown else by_oneself(each)


def shared_with_user(scope: Scope) -> WorkPackageFilter:
    """mockop shares no work packages, so this finds none."""
    return RecordFilter(
        scope.actor,
        "sharedWithUser",
        "Shared with users",
        lambda work_package: None,
        targets=PRINCIPALS,
        admits=scope.admits_principal,
        operators=("=", "&=", "*"),
        among=nothing,
    )
