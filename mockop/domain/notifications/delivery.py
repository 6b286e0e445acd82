"""Turns the activities that a request has written into notifications."""

from collections.abc import Mapping, Sequence

from mockop.domain.actor import Actor
from mockop.domain.notifications.recipients import recipients
from mockop.model.records.activities import Activity
from mockop.model.records.notifications import Notification, Reason
from mockop.model.records.people import Principal
from mockop.model.store import Change


def announce(actor: Actor, changes: Sequence[Change], *, quietly: bool = False) -> None:
    """A quiet change notifies nobody, and withdraws the notifications of an activity that it joins."""
    for activity in written_activities(changes):
        _deliver(actor, activity, {} if quietly else recipients(actor.world, activity))


def written_activities(changes: Sequence[Change]) -> list[Activity]:
    """The activities that are new or say something new."""
    if any(isinstance(before, Principal) and after is None for _, before, after in changes):
        # Deleting a user or group rewrites history, which is no news.
        return []
    return [
        after
        for _, before, after in changes
        if isinstance(after, Activity)
        and not (isinstance(before, Activity) and _substance(before) == _substance(after))
    ]


def _substance(activity: Activity) -> tuple[object, ...]:
    return activity.text, activity.state, activity.attached, activity.linked


def _deliver(actor: Actor, activity: Activity, reasons: Mapping[int, Reason]) -> None:
    """An activity gives a user one notification, however often it is joined or edited."""
    world = actor.world
    earlier = {each.recipient: each for each in world.notifications.where("activity", activity.id)}
    for user_id, notification in earlier.items():
        if user_id not in reasons:
            world.delete(notification)
    for user_id, reason in reasons.items():
        notification = earlier.get(user_id) or Notification(
            id=world.next_id("notifications"),
            recipient=user_id,
            work_package=activity.work_package,
            reason=reason,
            actor=activity.author,
            activity=activity.id,
            created_at=actor.now,
            updated_at=actor.now,
        )
        actor.touch(notification.replace(reason=reason, read=False))
