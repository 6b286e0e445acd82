"""Who hears of an activity, and why."""

from collections.abc import Iterable, Iterator

from mockop.domain.activities import journal
from mockop.domain.activities.access import permission_to_see
from mockop.domain.activities.changes import is_retracted
from mockop.domain.notifications import mentions
from mockop.domain.permissions.resolution import permissions_of
from mockop.model.record import Address
from mockop.model.records.activities import Activity
from mockop.model.records.notifications import Reason
from mockop.model.records.people import User
from mockop.model.records.preferences import NotificationSetting
from mockop.model.world import World

# The switch in the preferences for each reason. Those of the second kind need no part in the work package.
PERSONAL: dict[Reason, str] = {
    "mentioned": "mentioned",
    "assigned": "assignee",
    "responsible": "responsible",
    "watched": "watched",
}
SUBSCRIBED: dict[Reason, str] = {
    "commented": "work_package_commented",
    "created": "work_package_created",
    "processed": "work_package_processed",
    "prioritized": "work_package_prioritized",
    "scheduled": "work_package_scheduled",
}
SWITCHES = PERSONAL | SUBSCRIBED


def recipients(world: World, activity: Activity) -> dict[int, Reason]:
    """Each user's id with the first reason that applies to them."""
    if is_retracted(world, activity):
        return {}
    project_id = world.work_packages[activity.work_package].project
    needed = {"view_work_packages", permission_to_see(activity)}
    found: dict[int, Reason] = {}
    for reason, user_ids in _candidates(world, activity):
        for id in user_ids:
            is_wanted = _wants(world.users[id], project_id, reason)
            if is_wanted and needed <= permissions_of(world, id, project_id):
                found.setdefault(id, reason)
    return found


def _candidates(world: World, activity: Activity) -> Iterator[tuple[Reason, Iterable[int]]]:
    """By rank of the reason. The author is one only by naming themselves."""

    def others(principal_ids: Iterable[int | None]) -> list[int]:
        return [id for id in _users(world, principal_ids) if id != activity.author]

    named = _mentioned(world, activity)
    yield "mentioned", [each.id for each in named if each.kind == "users"]
    yield "mentioned", others(each.id for each in named)
    yield "assigned", others([activity.state.assignee])
    yield "responsible", others([activity.state.responsible])
    yield "watched", others(world.work_packages[activity.work_package].watchers)
    for reason in _events(world, activity):
        yield reason, others(_subscribers(world))


def _mentioned(world: World, activity: Activity) -> list[Address]:
    before, state = journal.previous(world, activity), activity.state
    return [
        *mentions.added(world, "", activity.text),
        *mentions.added(world, before.state.description if before else "", state.description),
        *mentions.added(world, before.state.subject if before else "", state.subject),
    ]


def _events(world: World, activity: Activity) -> Iterator[Reason]:
    if activity.text:
        yield "commented"
    before = journal.previous(world, activity)
    if before is None:
        yield "created"
        return
    old, new = before.state, activity.state
    if old.status != new.status:
        yield "processed"
    if old.priority != new.priority:
        yield "prioritized"
    if (old.start_date, old.due_date) != (new.start_date, new.due_date):
        yield "scheduled"


def _users(world: World, principal_ids: Iterable[int | None]) -> Iterator[int]:
    """A group stands for its members."""
    for id in principal_ids:
        if group := world.groups.get(id):
            yield from group.members
        elif user := world.users.get(id):
            yield user.id


def _subscribers(world: World) -> list[int]:
    """The few users who have asked, in any project, to hear of work in which they have no part."""
    memo: dict[str, list[int]] = world.memo("subscribers", world.users)
    if not memo:
        memo["ids"] = [
            user.id for user in world.users if any(map(_subscribes, user.preferences.notifications))
        ]
    return memo["ids"]


def _subscribes(setting: NotificationSetting) -> bool:
    return any(getattr(setting, switch) for switch in SUBSCRIBED.values())


def _wants(user: User, project_id: int, reason: Reason) -> bool:
    """An entry for the project replaces the global one."""
    settings = {setting.project: setting for setting in user.preferences.notifications}
    setting = settings.get(project_id) or settings.get(None)
    return not user.builtin and setting is not None and getattr(setting, SWITCHES[reason])
