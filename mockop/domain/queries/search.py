"""The filters of the lists of queries and views."""

from collections.abc import Callable
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.projects import access as projects
from mockop.domain.queries.views import TYPE_NAMES
from mockop.domain.search.date_filters import TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, ChoiceFilter, Filter, IntegerFilter
from mockop.domain.search.record_filters import RecordFilter
from mockop.model.records.queries import Query, View


def query_filters(actor: Actor) -> list[Filter[Query]]:
    def identifier(query: Query) -> str | None:
        project = actor.world.projects.get(query.project)
        return project.identifier if project else None

    def is_visible(identifier: str) -> bool:
        project = actor.world.projects.first("identifier", identifier)
        return project is not None and projects.is_visible(actor, project)

    return [
        _project_filter(actor, lambda query: query.project),
        ChoiceFilter("projectIdentifier", "Project identifier", identifier, allows=is_visible),
        IntegerFilter("id", "Id", lambda query: query.id),
        TimeFilter("updatedAt", "Updated on", lambda query: query.updated_at),
    ]


def view_filters(actor: Actor) -> list[Filter[View]]:
    return [
        _project_filter(actor, lambda view: actor.world.queries[view.query].project),
        ChoiceFilter(
            "type",
            "Type",
            lambda view: TYPE_NAMES[view.type],
            allows=lambda name: name in TYPE_NAMES.values(),
        ),
    ]


def _project_filter(actor: Actor, value: Callable[[Any], int | None]) -> Filter[Any]:
    return RecordFilter(
        actor,
        "project",
        "Project",
        value,
        targets=("projects",),
        admits=lambda project: projects.is_visible(actor, project),
        operators=OPTIONAL_CHOICE,
    )
