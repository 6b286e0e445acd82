"""Which days count in a duration."""

from datetime import date, timedelta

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
