from mockop.control.clock import advance_clock, set_clock
from mockop.control.errors import ControlError
from mockop.control.kit.routes import Body, ControlCall, ControlRoutes
from mockop.domain.iso import format_time

routes = ControlRoutes()


class ClockReading(Body):
    now: str
    frozen: bool


class ClockSetting(Body):
    now: str | None = None
    frozen: bool = False


class ClockChange(Body):
    advance: str | float = 0
    frozen: bool | None = None


@routes.add("GET", "/clock")
def show_clock(call: ControlCall) -> ClockReading:
    """The server's time."""
    clock = call.world.clock
    return ClockReading(now=format_time(clock.now()), frozen=clock.frozen)


@routes.add("PUT", "/clock", body=ClockSetting)
def replace_clock(call: ControlCall) -> ClockReading:
    """Sets the time, in ISO 8601 or as in `-3d`. It runs on from there unless it is frozen."""
    setting = call.body(ClockSetting)
    _require_any(call, "now or frozen")
    set_clock(call.world, setting.now, frozen=setting.frozen)
    return show_clock(call)


@routes.add("PATCH", "/clock", body=ClockChange)
def change_clock(call: ControlCall) -> ClockReading:
    """Moves the time by a duration or a number of seconds. It can also stop or start the clock."""
    change = call.body(ClockChange)
    _require_any(call, "advance or frozen")
    advance_clock(call.world, change.advance, frozen=change.frozen)
    return show_clock(call)


def _require_any(call: ControlCall, names: str) -> None:
    if all(value is None for value in call.fields().values()):
        raise ControlError(f"the body must have {names}")
