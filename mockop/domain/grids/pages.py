"""The two kinds of page: their default layout, and the widgets that they take."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.identifiers import UNKNOWN
from mockop.model.records.grids import Grid, Widget

VIEW = ("view_work_packages",)


class PageKind(NamedTuple):
    rows: int
    columns: int
    default_widgets: tuple[Widget, ...]
    # Each widget, and all the permissions that it takes.
    offered: Mapping[str, tuple[str, ...]]


def _widget(identifier: str, rows: tuple[int, int], columns: tuple[int, int], **options: Any) -> Widget:
    return Widget(
        id=UNKNOWN,
        grid=UNKNOWN,
        identifier=identifier,
        start_row=rows[0],
        end_row=rows[1],
        start_column=columns[0],
        end_column=columns[1],
        options=options,
    )


def _open_and_mine(role: str) -> dict[str, object]:
    is_open = '{"status":{"operator":"o","values":[]}}'
    is_mine = '{"' + role + '":{"operator":"=","values":["me"]}}'
    return {"columns[]": ["id", "project", "type", "subject"], "filters": f"[{is_open},{is_mine}]"}


NO_PAGE = PageKind(4, 5, (), {})

MY_PAGE = PageKind(
    rows=1,
    columns=2,
    default_widgets=(
        _widget(
            "work_packages_assigned",
            (1, 2),
            (1, 2),
            name="Work packages assigned to me",
            queryProps=_open_and_mine("assigned_to"),
        ),
        _widget(
            "work_packages_created",
            (1, 2),
            (2, 3),
            name="Work packages created by me",
            queryProps=_open_and_mine("author"),
        ),
    ),
    offered={
        "custom_text": ("view_project",),
        "documents": (),
        "work_packages_assigned": (),
        "work_packages_accountable": (),
        "work_packages_watched": (),
        "work_packages_created": (),
        "work_packages_calendar": (),
        "work_packages_table": ("save_queries",),
        "time_entries_current_user": (),
        "project_favorites": (),
        "news": (),
    },
)

OVERVIEW = PageKind(
    rows=3,
    columns=2,
    default_widgets=(
        _widget("project_description", (1, 3), (1, 2), name="Project description"),
        _widget("project_status", (1, 2), (2, 3), name="Project status"),
        _widget("work_packages_overview", (3, 4), (1, 3), name="Work packages overview"),
        _widget("members", (2, 3), (2, 3), name="Members"),
    ),
    offered={
        "custom_text": (),
        "documents": ("view_documents",),
        "work_packages_calendar": VIEW,
        "work_packages_table": ("save_queries", "manage_public_queries"),
        "news": ("view_news",),
        "work_packages_graph": ("save_queries", "manage_public_queries"),
        "project_description": (),
        "project_status": (),
        "subprojects": (),
        "work_packages_overview": VIEW,
        "time_entries_list": (),
        "members": ("view_members",),
    },
)


def kind_of(grid: Grid) -> PageKind:
    if grid.project is not None:
        return OVERVIEW
    return NO_PAGE if grid.user is None else MY_PAGE


def allowed_widgets(actor: Actor, grid: Grid) -> list[str]:
    def holds(permission: str) -> bool:
        return actor.may_anywhere(permission) if grid.project is None else actor.may(grid.project, permission)

    return [name for name, permissions in kind_of(grid).offered.items() if all(map(holds, permissions))]
