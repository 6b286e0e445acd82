from typing import Annotated, Any

from mockop.model.fields import OWNER, ProjectId, Ref, UserId
from mockop.model.record import Dated, Record


class Grid(Dated, frozen=True, kw_only=True):
    """The layout of a user's own page, or of a project's overview."""

    kind = "grids"

    user: Annotated[UserId | None, OWNER] = None
    project: Annotated[ProjectId | None, OWNER] = None
    name: str | None = None
    rows: int
    columns: int
    options: dict[str, Any] = {}


class Widget(Record, frozen=True, kw_only=True):
    kind = "widgets"

    grid: Annotated[int, Ref(("grids",))]
    identifier: str
    start_row: int
    end_row: int
    start_column: int
    end_column: int
    options: dict[str, Any] = {}
