"""The filters and sort keys of the lists of users, groups, memberships and roles."""

from collections.abc import Callable
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar, get_args

from mockop.domain.actor import Actor
from mockop.domain.people import access
from mockop.domain.people.memberships import all_roles, holder
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.date_filters import TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, ChoiceFilter, Filter, TextFilter
from mockop.domain.search.orders import Orders
from mockop.domain.search.record_filters import ManyRecordsFilter, RecordFilter
from mockop.model.records.access import Membership, Role
from mockop.model.records.people import Group, Principal, User, UserStatus
from mockop.model.world import World

T = TypeVar("T")

STATUS_NUMBERS = {status: str(number) for number, status in enumerate(get_args(UserStatus), 1)}
PRINCIPALS = ("users", "groups")
PRINCIPAL_TYPES = ("User", "Group", "PlaceholderUser")
BY_ID_AND_TIME: Orders[Any] = {name: attrgetter(name) for name in ("id", "created_at", "updated_at")}


def user_filters(actor: Actor) -> list[Filter[User]]:
    return [
        *_account_filters(actor, lambda user: user),
        TextFilter("login", "Username", attrgetter("login")),
    ]


def principal_filters(actor: Actor) -> list[Filter[Principal]]:
    is_visible = partial(access.is_visible, actor)
    return [
        *_name_filters(actor, lambda principal: principal),
        TextFilter("typeahead", "Search", partial(_all_names, actor), operators=["**"]),
        RecordFilter(actor, "id", "Id", attrgetter("id"), targets=PRINCIPALS, admits=is_visible),
        ChoiceFilter(
            "type",
            "Type",
            lambda principal: type(principal).__name__,
            allows=lambda value: value in PRINCIPAL_TYPES,
        ),
        ChoiceFilter(
            "status",
            "Status",
            lambda principal: STATUS_NUMBERS[_status(principal)],
            allows=lambda value: value in STATUS_NUMBERS.values(),
        ),
        ManyRecordsFilter(
            actor,
            "member",
            "Member",
            partial(access.projects_of, actor.world),
            targets=("projects",),
            admits=lambda project: not project.archived,
            operators=OPTIONAL_CHOICE,
            # Nothing is shared here, so only members have access.
            aliases=("access_to_anything_in_project",),
        ),
    ]


def membership_filters(actor: Actor) -> list[Filter[Membership]]:
    world = actor.world
    return [
        *_account_filters(actor, partial(holder, world)),
        ChoiceFilter("project", "Project", attrgetter("project"), operators=OPTIONAL_CHOICE),
        RecordFilter(
            actor,
            "principal",
            "User or group",
            attrgetter("principal"),
            targets=PRINCIPALS,
            admits=lambda principal: _status(principal) != "locked" and access.is_visible(actor, principal),
            operators=OPTIONAL_CHOICE,
        ),
        ManyRecordsFilter(
            actor,
            "role",
            "Role",
            lambda membership: [role.id for role in all_roles(world, membership)],
            targets=("roles",),
            operators=OPTIONAL_CHOICE,
        ),
        TimeFilter("createdAt", "Created on", attrgetter("created_at")),
        TimeFilter("updatedAt", "Updated on", attrgetter("updated_at")),
    ]


def role_filters() -> list[Filter[Role]]:
    def unit(role: Role) -> str | None:
        if role.is_global:
            return "system"
        return None if role.builtin else "project"

    return [
        ChoiceFilter("unit", "Unit", unit, allows=lambda value: value in ("project", "system")),
        BooleanFilter("grantable", "Grantable", lambda role: not role.builtin),
        BooleanFilter(
            "allowsBecomingAssignee",
            "Allows becoming assignee",
            lambda role: "work_package_assigned" in role.permissions,
        ),
    ]


def _account_filters(actor: Actor, principal_of: Callable[[T], Principal]) -> list[Filter[T]]:
    """Those that users and memberships share."""
    groups = actor.world.groups
    return [
        *_name_filters(actor, principal_of),
        ChoiceFilter(
            "status",
            "Status",
            lambda record: _status(principal_of(record)),
            allows=lambda value: value in STATUS_NUMBERS,
        ),
        ManyRecordsFilter(
            actor,
            "group",
            "Group",
            lambda record: [group.id for group in groups.where("members", principal_of(record).id)],
            operators=OPTIONAL_CHOICE,
            targets=("groups",),
        ),
        # Failed sign-ins block nobody here.
        ChoiceFilter("blocked", "Blocked", lambda record: None, allows=lambda value: value == "blocked"),
    ]


def _name_filters(actor: Actor, principal_of: Callable[[T], Principal]) -> list[Filter[T]]:
    return [
        TextFilter("name", "Name", lambda record: principal_of(record).name),
        TextFilter(
            "anyNameAttribute",
            "Any name attribute",
            lambda record: _all_names(actor, principal_of(record)),
            operators=("~", "!~", "**"),
        ),
    ]


def _all_names(actor: Actor, principal: Principal) -> str:
    if isinstance(principal, Group):
        return principal.name
    names = [principal.name, principal.last_name, principal.first_name, principal.login]
    return " ".join([*names, principal.email] if actor.may_globally("view_user_email") else names)


def _status(principal: Principal) -> UserStatus:
    return principal.status if isinstance(principal, User) else "active"


def _by_text(field: str) -> Callable[[Principal], tuple[str, str] | None]:
    """A group lacks most fields, and then comes last."""
    return lambda principal: (
        alphabetical(getattr(principal, field).lower()) if hasattr(principal, field) else None
    )


PRINCIPAL_ORDERS: Orders[Principal] = {"name": _by_text("name")}
GROUP_ORDERS: Orders[Group] = BY_ID_AND_TIME
USER_ORDERS: Orders[User] = {
    "id": attrgetter("id"),
    "name": _by_text("name"),
    "login": _by_text("login"),
    "firstname": _by_text("first_name"),
    "lastname": _by_text("last_name"),
    "mail": _by_text("email"),
}


def membership_orders(world: World) -> Orders[Membership]:
    by_name, by_email = _by_text("name"), _by_text("email")
    return {
        **BY_ID_AND_TIME,
        "name": lambda membership: by_name(holder(world, membership)),
        "email": lambda membership: by_email(holder(world, membership)),
        "status": lambda membership: STATUS_NUMBERS[_status(holder(world, membership))],
    }
