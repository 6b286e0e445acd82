"""The way of a request, in the order of OpenProject's checks. Nothing here awaits, so each one is atomic."""

from mockop.api.kit import bodies, cors
from mockop.api.kit.api import Api
from mockop.api.kit.authentication import authenticate, login_required
from mockop.api.kit.call import Call
from mockop.api.kit.language import choose_language
from mockop.api.kit.reply import HAL_JSON, Reply, json_reply, with_headers
from mockop.api.kit.request import API_ROOT, JSON, Request
from mockop.api.kit.router import Match
from mockop.api.kit.routes import JSON_TYPES
from mockop.domain.actor import Actor
from mockop.domain.errors import ApiError, found
from mockop.model.store import net_changes
from mockop.model.world import World

SERVICE_DESCRIPTION = f'<{API_ROOT}/openapi.json>; rel="service-desc"'


def respond(api: Api, world: World, request: Request) -> Reply:
    do_chores(api, world)
    return answer(api, world, request)


def do_chores(api: Api, world: World) -> None:
    for chore in api.chores:
        chore(world)


def answer(api: Api, world: World, request: Request) -> Reply:
    call = Call(api, world, request)
    try:
        reply = _dispatch(call)
    except ApiError as error:
        reply = refuse(call, error)
    except Exception as crash:
        reply = refuse(call, ApiError(500, "InternalServerError", f"mockop has a bug: {crash!r}"))
        reply.crash = crash
    reply.user = None if call.actor.is_visitor else call.actor.user
    return finish(world, request, reply)


def refuse(call: Call, error: ApiError) -> Reply:
    error = call.revised(error)
    if isinstance(error, bodies.BareError):
        reply = error.reply()
    else:
        reply = json_reply(call.represent_revised(error), error.status)
    reply.reason = error.reason
    return with_headers(reply, error.headers)


def finish(world: World, request: Request, reply: Reply) -> Reply:
    """Add the headers that every answer has."""
    if cors.is_covered(request):
        reply.headers |= cors.cors_headers(world.settings, request)
    if request.is_for_api:
        reply.headers["Link"] = SERVICE_DESCRIPTION
        if request.path.endswith(".json") and reply.headers.get("Content-Type") == HAL_JSON:
            reply.headers["Content-Type"] = f"{JSON}; charset=utf-8"
    return reply


def _dispatch(call: Call) -> Reply:
    request, router = call.request, call.api.router
    if request.method == "OPTIONS" and cors.is_covered(request):
        return Reply(200 if cors.is_preflight(request) else 204)
    match = router.match(request.method, request.path.removesuffix(".json"))
    match = call.match = match or router.match(request.method, request.path)
    if request.is_for_api or (match and match.route.needs_login):
        _check(call, match)
    return _run(call, found(match, f"route {request.method} {request.path}"))


def _check(call: Call, match: Match | None) -> None:
    """All that comes before the route, which need not exist."""
    request = call.request
    accepts = match.route.accepts if match else JSON_TYPES
    call.json = bodies.parse_body(request, accepts)

    if user := authenticate(call.world, request):
        call.actor = Actor(call.world, user)
    elif call.world.settings.login_required and (match is None or match.route.needs_login):
        raise login_required(request)

    is_typed = bool(accepts) and request.method not in ("GET", "DELETE")
    if is_typed:
        bodies.require_content_type(request)
    call.language = choose_language(call.actor.user, request)
    if is_typed:
        bodies.require_accepted_type(request, accepts)


def _run(call: Call, match: Match) -> Reply:
    """A handler that raises has changed nothing."""
    with call.world.transaction() as writes:
        result = match.route.handler(call, *match.arguments)
        reply = result if isinstance(result, Reply) else json_reply(result)
        if changes := net_changes(writes):
            for listener in call.api.write_listeners:
                listener(call, changes)
            reply.changes = changes
    return reply
