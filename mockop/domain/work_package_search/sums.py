"""What `showSums` adds up."""

from collections.abc import Sequence
from typing import Any

from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute
from mockop.domain.work_package_search.base_filters import reader
from mockop.domain.work_packages.attributes import (
    LABOR_COSTS,
    MATERIAL_COSTS,
    OVERALL_COSTS,
    PERCENT_COMPLETE,
    REMAINING_WORK,
    STORY_POINTS,
    WORK,
)
from mockop.domain.work_packages.totals import percent_complete
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

COSTS = (OVERALL_COSTS, LABOR_COSTS, MATERIAL_COSTS)


def summed_attributes(world: World) -> list[Attribute]:
    return [WORK, STORY_POINTS, REMAINING_WORK, PERCENT_COMPLETE, *COSTS, *_numeric_custom_fields(world)]


def _numeric_custom_fields(world: World) -> list[Attribute]:
    fields = custom_fields.applying_to(world, "work_package")
    return custom_fields.attributes_of([field for field in fields if field.format in ("int", "float")])


def sums_of(world: World, rows: Sequence[WorkPackage]) -> dict[Attribute, Any]:
    """A sum is None where no row has a value. Totals of descendants do not count, and costs are not kept."""
    added = (WORK, STORY_POINTS, REMAINING_WORK, *_numeric_custom_fields(world))
    sums: dict[Attribute, Any] = {attribute: _sum(attribute, rows) for attribute in added}
    return sums | {PERCENT_COMPLETE: percent_complete(sums[WORK], sums[REMAINING_WORK])}


def _sum(attribute: Attribute, rows: Sequence[WorkPackage]) -> float | None:
    values = [value for value in map(reader(attribute), rows) if value is not None]
    return round(sum(values), 2) if values else None
