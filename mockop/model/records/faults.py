from typing import Annotated

from msgspec import Meta

from mockop.model.fields import OWNER, UserId
from mockop.model.record import Record


class Fault(Record, frozen=True, kw_only=True):
    """Trouble that matching requests meet on purpose."""

    kind = "faults"

    method: str | None = None
    path: str = "*"
    user: Annotated[UserId | None, OWNER] = None
    status: Annotated[int, Meta(ge=400, le=599)] | None = None
    delay: Annotated[float, Meta(ge=0, le=600)] = 0
    drop: bool = False
    retry_after: Annotated[int, Meta(ge=0)] | None = None
    after: bool = False
    times: Annotated[int, Meta(ge=1)] | None = None
    rate: Annotated[float, Meta(ge=0, le=1)] = 1
    seed: int = 0
