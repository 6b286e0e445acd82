"""The filters and sort keys of the list of time entries."""

from collections.abc import Iterable, Sequence
from functools import partial
from operator import attrgetter

from mockop.domain.actor import Actor
from mockop.domain.people.access import projects_of
from mockop.domain.projects.access import get_visible
from mockop.domain.search.date_filters import DateFilter, TimeFilter
from mockop.domain.search.filters import OPTIONAL_CHOICE, BooleanFilter, Filter, IntegerFilter
from mockop.domain.search.orders import Orders, by_fields
from mockop.domain.search.record_filters import PRINCIPALS, RecordFilter
from mockop.domain.time_entries.access import all_visible, is_own_timer
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.people import Principal
from mockop.model.records.queries import Condition
from mockop.model.records.time_entries import TimeEntry

ORDERS: Orders[TimeEntry] = by_fields("id", "hours", "spent_on", "created_at", "updated_at")


def filters(actor: Actor) -> Sequence[Filter[TimeEntry]]:
    def is_fellow(principal: Principal) -> bool:
        return any(get_visible(actor, id) for id in projects_of(actor.world, principal))

    by_record = partial(RecordFilter[TimeEntry], actor, operators=OPTIONAL_CHOICE)
    return [
        IntegerFilter("project", "Project", attrgetter("project"), operators=OPTIONAL_CHOICE),
        by_record(
            "workPackage",
            "Work package",
            attrgetter("work_package"),
            targets=("work_packages",),
            admits=partial(work_packages.is_visible, actor),
        ),
        by_record("user", "User", attrgetter("user"), targets=PRINCIPALS, admits=is_fellow),
        by_record("activity", "Activity", attrgetter("activity"), targets=("time_entry_activities",)),
        DateFilter("spentOn", "Date", attrgetter("spent_on")),
        TimeFilter("createdAt", "Created on", attrgetter("created_at")),
        TimeFilter("updatedAt", "Updated on", attrgetter("updated_at")),
        BooleanFilter("ongoing", "Ongoing", attrgetter("ongoing")),
    ]


def candidates(actor: Actor, conditions: Iterable[Condition]) -> list[TimeEntry]:
    """Any filter on `ongoing` searches the user's own timers. Without one, timers are left out."""
    if any(condition.name == "ongoing" for condition in conditions):
        return [
            entry for entry in actor.world.time_entries.where("ongoing", True) if is_own_timer(actor, entry)
        ]
    return [entry for entry in all_visible(actor) if not entry.ongoing]
