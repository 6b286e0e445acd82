"""Creating and changing grids."""

from collections.abc import Sequence
from typing import NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, apply
from mockop.domain.grids import access, pages
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.violations import (
    BLANK,
    NOT_ALLOWED,
    NOT_AN_INTEGER,
    TAKEN,
    UNCHANGEABLE,
    Draft,
    Violations,
)
from mockop.model.records.grids import Grid, Widget

ROWS = Attribute("rowCount", "Number of rows", Format.INTEGER, "rows", required=True)
COLUMNS = Attribute("columnCount", "Number of columns", Format.INTEGER, "columns", required=True)
NAME = Attribute("name", "Name", required=True)
OPTIONS = Attribute("options", "Options", required=True, schema_type="JSON")
SCOPE = Attribute("scope", "Scope", Format.LINK, required=True, schema_type="Href")
WIDGETS = Attribute("widgets", "Widgets", Format.LINK, many=True, required=True, schema_type="GridWidget")


class Layout(NamedTuple):
    """A grid with its widgets. What is still to be saved has the id UNKNOWN."""

    grid: Grid
    widgets: Sequence[Widget]


def layout_of(actor: Actor, grid: Grid) -> Layout:
    return Layout(grid, actor.world.widgets.where("grid", grid.id))


def default_layout(actor: Actor, scope: str | None) -> Layout:
    grid = Grid(id=UNKNOWN, rows=0, columns=0, created_at=actor.now, updated_at=actor.now)
    scopes = access.open_scopes(actor)
    if scope in scopes:
        project = scopes[scope]
        grid = grid.replace(project=project.id) if project else grid.replace(user=actor.id)
    kind = pages.kind_of(grid)
    allowed = pages.allowed_widgets(actor, grid)
    widgets = [widget for widget in kind.default_widgets if widget.identifier in allowed]
    return Layout(grid.replace(rows=kind.rows, columns=kind.columns), widgets)


def draft(actor: Actor, before: Layout, changes: Changes) -> Draft[Layout]:
    """`changes` holds the whole new list of widgets, if it has WIDGETS at all."""
    fields = {attribute: value for attribute, value in changes.items() if attribute not in (WIDGETS, SCOPE)}
    layout = Layout(apply(before.grid, fields), changes.get(WIDGETS, before.widgets))
    grid = layout.grid
    violations = Violations()
    for count in (ROWS, COLUMNS):
        if count.of(grid) is None:
            violations.add(count, BLANK)
        elif not isinstance(count.of(grid), int):
            violations.add(count, NOT_AN_INTEGER)
        elif count.of(grid) < 1:
            violations.add(count, "must be greater than {count}.", count=0)
    _check_scope(actor, grid, changes, violations)
    _check_widgets(actor, before, layout, violations)
    if grid.id == UNKNOWN and grid.project is not None and actor.world.grids.where("project", grid.project):
        violations.add(SCOPE, TAKEN)
    if grid.project is not None and not access.may_change(actor, grid):
        _check_is_default(layout, violations)
    return Draft(layout, violations)


def _check_is_default(layout: Layout, violations: Violations) -> None:
    """Whoever sees a project may make its overview, but only as it comes by default."""
    for count in (ROWS, COLUMNS):
        if count.of(layout.grid) != count.of(pages.OVERVIEW):
            violations.add(count, UNCHANGEABLE)
    for widget in layout.widgets:
        if widget not in pages.OVERVIEW.default_widgets:
            violations.add(WIDGETS, UNCHANGEABLE)


def _check_scope(actor: Actor, grid: Grid, changes: Changes, violations: Violations) -> None:
    scope = access.scope_of(actor.world, grid)
    if scope is None:
        violations.add(SCOPE, NOT_ALLOWED)
    elif changes.get(SCOPE, scope) != scope:
        violations.add_read_only(SCOPE)


def _check_widgets(actor: Actor, before: Layout, layout: Layout, violations: Violations) -> None:
    allowed = {*pages.allowed_widgets(actor, layout.grid), *(widget.identifier for widget in before.widgets)}
    for widget in layout.widgets:
        if widget.identifier not in allowed:
            violations.add(WIDGETS, NOT_ALLOWED)
    for widget in layout.widgets:
        if any(other is not widget and _overlap(widget, other) for other in layout.widgets):
            violations.add(WIDGETS, "overlap.")
    for widget in layout.widgets:
        if not _is_inside(widget, layout.grid):
            violations.add(WIDGETS, "is outside of the grid.")
    for widget in layout.widgets:
        if widget.end_row <= widget.start_row or widget.end_column <= widget.start_column:
            violations.add(WIDGETS, "end value needs to be larger than the start value.")


def _overlap(one: Widget, other: Widget) -> bool:
    rows = one.start_row < other.end_row and other.start_row < one.end_row
    return rows and one.start_column < other.end_column and other.start_column < one.end_column


def _is_inside(widget: Widget, grid: Grid) -> bool:
    if not (isinstance(grid.rows, int) and isinstance(grid.columns, int)):
        return True
    starts_inside = min(widget.start_row, widget.start_column) >= 1
    return starts_inside and widget.end_row <= grid.rows + 1 and widget.end_column <= grid.columns + 1


def save(actor: Actor, layout: Layout) -> Grid:
    world = actor.world
    grid = actor.touch(layout.grid.replace(id=layout.grid.id or world.next_id("grids")))
    known = {widget.id: widget for widget in world.widgets.where("grid", grid.id)}
    for widget in layout.widgets:
        id = widget.id if known.pop(widget.id, None) else world.next_id("widgets")
        world.put(widget.replace(id=id, grid=grid.id))
    for dropped in known.values():
        world.delete(dropped)
    return grid
