"""The lists that an administrator keeps for the whole instance."""

import datetime
from typing import Annotated, Literal

from msgspec import Meta

from mockop.model.fields import StatusId
from mockop.model.record import Named, NamedAndDated


class Status(Named, frozen=True, kw_only=True):
    kind = "statuses"

    position: int
    color: str | None = None
    percent_complete: Annotated[int, Meta(ge=0, le=100)] = 0
    default: bool = False
    closed: bool = False
    read_only: bool = False
    excluded_from_totals: bool = False


class WorkPackageType(NamedAndDated, frozen=True, kw_only=True):
    kind = "types"

    position: int
    color: str | None = None
    default: bool = False
    milestone: bool = False
    backlogs: Literal["task", "story"] | None = None
    statuses: tuple[StatusId, ...]
    attribute_groups: dict[str, tuple[str, ...]] = {}


class Priority(Named, frozen=True, kw_only=True):
    kind = "priorities"

    position: int
    color: str | None = None
    default: bool = False
    active: bool = True


class TimeEntryActivity(Named, frozen=True, kw_only=True):
    kind = "time_entry_activities"

    position: int
    default: bool = False


class PhaseDefinition(NamedAndDated, frozen=True, kw_only=True):
    kind = "project_phase_definitions"

    position: int
    start_gate: str | None = None
    finish_gate: str | None = None


class NonWorkingDay(Named, frozen=True, kw_only=True):
    kind = "non_working_days"

    date: datetime.date
