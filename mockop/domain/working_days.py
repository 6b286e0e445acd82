"""Which days count in a duration."""

from datetime import date, timedelta

from mockop.domain.errors import violation
from mockop.model.world import World


class WorkingDays:
    def __init__(self, world: World, *, every_day: bool = False) -> None:
        self._weekdays = set(range(1, 8) if every_day else world.settings.working_days)
        self._holidays = set() if every_day else {holiday.date for holiday in world.non_working_days}

    def __contains__(self, day: date) -> bool:
        return day.isoweekday() in self._weekdays and day not in self._holidays

    def count(self, first: date, last: date) -> int:
        """The working days from one day to another, both included."""
        if last < first:
            return 0
        weeks, rest = divmod((last - first).days + 1, 7)
        weekdays = sum((last - timedelta(back)).isoweekday() in self._weekdays for back in range(rest))
        holidays = sum(first <= day <= last and day.isoweekday() in self._weekdays for day in self._holidays)
        return weeks * len(self._weekdays) + weekdays - holidays

    def on_or_after(self, day: date) -> date:
        return self.nth(day, 1)

    def nth(self, day: date, count: int) -> date:
        """The `count`th working day, counting `day` itself. A negative count goes back in time."""
        step, left = (1 if count > 0 else -1), abs(count)
        while True:
            # No week has more working days than this, so the leap never goes too far.
            if weeks := (left - 1) // len(self._weekdays):
                last = add_days(day, step * (7 * weeks - 1))
                left -= self.count(min(day, last), max(day, last))
                day = last
            elif day in self and not (left := left - 1):
                return day
            day = add_days(day, step)


def add_days(day: date, count: int) -> date:
    try:
        return day + timedelta(count)
    except OverflowError as error:
        raise violation("base", "mockop keeps no date before the year 1 or after the year 9999.") from error
