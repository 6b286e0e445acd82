from typing import Annotated

from msgspec import Meta

from mockop.control.kit.routes import Body, ControlCall, ControlRoutes
from mockop.control.log import MAX_REQUESTS
from mockop.control.log.exchanges import LoggedRequest

routes = ControlRoutes()


class LogFilter(Body):
    method: str | None = None
    path: Annotated[str, Meta(description="`*` stands for any text")] | None = None
    status: int | None = None
    user: Annotated[str, Meta(description="A login")] | None = None
    after: Annotated[int, Meta(description="Only requests with a greater id")] = 0
    limit: Annotated[int, Meta(ge=0, description="Only the last so many")] = MAX_REQUESTS


class Log(Body):
    requests: list[LoggedRequest]


@routes.add("GET", "/requests", query=LogFilter)
def list_requests(call: ControlCall) -> Log:
    """The last requests with their answers, oldest first, and the reason for each refusal."""
    by = call.query(LogFilter)
    return Log(requests=call.sandbox.log.find(by.method, by.path, by.status, by.user, by.after, by.limit))


@routes.add("DELETE", "/requests")
def clear_requests(call: ControlCall) -> None:
    """Empties the log. Its ids go on counting."""
    call.sandbox.log.clear()
