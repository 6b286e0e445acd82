from datetime import datetime
from typing import Annotated, Literal, get_args

from msgspec import Meta

from mockop.model.fields import ProjectId
from mockop.model.record import Address, Named, Value

Event = Literal[
    "work_package:created",
    "work_package:updated",
    "project:created",
    "project:updated",
    "time_entry:created",
    "attachment:created",
]
ReceiverUrl = Annotated[str, Meta(pattern=r"^https?://[^\s/?#]\S*$", description="an http or https address")]


class Delivery(Value, frozen=True, kw_only=True):
    """An event that waits to be sent."""

    event: Event
    # For a work package, this is the activity: a change that joins it replaces the delivery.
    about: Address
    due_at: datetime
    attempt: Annotated[int, Meta(ge=1)] = 1
    # The site's address in the request that caused it, for the absolute links in the payload.
    origin: str


class Webhook(Named, frozen=True, kw_only=True):
    kind = "webhooks"

    url: ReceiverUrl
    secret: str | None = None
    enabled: bool = True
    events: tuple[Event, ...] = get_args(Event)
    # None stands for all projects.
    projects: tuple[ProjectId, ...] | None = None
    # In seconds of real time.
    timeout: Annotated[float, Meta(gt=0, le=600)] = 10.0
    # The next one first.
    queue: tuple[Delivery, ...] = ()
    # How many deliveries a full queue has lost since the last one was sent.
    dropped: int = 0
