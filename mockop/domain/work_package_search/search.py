"""A query, saved or not, as it reads to one user: its filters and columns, and what is wrong with it."""

from collections.abc import Iterator
from functools import cached_property, reduce

from mockop.domain.actor import Actor
from mockop.domain.errors import combined, invalid_query
from mockop.domain.search.filters import find_filter
from mockop.domain.search.names import canonical, in_words
from mockop.domain.texts import Capitalized, Text
from mockop.domain.violations import NOT_ALLOWED, labelled, sentence
from mockop.domain.work_package_search import filters, timestamps
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, inner_name_of
from mockop.domain.work_package_search.columns import DEFAULT_COLUMNS, Column, columns_in, find_column
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.projects import Project
from mockop.model.records.queries import Condition, Direction, Ordering, Query

MAX_SORT_KEYS = 3
BY_ID = (Ordering(name="id"),)
OPEN = Condition(name="status", operator="o", values=("",))
EXCLUSIVE = "Display mode is mutually exclusive with group by '{name}'. You cannot activate both."


def default_query(actor: Actor, project: Project | None) -> Query:
    """What a list shows when nothing else is asked for. It has no id, name or times of its own."""
    never = timestamps.EARLIEST
    return Query(
        id=0,
        name="",
        project=project.id if project else None,
        user=actor.id,
        filters=(OPEN,),
        sort_by=BY_ID,
        show_hierarchies=True,
        created_at=never,
        updated_at=never,
    )


class Search:
    def __init__(self, actor: Actor, query: Query) -> None:
        self.actor = actor
        self.query = query
        self.scope = Scope(actor, actor.world.projects.get(query.project))

    @cached_property
    def _filters(self) -> list[WorkPackageFilter]:
        return filters.working_in(self.scope, include_subprojects=self.query.include_subprojects)

    @cached_property
    def _columns(self) -> list[Column]:
        return columns_in(self.scope)

    def shown_column(self, name: str) -> Column | None:
        column = find_column(self._columns, name)
        return column if column and column.is_shown else None

    def sorting_column(self, name: str) -> Column | None:
        column = find_column(self._columns, "id" if canonical(name) == "parent" else name)
        return column if column and column.value else None

    def grouping_column(self, name: str | None) -> Column | None:
        column = find_column(self._columns, name or "")
        return column if column and column.groups else None

    @cached_property
    def conditions(self) -> list[tuple[WorkPackageFilter | None, Condition]]:
        """Each with its filter, and under that filter's own name. Of two for one filter, the last counts."""
        used: dict[str, tuple[WorkPackageFilter | None, Condition]] = {}
        for condition in self.query.filters:
            filter = find_filter(self._filters, condition.name)
            name = filter.name if filter else condition.name
            used[name] = filter, condition.replace(name=name)
        return list(used.values())

    @property
    def columns(self) -> list[Column]:
        names = self.query.columns or (*DEFAULT_COLUMNS, *(() if self.scope.project else ("project",)))
        return list(filter(None, map(self.shown_column, dict.fromkeys(names))))

    @property
    def orders(self) -> list[tuple[Column, Direction]]:
        named = ((self.sorting_column(each.name), each.direction) for each in self._sort_by)
        return [(column, direction) for column, direction in named if column]

    @property
    def _sort_by(self) -> tuple[Ordering, ...]:
        return self.query.sort_by[:MAX_SORT_KEYS]

    @property
    def grouping(self) -> Column | None:
        return self.grouping_column(self.query.group_by)

    def faults(self) -> Iterator[tuple[str, Text]]:
        """What is wrong with the query, each with the attribute that it is about."""
        query = self.query
        for filter, condition in self.conditions:
            if fault := _fault_of(filter, condition):
                yield "base", fault
        for name in dict.fromkeys(query.columns):
            if not self.shown_column(name):
                yield "columns", Text("Invalid query column: {name}", name=inner_name_of(name))
        for each in self._sort_by:
            if not self.sorting_column(each.name):
                yield "sortBy", Text("Can't sort by column: {name}", name=inner_name_of(each.name))
        if query.group_by and not self.grouping:
            yield "groupBy", Text("Can't group by: {name}", name=inner_name_of(query.group_by))
        if query.group_by and query.show_hierarchies:
            yield "showHierarchies", Text(EXCLUSIVE, name=inner_name_of(query.group_by))
        if forbidden := timestamps.forbidden(self.actor, query.timestamps):
            yield "timestamps", timestamps.refusal(forbidden)

    def checked(self) -> "Search":
        if errors := [invalid_query(message) for _, message in self.faults()]:
            raise combined(errors)
        return self

    def valid_subset(self) -> "Search":
        """Without the values that are not allowed, and then without all that is still at fault."""
        query = self.query
        mended = [(each, each.without_invalid_values(use)) for each, use in self.conditions if each]
        forbidden = timestamps.forbidden(self.actor, query.timestamps)
        subset = query.replace(
            filters=tuple(use for each, use in mended if each.takes(use)),
            columns=tuple(filter(self.shown_column, query.columns)),
            sort_by=tuple(each for each in self._sort_by if self.sorting_column(each.name)),
            group_by=query.group_by if self.grouping else None,
            show_hierarchies=query.show_hierarchies and not self.grouping,
            timestamps=tuple(each for each in query.timestamps if each not in forbidden) or (timestamps.NOW,),
        )
        return self if subset == query else Search(self.actor, subset)


def _fault_of(filter: WorkPackageFilter | None, condition: Condition) -> Text | None:
    if filter is None:
        return sentence(in_words(condition.name), "filter does not exist.")
    faults = [
        sentence("Operator", each) if each == NOT_ALLOWED else Text(each) for each in filter.faults(condition)
    ]
    if not faults:
        return None
    complaint = reduce(lambda first, second: Text("{first} and {second}", first=first, second=second), faults)
    label = filter.label if filter.name.startswith("customField") else Capitalized(filter.label)
    return labelled(label, complaint)
