"""Setting and advancing the clock of a world."""

from datetime import UTC, date, datetime, timedelta

from mockop import scenario
from mockop.control.errors import ControlError
from mockop.model.clock import Clock
from mockop.model.world import World

# There is room on either side for the API's own arithmetic with dates.
EARLIEST = datetime(1900, 1, 1, tzinfo=UTC)
LATEST = datetime(9000, 1, 1, tzinfo=UTC)
OUT_OF_RANGE = f"the clock must stay between the years {EARLIEST.year} and {LATEST.year}"


def set_clock(world: World, now: date | str | None, *, frozen: bool) -> None:
    """Without `now`, the clock stays at its time. A time without an offset is in UTC."""
    moment = world.clock.now() if now is None else now
    if not isinstance(moment, datetime):
        try:
            moment = scenario.parse_moment(str(moment), world.clock.now())
        except ValueError as error:
            raise ControlError(f"now: {error}") from None
    if moment.tzinfo is None:
        moment = moment.replace(tzinfo=UTC)
    if not EARLIEST <= moment <= LATEST:
        raise ControlError(OUT_OF_RANGE)
    world.clock = Clock(moment, frozen=frozen)


def advance_clock(world: World, by: timedelta | str | float, *, frozen: bool | None = None) -> None:
    """A number counts seconds. Without `frozen`, the clock stands or runs as before."""
    try:
        moment = world.clock.now() + _as_span(by)
    except OverflowError:
        raise ControlError(OUT_OF_RANGE) from None
    except ValueError as error:
        raise ControlError(f"advance: {error}") from None
    set_clock(world, moment, frozen=world.clock.frozen if frozen is None else frozen)


def _as_span(by: timedelta | str | float) -> timedelta:
    if isinstance(by, int | float):
        return timedelta(seconds=by)
    return by if isinstance(by, timedelta) else scenario.parse_duration(str(by))
