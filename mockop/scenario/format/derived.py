"""The values of a work package that follow from its other values, and from its children."""

from collections.abc import Mapping
from datetime import date
from functools import cache, lru_cache, partial
from typing import Any

from mockop.domain.errors import ApiError
from mockop.domain.work_packages import totals
from mockop.domain.working_days import WorkingDays
from mockop.model.world import World

Given = Mapping[str, Any]

MAX_DURATION = 36_500


class Derived:
    """One method for each of `FIELDS`. Children must be in the world before their parent is asked about."""

    FIELDS = (
        "ignore_non_working_days",
        "start_date",
        "due_date",
        "duration",
        "remaining_work",
        "percent_complete",
        "total_work",
        "total_remaining_work",
        "total_percent_complete",
    )

    def __init__(self, world: World) -> None:
        self._world = world
        self._days = {every_day: WorkingDays(world, every_day=every_day) for every_day in (False, True)}
        # Many fields in a row ask about the same work package.
        self._children = lru_cache(maxsize=1)(partial(world.work_packages.where, "parent"))
        self._count = cache(WorkingDays.count)
        self._excluded = {status.id for status in world.statuses if status.excluded_from_totals}
        self._spans: dict[int, list[date]] = {}

    def ignore_non_working_days(self, given: Given) -> bool:
        return self._follows_children(given) and any(
            child.ignore_non_working_days for child in self._children(given["id"])
        )

    def start_date(self, given: Given) -> date | None:
        if self._follows_children(given):
            return min(self._span_below(given["id"]), default=None)
        if self._is_milestone(given):
            return given.get("due_date")
        return self._other_end(given, "due_date", step=-1)

    def due_date(self, given: Given) -> date | None:
        if self._follows_children(given):
            return max(self._span_below(given["id"]), default=None)
        if self._is_milestone(given):
            return given.get("start_date")
        return self._other_end(given, "start_date", step=1)

    def duration(self, given: Given) -> int | None:
        if self._is_milestone(given):
            return 1
        if given["start_date"] and given["due_date"]:
            return self._count(
                self._days[given["ignore_non_working_days"]], given["start_date"], given["due_date"]
            )
        return None

    def remaining_work(self, given: Given) -> float | None:
        work, done = given.get("work"), given.get("percent_complete") or 0
        return None if work is None else round(work * (100 - done) / 100, 2)

    def percent_complete(self, given: Given) -> int | None:
        return totals.percent_complete(given.get("work"), given["remaining_work"])

    def total_work(self, given: Given) -> float | None:
        return self._totals(given)[0]

    def total_remaining_work(self, given: Given) -> float | None:
        return self._totals(given)[1]

    def total_percent_complete(self, given: Given) -> int | None:
        return totals.percent_complete(given["total_work"], given["total_remaining_work"])

    def _totals(self, given: Given) -> tuple[float | None, float | None]:
        children = self._children(given["id"])
        if not children:
            return None, None
        # The parent is not a record yet. Any record with its values can stand in for it.
        own = {field: given.get(field) for field in ("status", "work", "remaining_work")}
        parent = totals.with_totals(children[0].replace(**own), children, self._excluded)
        return parent.total_work, parent.total_remaining_work

    def _follows_children(self, given: Given) -> bool:
        return not given.get("schedule_manually", True) and bool(self._children(given["id"]))

    def _is_milestone(self, given: Given) -> bool:
        return self._world.types[given["type"]].milestone

    def _other_end(self, given: Given, end: str, step: int) -> date | None:
        day, duration = given.get(end), given.get("duration")
        if not day or not duration or duration > MAX_DURATION:
            return None
        try:
            return self._days[given["ignore_non_working_days"]].nth(day, step * duration)
        except ApiError:
            return None

    def _span_below(self, id: int) -> list[date]:
        """The first and the last day of all descendants. Each work package is visited once in all."""
        unknown = [id]
        for parent in unknown:
            if parent not in self._spans:
                unknown += [child.id for child in self._children(parent)]
        for parent in reversed(unknown):
            if parent not in self._spans:
                days: list[date] = []
                for child in self._children(parent):
                    days += filter(None, [child.start_date, child.due_date, *self._spans[child.id]])
                self._spans[parent] = days and [min(days), max(days)]
        return self._spans[id]
