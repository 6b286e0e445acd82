from typing import Annotated, Literal

from msgspec import Meta

from mockop.model.fields import OWNER, UserId
from mockop.model.record import Record

Method = Literal["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "*"]
PathPattern = Annotated[
    str, Meta(pattern=r"^[/*][^?]*$", description="a path without a query, such as /api/v3/*/attachments")
]
Count = Annotated[int, Meta(ge=0, le=2**31)]


class Fault(Record, frozen=True, kw_only=True):
    """Trouble that matching requests meet on purpose."""

    kind = "faults"

    method: Method | None = None
    path: PathPattern = "*"
    user: Annotated[UserId | None, OWNER] = None
    status: Annotated[int, Meta(ge=400, le=599)] | None = None
    message: str | None = None
    delay: Annotated[float, Meta(ge=0, le=600)] = 0
    drop: bool = False
    retry_after: Count | None = None
    after: bool = False
    # How often it will still strike.
    times: Annotated[int, Meta(ge=1)] | None = None
    rate: Annotated[float, Meta(ge=0, le=1)] = 1
    seed: int = 0
    # How many requests the rate has decided on, so that a snapshot or a dump goes on where it was.
    draws: Count = 0
