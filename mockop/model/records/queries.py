from typing import Annotated, Literal

from mockop.model.fields import OWNER, ProjectId, QueryId, UserId
from mockop.model.record import Dated, NamedAndDated, Value

Direction = Literal["asc", "desc"]
ViewType = Literal["work_packages_table", "gantt", "work_packages_calendar", "team_planner"]
ZoomLevel = Literal["days", "weeks", "months", "quarters", "years", "auto"]


class Condition(Value, frozen=True, kw_only=True):
    """One filter in use. It is written as the API takes it: `{name: {operator, values}}`."""

    name: str
    operator: str
    values: tuple[str, ...] = ()


class Ordering(Value, frozen=True, kw_only=True):
    """One sort key in use. It is written as the API takes it: `[name, direction]`."""

    name: str
    direction: Direction = "asc"


class Query(NamedAndDated, frozen=True, kw_only=True):
    kind = "queries"

    project: Annotated[ProjectId | None, OWNER] = None
    user: UserId
    public: bool = False
    starred: bool = False
    filters: tuple[Condition, ...] = ()
    columns: tuple[str, ...] = ()
    sort_by: tuple[Ordering, ...] = ()
    group_by: str | None = None
    sums: bool = False
    show_hierarchies: bool = False
    include_subprojects: bool = True
    timeline_visible: bool = False
    timeline_zoom_level: ZoomLevel = "auto"
    timeline_labels: dict[str, str | None] = {}
    timestamps: tuple[str, ...] = ("PT0S",)
    display_representation: str | None = None


class View(Dated, frozen=True, kw_only=True):
    kind = "views"

    query: QueryId
    type: ViewType = "work_packages_table"
