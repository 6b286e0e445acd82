"""Filters on the people around a work package."""

from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.permissions.roles import member_roles, with_groups
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, Test
from mockop.domain.search.record_filters import PRINCIPALS, ManyRecordsFilter, RecordFilter
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, nothing, reader
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages.attributes import ASSIGNEE
from mockop.model.records.access import Role
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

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


class GroupFilter(RecordFilter[WorkPackage]):
    """Its values stand for their users, and `*` for all groups at once."""

    operators = OPTIONAL_CHOICE

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        if condition.operator in ("*", "!*"):
            every = tuple(str(record.id) for record in actor.world.tables[self.targets[0]])
            condition = condition.replace(operator=condition.operator.removesuffix("*") or "=", values=every)
        return super().own_test(actor, condition)


def member_of_group(scope: Scope) -> WorkPackageFilter:
    return GroupFilter(
        scope.actor,
        "memberOfGroup",
        "Assignee's group",
        reader(ASSIGNEE),
        targets=("groups",),
        stands_for=lambda ids: _users_in(scope, ids),
    )


class RoleFilter(RecordFilter[WorkPackage]):
    """Named roles count in the project of the path. For `*` and `!*`, a role in any project does."""

    operators = OPTIONAL_CHOICE

    def __init__(self, scope: Scope) -> None:
        super().__init__(
            scope.actor,
            "assignedToRole",
            "Assignee's role",
            reader(ASSIGNEE),
            targets=("roles",),
            admits=_is_assignable,
            stands_for=lambda ids: _holders(scope.world, ids, scope.project),
        )

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        if condition.operator not in ("*", "!*"):
            return super().own_test(actor, condition)
        role_ids = {role.id for role in actor.world.roles if _is_assignable(role)}
        return self.one_of(set(_holders(actor.world, role_ids, None)), negated=condition.operator == "!*")


def _is_assignable(role: Role) -> bool:
    return "work_package_assigned" in role.permissions


def _holders(world: World, role_ids: set[int], project: Project | None) -> Iterable[int]:
    for each in world.memberships.where("project", project.id) if project else world.memberships:
        if any(role.id in role_ids for role in member_roles(world, each.principal, each.project)):
            yield each.principal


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
        is_negated = condition.operator == "!"
        chosen = self.chosen(condition.values)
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


def shared_with_me() -> WorkPackageFilter:
    return BooleanFilter("sharedWithMe", "Shared with me", nothing)
