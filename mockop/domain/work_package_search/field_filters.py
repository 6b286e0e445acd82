"""Filters on a work package's own fields that have a rule of their own."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.errors import internal_error
from mockop.domain.search.custom_fields import custom_field_filter
from mockop.domain.search.date_filters import DateFilter, date_range
from mockop.domain.search.filters import BooleanFilter, ChoiceFilter, IntegerFilter, Test
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search.base_filters import WorkPackageFilter
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages import attributes
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage

BACKLOG_TYPES = {"story": "Story", "task": "Task", "impediment": "Impediment", "any": "any"}


class StatusFilter(RecordFilter[WorkPackage]):
    operators = ("o", "=", "c", "!", "*")

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        if condition.operator not in ("o", "c"):
            return super().own_test(actor, condition)
        closed = {status.id for status in actor.world.statuses if status.closed}
        return self.one_of(closed, negated=condition.operator == "o")


class GlobalCategoryFilter(RecordFilter[WorkPackage]):
    """OpenProject crashes when it checks categories outside a project."""

    def faults(self, condition: Condition) -> list[str]:
        raise internal_error("The category filter needs a project.")

    def takes(self, condition: Condition) -> bool:
        return False


class WorkFilter(IntegerFilter[WorkPackage]):
    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        if condition.operator == "!*":
            return lambda work_package: not work_package.work
        return super().own_test(actor, condition)


class DurationFilter(IntegerFilter[WorkPackage]):
    """A milestone counts as having no duration, and is not found by `!` either."""

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        holds = super().own_test(actor, condition)
        milestones = _milestone_types(actor)
        return lambda each: condition.operator == "!*" if each.type in milestones else holds(each)


def is_milestone(scope: Scope) -> WorkPackageFilter:
    milestones = _milestone_types(scope.actor)
    return BooleanFilter("isMilestone", "Is milestone", lambda work_package: work_package.type in milestones)


def _milestone_types(actor: Actor) -> set[int]:
    return {type.id for type in actor.world.types if type.milestone}


class DatesIntervalFilter(DateFilter[WorkPackage]):
    operators = ("<>d",)

    def __init__(self) -> None:
        super().__init__("datesInterval", "Date range", lambda each: (each.start_date, each.due_date))

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        is_within, (first, _) = super().comparison(actor, symbol, values), date_range(symbol, values)
        if first is None:
            raise internal_error("The range of dates needs a first day.")

        def overlaps(dates: tuple[date | None, date | None]) -> bool:
            start, due = dates
            return is_within(start) or is_within(due) or bool(start and due and start <= first <= due)

        return overlaps


class BacklogTypeFilter(ChoiceFilter[WorkPackage]):
    value_type = "BacklogsType"

    def __init__(self, scope: Scope) -> None:
        super().__init__(
            "backlogsWorkPackageType", "Backlog type", self._roles, allows=BACKLOG_TYPES.__contains__
        )
        self.world = scope.world

    def _roles(self, work_package: WorkPackage) -> tuple[str, ...]:
        """A task is one below a story. Without a parent it is an impediment."""
        role: str | None = self.world.types[work_package.type].backlogs
        if role == "task":
            parent = self.world.work_packages.get(work_package.parent)
            if parent is None:
                role = "impediment"
            elif not attributes.is_story(self.world, parent.project, parent.type):
                role = None
        has_backlogs = "backlogs" in self.world.projects[work_package.project].modules
        return (role, "any") if role and has_backlogs else ()


def custom_field(scope: Scope, field: CustomField) -> WorkPackageFilter:
    type_ids, project_ids = set(field.types), set(field.projects)
    return custom_field_filter(
        scope.actor,
        field,
        among=lambda work_package: work_package.type in type_ids and work_package.project in project_ids,
        admits=scope.admits_version if field.format == "version" else scope.admits_principal,
    )
