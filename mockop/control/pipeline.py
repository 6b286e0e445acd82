"""The way of a request to the control API."""

from functools import cache

from mockop.api.kit import cors
from mockop.api.kit.reply import Reply
from mockop.api.kit.request import Request
from mockop.api.kit.router import Match, Router
from mockop.api.kit.routes import Route
from mockop.control.access import require_access
from mockop.control.errors import ControlError, UnknownError
from mockop.control.instance import Instance
from mockop.control.kit import CONTROL_ROOT, ControlCall, control_reply
from mockop.control.routes import all_control_routes
from mockop.scenario import ScenarioError

METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


def is_for_control(path: str) -> bool:
    return path == CONTROL_ROOT or path.startswith(f"{CONTROL_ROOT}/")


def answer_control(instance: Instance, request: Request, *, local_address: str) -> Reply:
    try:
        reply = _dispatch(ControlCall(instance, request), local_address)
    except ControlError as error:
        reply = refusal(error.status, str(error))
    except ScenarioError as error:
        reply = control_reply({"error": str(error), "problems": list(map(str, error.problems))}, 422)
    except Exception as crash:
        reply = refusal(500, f"mockop has a bug: {crash!r}")
        reply.crash = crash
    reply.headers |= HEADERS | cors.cors_headers(instance.main.world.settings, request)
    return reply


def refusal(status: int, problem: str) -> Reply:
    reply = control_reply({"error": problem.encode(errors="replace").decode()}, status)
    if status == 401:
        reply.headers["WWW-Authenticate"] = 'Bearer realm="mockop"'
    return reply


def _dispatch(call: ControlCall, local_address: str) -> Reply:
    request = call.request
    if cors.is_preflight(request):
        return Reply(204)
    match = _router().match(request.method, request.path)
    if match is None or match.route.needs_login:
        require_access(call.instance, request, local_address=local_address)
    return _run(call, match) if match else _refuse_route(request)


def _run(call: ControlCall, match: Match) -> Reply:
    answer: object = match.route.handler(call, *match.arguments)
    if answer is None:
        return Reply(204)
    return answer if isinstance(answer, Reply) else control_reply(answer, _statuses()[match.route.handler])


def _refuse_route(request: Request) -> Reply:
    methods = ", ".join(method for method in METHODS if _router().match(method, request.path))
    if not methods:
        raise UnknownError(f"there is no route {request.path}; {CONTROL_ROOT}/openapi.json lists them")
    reply = refusal(405, f"{request.path} takes {methods}")
    reply.headers["Allow"] = methods
    return reply


@cache
def _router() -> Router:
    return Router(
        Route(route.method, route.path, route.handler, needs_login=not route.is_open)
        for route in all_control_routes()
    )


@cache
def _statuses() -> dict[object, int]:
    return {route.handler: route.status for route in all_control_routes()}
