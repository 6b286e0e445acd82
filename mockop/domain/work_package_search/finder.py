"""Runs a search that has no faults."""

from collections.abc import Hashable
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from mockop.domain.search.date_filters import DateFilter
from mockop.domain.search.filters import Test
from mockop.domain.work_package_search import ordering, project_filters
from mockop.domain.work_package_search.base_filters import in_projects
from mockop.domain.work_package_search.ordering import Rows
from mockop.domain.work_package_search.past import Past
from mockop.domain.work_package_search.search import Search
from mockop.domain.work_package_search.timestamps import are_historic
from mockop.model.records.work_packages import WorkPackage

MAX_REMEMBERED = 8


class Results(NamedTuple):
    rows: Rows
    # The rows by the value that they are grouped by, if they are.
    groups: dict[Any, Rows] | None


class Finder:
    """With `within`, it looks only in the projects that have these ids, whatever the query says."""

    def __init__(self, search: Search, within: set[int] | None = None) -> None:
        self.search = search
        self.actor = search.actor
        self.is_historic = are_historic(search.query.timestamps)
        self._project_ids = _project_ids(search) if within is None else _project_ids(search) & within

    def results(self) -> Results:
        """The latest ones are remembered until the next write, so that further pages cost no search."""
        if self.is_historic:
            return self._arranged(self._passing_at_any_timestamp())
        world, key = self.actor.world, self._identity()
        latest: dict[Hashable, Results] = world.broad_memo("search results")
        if key not in latest:
            if len(latest) == MAX_REMEMBERED:
                del latest[next(iter(latest))]
            latest[key] = self._arranged(self._passing(self.search.scope.work_packages(self._project_ids)))
        return latest[key]

    def passes(self, state: WorkPackage | None) -> bool:
        return state is not None and bool(self._passing([state]))

    def _identity(self) -> Hashable:
        """All that the results depend on, apart from the tables."""
        actor, query = self.actor, self.search.query
        has_dates = any(isinstance(filter, DateFilter) for filter, _ in self.search.conditions)
        asked = query.project, query.filters, query.include_subprojects, query.sort_by, query.group_by
        today = actor.now.date() if has_dates else None
        return actor.id, actor.world.settings, frozenset(self._project_ids), today, asked

    def _arranged(self, matches: Rows) -> Results:
        """Ties go by falling id."""
        rows, orders, grouping = matches[::-1], self.search.orders, self.search.grouping
        for column, direction in reversed(orders):
            rows = ordering.sort(rows, column, descending=direction == "desc")
        if grouping is None:
            return Results(rows, None)
        directions = (direction for column, direction in orders if column is grouping)
        groups = ordering.group(rows, grouping, next(directions, None))
        return Results(list(chain.from_iterable(groups.values())), groups)

    def _passing_at_any_timestamp(self) -> Rows:
        """Today's records, by whose values they are sorted."""
        scope = self.search.scope
        rows = scope.work_packages(scope.readable)
        ids: set[int] = set()
        for timestamp in set(self.search.query.timestamps):
            states = list(filter(None, map(Past(self.actor, timestamp).state_of, rows)))
            ids.update(state.id for state in self._passing(states))
        return [row for row in rows if row.id in ids]

    def _passing(self, rows: Rows) -> Rows:
        for test in self._tests:
            rows = list(filter(test, rows))
        return rows

    @cached_property
    def _tests(self) -> list[Test[WorkPackage]]:
        tests = [filter.test(self.actor, condition) for filter, condition in self.search.conditions if filter]
        # Today's rows are taken from the right projects, but past states may lie in any.
        return [in_projects(self._project_ids), *tests] if self.is_historic else tests


def _project_ids(search: Search) -> set[int]:
    scope = search.scope
    if scope.project is None or any(use.name in project_filters.NAMES for _, use in search.conditions):
        return scope.readable
    below = scope.subproject_ids if search.query.include_subprojects else set()
    return scope.readable & {scope.project.id, *below}
