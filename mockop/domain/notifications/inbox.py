"""A user's own notifications: finding, searching and marking them."""

from collections.abc import Iterable
from operator import attrgetter

from mockop.domain.activities import access as activities
from mockop.domain.actor import Actor
from mockop.domain.errors import forbidden, found, not_found
from mockop.domain.identifiers import parse_id
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, ChoiceFilter, Filter, IntegerFilter
from mockop.domain.search.orders import BY_ID_AND_TIME, Orders
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.notifications import Notification, Reason
from mockop.model.records.projects import Project
from mockop.model.world import World

# Reasons sort by these numbers, which are not their rank among each other.
REASON_NUMBERS: dict[Reason, int] = {
    "mentioned": 0,
    "assigned": 1,
    "watched": 2,
    "subscribed": 3,
    "commented": 4,
    "created": 5,
    "processed": 6,
    "prioritized": 7,
    "scheduled": 8,
    "responsible": 9,
    "shared": 12,
    "reminder": 13,
}


def require_login(actor: Actor) -> None:
    if actor.is_visitor:
        raise forbidden("a visitor has no notifications or reminders")


def project_of(world: World, notification: Notification) -> Project:
    return world.projects[world.work_packages[notification.work_package].project]


def is_visible(actor: Actor, notification: Notification | None) -> bool:
    """Only to its recipient, and only while they see what it is about."""
    if notification is None or notification.recipient != actor.id:
        return False
    if activity := actor.world.activities.get(notification.activity):
        return activities.is_visible(actor, activity)
    return work_packages.get_visible(actor, notification.work_package) is not None


def find_visible(actor: Actor, id: int) -> Notification:
    require_login(actor)
    notification = found(actor.world.notifications.get(id), f"notification {id}")
    if not is_visible(actor, notification):
        raise not_found(f"notification {id} is someone else's, or about something that is hidden by now")
    return notification


def all_visible(actor: Actor) -> list[Notification]:
    require_login(actor)
    return [
        each for each in actor.world.notifications.where("recipient", actor.id) if is_visible(actor, each)
    ]


def mark(actor: Actor, notifications: Iterable[Notification], *, read: bool) -> None:
    for notification in notifications:
        actor.touch(notification.replace(read=read))


def filters(actor: Actor) -> list[Filter[Notification]]:
    world = actor.world

    def is_own(id: str) -> bool:
        return is_visible(actor, world.notifications.get(parse_id(id)))

    def is_resource(id: str) -> bool:
        return work_packages.get_visible(actor, parse_id(id)) is not None

    def is_reason(name: str) -> bool:
        return name in REASON_NUMBERS or (name == "dateAlert" and world.settings.enterprise)

    return [
        BooleanFilter("readIan", "Read in-app", attrgetter("read")),
        ChoiceFilter("id", "Id", attrgetter("id"), allows=is_own),
        ChoiceFilter("reason", "Reason", attrgetter("reason"), allows=is_reason),
        IntegerFilter(
            "project", "Project", lambda each: project_of(world, each).id, operators=OPTIONAL_CHOICE
        ),
        ChoiceFilter("resource", "Resource", attrgetter("work_package"), allows=is_resource),
        ChoiceFilter(
            "resourceType", "Resource type", lambda each: "WorkPackage", allows="WorkPackage".__eq__
        ),
    ]


def orders(world: World) -> Orders[Notification]:
    return {
        **BY_ID_AND_TIME,
        "read_ian": attrgetter("read"),
        "reason": lambda each: REASON_NUMBERS[each.reason],
        "project": lambda each: alphabetical(project_of(world, each).name),
    }
