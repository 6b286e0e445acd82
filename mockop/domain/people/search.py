"""The filters and sort keys of the lists of users, groups and memberships."""

from collections.abc import Callable
from functools import partial
from operator import attrgetter
from typing import TypeVar, get_args

from mockop.domain.actor import Actor
from mockop.domain.identifiers import parse_id
from mockop.domain.people import access
from mockop.domain.people.memberships import all_roles, holder
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.date_filters import TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, ChoiceFilter, Filter, WordsFilter
from mockop.domain.search.id_filters import EachIdFilter, IdFilter
from mockop.domain.search.name_filters import PersonNameFilter
from mockop.domain.search.orders import BY_ID_AND_TIME, Orders
from mockop.domain.search.record_filters import PRINCIPALS, ManyRecordsFilter, RecordFilter
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.access import Membership
from mockop.model.records.people import Group, Principal, User, UserStatus
from mockop.model.world import World

T = TypeVar("T")

STATUS_NUMBERS = {status: str(number) for number, status in enumerate(get_args(UserStatus), 1)}
PRINCIPAL_TYPES = ("User", "Group", "PlaceholderUser")


def user_filters(actor: Actor) -> list[Filter[User]]:
    return [
        *_account_filters(actor, lambda user: user),
        WordsFilter("login", "Username", attrgetter("login"), operators=("=", "!", "~", "!~")),
    ]


def principal_filters(actor: Actor) -> list[Filter[Principal]]:
    is_visible = partial(access.is_visible, actor)
    return [
        *_name_filters(actor, lambda principal: principal),
        PersonNameFilter("typeahead", "Search", partial(_all_names, actor), operators=["**"]),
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
        *_project_filters(actor),
        *_mention_filters(actor),
    ]


def _project_filters(actor: Actor) -> list[Filter[Principal]]:
    """Nothing is shared here, so only members have access to anything in a project."""
    in_projects = partial(
        ManyRecordsFilter[Principal],
        actor,
        value=partial(access.projects_of, actor.world),
        targets=("projects",),
        operators=OPTIONAL_CHOICE,
    )
    return [
        in_projects("membership", "Member", admits=attrgetter("active"), aliases=("member",)),
        in_projects(
            "accessToAnythingInProject",
            "Access to anything in project",
            admits=lambda project: actor.may(project.id, "view_project"),
        ),
    ]


def _mention_filters(actor: Actor) -> list[Filter[Principal]]:
    """Their values are work packages, which stand for their projects."""
    world = actor.world

    def with_internal_comments(principal: Principal) -> list[int | None]:
        return [
            membership.project
            for membership in world.memberships.where("principal", principal.id)
            if any("view_internal_comments" in role.permissions for role in all_roles(world, membership))
        ]

    on_work_packages = partial(
        ManyRecordsFilter[Principal],
        actor,
        targets=("work_packages",),
        admits=partial(work_packages.is_visible, actor),
        stands_for=lambda ids: [world.work_packages[id].project for id in ids],
        operators=("=", "!"),
    )
    return [
        on_work_packages("mentionableOnWorkPackage", "Mentionable", partial(access.projects_of, world)),
        on_work_packages("internalMentionableOnWorkPackage", "Internal mentionable", with_internal_comments),
    ]


def membership_filters(actor: Actor) -> list[Filter[Membership]]:
    world = actor.world
    return [
        *_account_filters(actor, partial(holder, world)),
        IdFilter("project", "Project", attrgetter("project"), operators=OPTIONAL_CHOICE),
        RecordFilter(
            actor,
            "principal",
            "User or group",
            attrgetter("principal"),
            targets=PRINCIPALS,
            admits=lambda principal: _status(principal) != "locked" and access.is_visible(actor, principal),
            operators=OPTIONAL_CHOICE,
        ),
        ChoiceFilter(
            "principalType",
            "Principal type",
            lambda membership: type(holder(world, membership)).__name__,
            allows=lambda value: value in PRINCIPAL_TYPES,
        ),
        EachIdFilter(
            "role",
            "Role",
            lambda membership: [role.id for role in all_roles(world, membership)],
            operators=OPTIONAL_CHOICE,
            allows=lambda id: parse_id(id) in world.roles,
        ),
        TimeFilter("createdAt", "Created on", attrgetter("created_at")),
        TimeFilter("updatedAt", "Updated on", attrgetter("updated_at")),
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
            "Assignee's group",
            lambda record: [group.id for group in groups.where("members", principal_of(record).id)],
            operators=OPTIONAL_CHOICE,
            targets=("groups",),
        ),
        # Failed sign-ins block nobody here.
        ChoiceFilter("blocked", "Blocked", lambda record: None, allows=lambda value: value == "blocked"),
    ]


def _name_filters(actor: Actor, principal_of: Callable[[T], Principal]) -> list[Filter[T]]:
    return [
        PersonNameFilter("name", "Name", lambda record: _searched_name(principal_of(record))),
        PersonNameFilter(
            "anyNameAttribute",
            "Name attributes",
            lambda record: _all_names(actor, principal_of(record)),
            operators=("~", "!~", "**"),
        ),
    ]


def _searched_name(principal: Principal) -> str:
    """A group has an empty first name, so `=` does not find it by its name alone."""
    return f" {principal.name}" if isinstance(principal, Group) else principal.name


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
        **dict.fromkeys(("email", "mail"), lambda membership: by_email(holder(world, membership))),
        "status": lambda membership: STATUS_NUMBERS[_status(holder(world, membership))],
    }
