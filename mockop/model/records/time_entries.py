from datetime import date
from typing import Annotated

from mockop.model.fields import (
    OWNER,
    CustomValues,
    Hours,
    ProjectId,
    TimeEntryActivityId,
    UserId,
    WorkPackageId,
)
from mockop.model.record import Dated


class TimeEntry(Dated, frozen=True, kw_only=True):
    kind = "time_entries"

    project: ProjectId
    work_package: Annotated[WorkPackageId | None, OWNER] = None
    user: UserId
    activity: TimeEntryActivityId | None = None
    hours: Hours | None = None
    spent_on: date
    comment: str = ""
    ongoing: bool = False
    # The start as a minute of the day, in `time_zone`.
    start_minute: int | None = None
    time_zone: str | None = None
    custom_fields: CustomValues = {}
