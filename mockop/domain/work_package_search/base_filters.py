"""What the filters of work packages are built from."""

from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute
from mockop.domain.search.filters import Filter, Test
from mockop.domain.search.names import inner_name
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage

WorkPackageFilter = Filter[WorkPackage]
own_id = attrgetter("id")

# What OpenProject calls an attribute inside, where that is not its name in snake_case.
INNER_NAMES = {
    "assignee": "assigned_to",
    "percentageDone": "done_ratio",
    "estimatedTime": "estimated_hours",
    "remainingTime": "remaining_hours",
    "spentTime": "spent_hours",
}
OLD_NAMES = {"createdAt": "createdOn", "updatedAt": "updatedOn"}


def inner_name_of(name: str) -> str:
    return INNER_NAMES.get(name) or inner_name(name)


def aliases_of(name: str) -> list[str]:
    return [names[name] for names in (INNER_NAMES, OLD_NAMES) if name in names]


def reader(attribute: Attribute) -> Callable[[WorkPackage], Any]:
    """As `attribute.of`, but quick enough for a whole table."""
    return attribute.of if attribute.is_custom else attrgetter(str(attribute.field or attribute.name))


def on_value(kind: type[WorkPackageFilter], attribute: Attribute, **options: Any) -> WorkPackageFilter:
    name = attribute.name
    return kind(name, attribute.label, reader(attribute), aliases=aliases_of(name), **options)


def on_link(
    scope: Scope, attribute: Attribute, kind: type[RecordFilter[WorkPackage]] = RecordFilter, **options: Any
) -> WorkPackageFilter:
    name, targets = attribute.name, attribute.targets
    return kind(
        scope.actor,
        name,
        attribute.label,
        reader(attribute),
        targets=targets,
        aliases=aliases_of(name),
        **options,
    )


class RuleFilter(WorkPackageFilter):
    """For a filter that reads more than one value. Its `rule` turns the values into a test."""

    def __init__(
        self,
        name: str,
        label: str,
        operators: Sequence[str],
        rule: Callable[[Sequence[str]], Test[WorkPackage]],
    ) -> None:
        super().__init__(name, label, own_id, operators=operators)
        self.rule = rule

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        holds = self.rule(condition.values)
        return (lambda each: not holds(each)) if condition.operator.startswith("!") else holds


def with_id_in(ids: Iterable[int | None]) -> Test[WorkPackage]:
    wanted = set(ids)
    return lambda work_package: work_package.id in wanted


def in_projects(ids: Iterable[int]) -> Test[WorkPackage]:
    wanted = set(ids)
    return lambda work_package: work_package.project in wanted


def nothing(work_package: WorkPackage) -> bool:
    return False
