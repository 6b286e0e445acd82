from datetime import date
from typing import Annotated, Literal

from msgspec import Meta, field

from mockop.model.fields import (
    OWNER,
    CategoryId,
    CustomValues,
    Hours,
    PrincipalId,
    PriorityId,
    ProjectId,
    StatusId,
    TypeId,
    UserId,
    VersionId,
    WorkPackageId,
)
from mockop.model.record import Dated, Record

RelationType = Literal["relates", "follows", "blocks", "duplicates", "includes", "requires"]
Percent = Annotated[int, Meta(ge=0, le=100)]


class WorkPackage(Dated, frozen=True, kw_only=True):
    kind = "work_packages"

    project: ProjectId
    type: TypeId
    subject: str
    description: str = ""
    status: StatusId
    priority: PriorityId
    author: UserId
    assignee: PrincipalId | None = None
    responsible: PrincipalId | None = None
    category: CategoryId | None = None
    version: VersionId | None = None
    parent: Annotated[WorkPackageId | None, OWNER] = None
    start_date: date | None = None
    due_date: date | None = None
    # In working days, both ends counted.
    duration: int | None = None
    schedule_manually: bool = True
    ignore_non_working_days: bool = False
    work: Hours | None = None
    remaining_work: Hours | None = None
    percent_complete: Percent | None = None
    total_work: Hours | None = None
    total_remaining_work: Hours | None = None
    total_percent_complete: int | None = None
    # In the backlogs module: the size of a story, and its place in its version.
    story_points: int | None = None
    position: int | None = None
    custom_fields: CustomValues = {}
    watchers: tuple[UserId, ...] = ()
    lock_version: int = 0

    @property
    def display_name(self) -> str:
        return self.subject


class Relation(Record, frozen=True, kw_only=True):
    kind = "relations"

    source: WorkPackageId = field(name="from")
    type: RelationType = "relates"
    target: WorkPackageId = field(name="to")
    lag: Annotated[int, Meta(ge=-2000, le=2000)] | None = None
    description: str | None = None
