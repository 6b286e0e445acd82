"""The clock of a handle."""

from collections.abc import Callable
from datetime import date, datetime, timedelta
from typing import Protocol, TypeVar

from mockop.control.clock import advance_clock, set_clock
from mockop.model.world import World

T = TypeVar("T")


class InWorld(Protocol):
    def __call__(self, work: Callable[[World], T]) -> T: ...


class ClockHandle:
    def __init__(self, in_world: InWorld) -> None:
        self._in_world = in_world

    def __call__(
        self,
        now: date | str | None = None,
        *,
        frozen: bool | None = None,
        advance: timedelta | str | float | None = None,
    ) -> datetime:
        """Takes the fields of the control API's clock routes, and returns the time after them."""

        def change(world: World) -> datetime:
            before = world.clock
            try:
                if now is not None or frozen is not None:
                    set_clock(world, now, frozen=bool(frozen))
                if advance is not None:
                    advance_clock(world, advance)
            except ValueError:
                world.clock = before
                raise
            return world.clock.now()

        return self._in_world(change)

    def now(self) -> datetime:
        return self._in_world(lambda world: world.clock.now())

    def set(self, now: date | str, *, frozen: bool = False) -> None:
        """The clock runs on from there, unless it is frozen. A time without an offset is in UTC."""
        self._in_world(lambda world: set_clock(world, now, frozen=frozen))

    def freeze(self, now: date | str | None = None) -> None:
        """Stop the clock, at this time or where it is."""
        self._in_world(lambda world: set_clock(world, now, frozen=True))

    def advance(self, by: timedelta | str | float) -> None:
        """Move it by a timedelta, a duration such as "PT5M" or "2h", or a number of seconds."""
        self._in_world(lambda world: advance_clock(world, by))
