from typing import Literal, get_args

from mockop.model.fields import ProjectId
from mockop.model.record import Named

Event = Literal[
    "work_package:created",
    "work_package:updated",
    "project:created",
    "project:updated",
    "time_entry:created",
    "attachment:created",
]


class Webhook(Named, frozen=True, kw_only=True):
    kind = "webhooks"

    url: str
    secret: str | None = None
    enabled: bool = True
    events: tuple[Event, ...] = get_args(Event)
    # None stands for all projects.
    projects: tuple[ProjectId, ...] | None = None
