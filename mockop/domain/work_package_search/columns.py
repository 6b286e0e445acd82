"""The columns of a list of work packages, and which of them sort and group."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT, Attribute
from mockop.domain.custom_fields import attribute_of
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.custom_fields import custom_value_order
from mockop.domain.search.names import canonical
from mockop.domain.search.orders import SortKey, by_last_name
from mockop.domain.work_package_search.base_filters import aliases_of, inner_name_of, reader
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages import attributes
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

DEFAULT_COLUMNS = ("id", "subject", "type", "status", "assignee", "priority")
CHILDREN = Attribute("relationChild", "Children")


class Column(NamedTuple):
    attribute: Attribute
    # What it is sorted by. Without this it does not sort.
    value: Callable[[WorkPackage], Any] | None = None
    # The sort key of a value that is not its own.
    order: SortKey[Any] | None = None
    groups: bool = False
    # A few are only there to sort by.
    is_shown: bool = True

    @property
    def name(self) -> str:
        return self.attribute.name

    @property
    def inner_name(self) -> str:
        return inner_name_of(self.name)


def columns_in(scope: Scope) -> list[Column]:
    world = scope.world

    def by_position(attribute: Attribute) -> Column:
        table = world.tables[attribute.targets[0]]
        return _sorting(attribute, lambda id: table[id].position, groups=True)

    def by_name(attribute: Attribute) -> Column:
        table = world.tables[attribute.targets[0]]
        return _sorting(attribute, lambda id: alphabetical(table[id].name), groups=True)

    def by_person(attribute: Attribute) -> Column:
        users, groups = world.users, world.groups
        return _sorting(attribute, lambda id: by_last_name(users.get(id) or groups[id]), groups=True)

    columns = [
        _sorting(ID),
        by_name(attributes.PROJECT),
        _sorting(attributes.SUBJECT, alphabetical),
        by_position(attributes.TYPE),
        Column(attributes.PARENT),
        by_position(attributes.STATUS),
        by_position(attributes.PRIORITY),
        *map(by_person, (attributes.AUTHOR, attributes.ASSIGNEE, attributes.RESPONSIBLE)),
        _sorting(UPDATED_AT),
        *map(by_name, (attributes.CATEGORY, attributes.VERSION)),
        *map(_sorting, (attributes.START_DATE, attributes.DUE_DATE)),
        *map(_sorting, (attributes.WORK, attributes.REMAINING_WORK)),
        Column(attributes.SPENT_TIME),
        _sorting(attributes.PERCENT_COMPLETE, groups=True),
        *map(_sorting, (CREATED_AT, attributes.DURATION)),
        Column(Attribute("sharedWithUsers", "Shared with")),
        *(_of_custom_field(world, field) for field in scope.custom_fields),
        Column(CHILDREN),
        Column(Attribute("manualSorting", "Manual sort order"), reader(ID), is_shown=False),
        Column(Attribute("typeahead", "Autocomplete"), reader(UPDATED_AT), is_shown=False),
    ]
    if scope.has_module("budgets"):
        columns.append(Column(Attribute("budget", "Budget")))
    if scope.has_module("costs"):
        columns += map(Column, (attributes.MATERIAL_COSTS, attributes.LABOR_COSTS, attributes.OVERALL_COSTS))
    if scope.has_module("backlogs"):
        columns += [_sorting(attributes.STORY_POINTS), _sorting(attributes.POSITION)]
    return columns


def _sorting(attribute: Attribute, order: SortKey[Any] | None = None, *, groups: bool = False) -> Column:
    return Column(attribute, reader(attribute), order, groups)


def _of_custom_field(world: World, field: CustomField) -> Column:
    attribute = attribute_of(field)
    if field.format == "text":
        return Column(attribute)
    groups = field.format not in ("user", "version")
    return _sorting(attribute, custom_value_order(world, field), groups=groups)


def find_column(columns: Iterable[Column], name: str) -> Column | None:
    wanted = canonical(name)
    for column in columns:
        if wanted in map(canonical, (column.name, *aliases_of(column.name))):
            return column
    return None
