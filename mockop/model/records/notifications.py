from datetime import datetime
from typing import Annotated, Literal

from mockop.model.fields import OWNER, ActivityId, ReminderId, UserId, WorkPackageId
from mockop.model.record import Dated

Reason = Literal[
    "mentioned",
    "assigned",
    "responsible",
    "watched",
    "subscribed",
    "commented",
    "created",
    "processed",
    "prioritized",
    "scheduled",
    "shared",
    "reminder",
]


class Notification(Dated, frozen=True, kw_only=True):
    kind = "notifications"

    recipient: UserId
    work_package: WorkPackageId
    reason: Reason
    actor: UserId | None = None
    activity: Annotated[ActivityId | None, OWNER] = None
    reminder: Annotated[ReminderId | None, OWNER] = None
    read: bool = False


class Reminder(Dated, frozen=True, kw_only=True):
    kind = "reminders"

    work_package: WorkPackageId
    creator: UserId
    remind_at: datetime
    note: str | None = None
    fired: bool = False
