"""The way of a request to the control API."""

from functools import cache

import msgspec
from aiohttp import web
from aiohttp.http_exceptions import HttpProcessingError

from mockop.api.kit import cors
from mockop.api.kit.reply import Reply, with_headers
from mockop.api.kit.request import Request
from mockop.api.kit.router import Match, Router
from mockop.api.kit.routes import Route
from mockop.control.errors import ControlError, MalformedError, TooLargeError, UnknownError
from mockop.control.instance import Instance
from mockop.control.kit.access import require_access
from mockop.control.kit.routes import CONTROL_ROOT, ControlCall, control_reply
from mockop.control.routes import all_control_routes
from mockop.scenario import ScenarioError

MAX_BODY_SIZE = 256 * 1024 * 1024
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


def is_for_control(path: str) -> bool:
    return path == CONTROL_ROOT or path.startswith(f"{CONTROL_ROOT}/")


async def answer_control(instance: Instance, head: Request, incoming: web.BaseRequest) -> Reply:
    # Before the work, which may change the allowed origins.
    headers = HEADERS | cors.cors_headers(instance.main.world.settings, head)
    try:
        reply = await _dispatch(instance, head, incoming)
    except ControlError as error:
        reply = refusal(error.status, str(error))
    except ScenarioError as error:
        reply = control_reply({"error": str(error), "problems": list(map(str, error.problems))}, 422)
    except Exception as crash:
        reply = refusal(500, f"mockop has a bug: {crash!r}")
        reply.crash = crash
    return with_headers(reply, headers)


def refusal(status: int, problem: str) -> Reply:
    reply = control_reply({"error": problem.encode(errors="replace").decode()}, status)
    if status == 401:
        reply.headers["WWW-Authenticate"] = 'Bearer realm="mockop"'
    return reply


async def _dispatch(instance: Instance, head: Request, incoming: web.BaseRequest) -> Reply:
    if cors.is_preflight(head):
        return Reply(204)
    match = _router().match(head.method, head.path)
    if match and not match.route.needs_login:
        return _run(ControlCall(instance, head), match)
    address = incoming.get_extra_info("sockname")
    require_access(instance, head, local_address=address[0] if isinstance(address, tuple) else "")
    if match is None:
        return _refuse_route(head)
    request = msgspec.structs.replace(head, body=await _read_body(incoming))
    return _run(ControlCall(instance, request), match)


async def _read_body(incoming: web.BaseRequest) -> bytes:
    """Not with `incoming.read`, which decompresses in pieces as large as the limit."""
    body = bytearray()
    try:
        async for chunk in incoming.content.iter_any():
            body += chunk
            if len(body) > MAX_BODY_SIZE:
                raise TooLargeError(f"the body has more than {MAX_BODY_SIZE} bytes")
    except (web.RequestPayloadError, HttpProcessingError, ConnectionError):
        raise MalformedError("the body could not be read to its end") from None
    return bytes(body)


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
