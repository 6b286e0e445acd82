"""The time around the clock. A day is a number of working days from today, so that any weekday will do."""

from datetime import date, datetime, timedelta

from mockop.domain.working_days import WorkingDays
from mockop.model.world import World

# Work packages are made from this day on. Their plans end within as many days from today.
FIRST_DAY = -130
MINUTES_PER_DAY = 24 * 60


class Timeline:
    def __init__(self, world: World) -> None:
        self.now = world.clock.start or world.clock.now()
        self._days = WorkingDays(world)
        self._days_a_week = len(set(world.settings.working_days))
        today = self._days.on_or_after(self.now.date())
        self.dates: dict[int, date] = {0: today}
        for step in 1, -1:
            for day in range(step, step * (1 - 2 * FIRST_DAY), step):
                self.dates[day] = self._days.nth(self.dates[day - step], 2 * step)
        self.founding = self.ago(self.age_of(FIRST_DAY - 20))

    def age_of(self, day: float) -> int:
        """About how many minutes ago a past day was. Weekends make it wrong by some days at most."""
        return int(-day * MINUTES_PER_DAY * 7 / self._days_a_week)

    def ago(self, minutes: int) -> datetime:
        return self.now - timedelta(0, 60 * minutes)
