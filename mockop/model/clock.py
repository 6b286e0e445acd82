"""The time of one world."""

import time
from datetime import UTC, datetime, timedelta

MICROSECOND = timedelta(microseconds=1)


class Clock:
    """Follows the real time, unless it has a `start`: then it runs on from there, or stands if frozen."""

    def __init__(self, start: datetime | None = None, *, frozen: bool = False) -> None:
        self.start = datetime.now(UTC) if frozen and start is None else start
        self.frozen = frozen
        # Whoever compares this before and after some work knows whether the work depends on the time.
        self.readings = 0
        self._started = time.monotonic()

    def now(self) -> datetime:
        """The time in UTC, cut to the milliseconds that the API shows."""
        self.readings += 1
        if self.start is None:
            moment = datetime.now(UTC)
        else:
            elapsed = 0 if self.frozen else time.monotonic() - self._started
            moment = self.start.astimezone(UTC) + timedelta(seconds=elapsed)
        return moment - MICROSECOND * (moment.microsecond % 1000)

    def restarted(self) -> "Clock":
        return Clock(self.start, frozen=self.frozen)

    def from_now(self) -> "Clock":
        """The same clock, but a restart brings it back to this moment. The real time goes on regardless."""
        return Clock(self.start and self.now(), frozen=self.frozen)
