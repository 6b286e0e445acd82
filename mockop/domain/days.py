"""The calendar, day by day."""

import calendar
import datetime
from collections.abc import Iterable

from mockop.domain.actor import Actor
from mockop.domain.errors import invalid_query
from mockop.domain.search.date_filters import date_range
from mockop.domain.working_days import WorkingDays
from mockop.model.record import Record
from mockop.model.records.queries import Condition

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
MAX_DAYS = 100 * 366


class Day(Record, frozen=True, kw_only=True):
    """Never stored. Its id only gives it an order."""

    kind = "days"

    date: datetime.date
    working: bool


def days_asked_for(actor: Actor, conditions: Iterable[Condition]) -> list[Day]:
    """The range of the `date` filter. An open end is closed a month or two from the other."""
    first, last = _ends(conditions)
    first = first or (last or actor.now.date()).replace(day=1)
    last = last or _end_of_next_month(first)
    if (last - first).days > MAX_DAYS:
        raise invalid_query(f"mockop lists no more than {MAX_DAYS} days at once.")
    working_days = WorkingDays(actor.world)
    dates = map(datetime.date.fromordinal, range(first.toordinal(), last.toordinal() + 1))
    return [Day(id=date.toordinal(), date=date, working=date in working_days) for date in dates]


def holiday_range(actor: Actor, conditions: Iterable[Condition]) -> tuple[datetime.date, datetime.date]:
    """An open end is that of this year."""
    first, last = _ends(conditions)
    year = actor.now.year
    return first or datetime.date(year, 1, 1), last or datetime.date(year, 12, 31)


def _ends(conditions: Iterable[Condition]) -> tuple[datetime.date | None, datetime.date | None]:
    return date_range("<>d", next((each.values for each in conditions if each.name == "date"), ("",)))


def _end_of_next_month(day: datetime.date) -> datetime.date:
    year, month = (day.year + 1, 1) if day.month == 12 else (day.year, day.month + 1)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    return datetime.date(year, month, calendar.monthrange(year, month)[1])
