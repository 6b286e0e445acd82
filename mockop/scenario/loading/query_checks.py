"""Whether saved queries name filters and columns that exist. A search would drop the others silently."""

import re
from collections.abc import Iterator

from mockop.domain.actor import Actor
from mockop.domain.permissions import catalogue
from mockop.domain.search.filters import find_filter
from mockop.domain.search.names import canonical
from mockop.domain.work_package_search.columns import columns_in, find_column
from mockop.domain.work_package_search.filters import known_to
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.projects import Project
from mockop.model.world import World
from mockop.scenario.loading.rows import Row
from mockop.scenario.problems import Problem, quote, suggest


def check_queries(rows: list[Row], world: World) -> Iterator[Problem]:
    scope = _widest_scope(world)
    filters, columns = known_to(scope), columns_in(scope)
    for row in rows:
        get = row.values.get
        for name in (condition.name for condition in get("filters", ())):
            if not find_filter(filters, name) and not _is_custom_field(name, world):
                hint = suggest(name, (each.name for each in filters))
                yield Problem(row.entry.place_of("filters"), f"filters: unknown filter {quote(name)}{hint}")
        named = {
            "columns": get("columns", ()),
            "sort_by": [ordering.name for ordering in get("sort_by", ())],
            "group_by": filter(None, [get("group_by")]),
        }
        for key, name in ((key, name) for key, names in named.items() for name in names):
            if not find_column(columns, name) and not _is_custom_field(name, world):
                hint = suggest(name, (each.name for each in columns))
                yield Problem(row.entry.place_of(key), f"{key}: unknown column {quote(name)}{hint}")


def _widest_scope(world: World) -> Scope:
    """A project with every module, because a query outlives the module that it was saved for."""
    now = world.clock.now()
    modules = tuple(catalogue.MODULES)
    project = Project(id=0, name="", identifier="", modules=modules, types=(), created_at=now, updated_at=now)
    return Scope(Actor(world, world.builtin_user("system")), project)


def _is_custom_field(name: str, world: World) -> bool:
    numbered = re.fullmatch("cf_([0-9]{1,18})", canonical(name))
    return numbered is not None and int(numbered[1]) in world.custom_fields
