"""Filters whose values are other work packages."""

from collections.abc import Callable, Iterable, Sequence

from mockop.domain.actor import Actor
from mockop.domain.search.filters import INVALID_VALUES, Test
from mockop.domain.search.record_filters import RecordFilter
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, nothing, own_id
from mockop.domain.work_package_search.scope import Scope
from mockop.domain.work_packages import access, relatable
from mockop.domain.work_packages.relation_types import STORED_AS, is_reverse
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import WorkPackage

# Each reads "the result follows the value".
RELATION_LABELS = {
    "precedes": "precedes",
    "follows": "follows",
    "relates": "related to",
    "duplicates": "duplicates",
    "duplicated": "duplicated by",
    "blocks": "blocks",
    "blocked": "blocked by",
    "partof": "part of",
    "includes": "includes",
    "requires": "requires",
    "required": "Required",
}


class OtherWorkPackagesFilter(RecordFilter[WorkPackage]):
    """Unlike other lists of values, this one may repeat an id, and has no -1 for none."""

    def __init__(
        self,
        scope: Scope,
        name: str,
        label: str,
        value: Callable[[WorkPackage], int | None] = own_id,
        *,
        stands_for: Callable[[set[int]], Iterable[int]] | None = None,
        operators: Sequence[str] = (),
    ) -> None:
        super().__init__(
            scope.actor,
            name,
            label,
            value,
            targets=("work_packages",),
            admits=scope.admits_work_package,
            stands_for=stands_for,
            operators=operators,
        )

    def is_allowed(self, value: str) -> bool:
        return self.record(value) is not None

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return [] if all(map(self.is_allowed, values)) else [INVALID_VALUES]

    def blank_faults(self, condition: Condition) -> list[str]:
        return self.value_faults(condition.operator, condition.values)


def ancestor(scope: Scope) -> WorkPackageFilter:
    def descendants(ids: set[int]) -> set[int]:
        """One walk for all values. A value is not found, even if it lies below another."""
        found: set[int] = set()
        pending = list(ids)
        for id in pending:
            children = {child.id for child in scope.world.work_packages.where("parent", id)}
            found |= children
            pending += children - ids
        return found - ids

    return OtherWorkPackagesFilter(scope, "ancestor", "Descendants of", stands_for=descendants)


def related(scope: Scope, name: str) -> WorkPackageFilter:
    relations, type = scope.world.relations, STORED_AS[name]

    def other_ends(ids: set[int]) -> Iterable[int]:
        for id in ids:
            if not is_reverse(name):
                yield from (each.source for each in relations.where("target", id) if each.type == type)
            if is_reverse(name) or type == "relates":
                yield from (each.target for each in relations.where("source", id) if each.type == type)

    return OtherWorkPackagesFilter(scope, name, RELATION_LABELS[name], stands_for=other_ends)


class ManualSortFilter(OtherWorkPackagesFilter):
    """Finds what has been dragged into a query's own order, which mockop does not keep."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope, "manualSort", "Manual sort order", operators=("ow",))
        self.among = nothing


class RelatableFilter(OtherWorkPackagesFilter):
    """Its operator is the type of the relation that the value is to have with the result."""

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope, "relatable", "Relatable", operators=(*relatable.KINDS, "children"))
        self.admits = lambda work_package: access.is_visible(scope.actor, work_package)

    def own_test(self, actor: Actor, condition: Condition) -> Test[WorkPackage]:
        origin = next(each for each in map(self.record, condition.values) if isinstance(each, WorkPackage))
        kind = "child" if condition.operator == "children" else condition.operator
        return relatable.relatable_to(actor.world, origin, kind)
