"""The aiohttp application: it reads each request, has it answered and sends the answer."""

import logging
import os
import time
from collections.abc import Mapping
from functools import cache
from typing import Any

from aiohttp import web

from mockop import scenario as scenarios
from mockop.api.kit.api import Api
from mockop.api.kit.call import Call
from mockop.api.kit.pipeline import finish, refuse, respond
from mockop.api.kit.reading import normal_path, read_request
from mockop.api.kit.reply import Reply
from mockop.api.kit.request import Request
from mockop.api.resources import all_routes
from mockop.control.instance import Instance
from mockop.control.log import describe
from mockop.control.pipeline import answer_control, is_for_control
from mockop.control.sandbox import Overrides
from mockop.domain.errors import ApiError
from mockop.model.world import World

# A bundled name, a path, or the content of a scenario file.
Source = str | os.PathLike[str] | Mapping[str, Any]

logger = logging.getLogger("mockop")


def create_app(
    scenario: Source = "demo", *, control_token: str | None = None, **settings: object
) -> web.Application:
    """An application on a world of its own. Further keywords are settings, which outrank the scenario."""
    return app_for(Instance(scenarios.load(scenario), Overrides(settings), control_token))


def app_for(instance: Instance) -> web.Application:
    async def handle(incoming: web.Request) -> web.Response:
        if is_for_control(normal_path(incoming.rel_url.raw_path)):
            reply = answer_control(instance, await read_request(incoming, 0), local_address="127.0.0.1")
        else:
            reply = await _serve_api(instance, incoming)
        if reply.crash:
            instance.crashes.append(reply.crash)
            logger.error("mockop has a bug", exc_info=reply.crash)
        return web.Response(status=reply.status, body=reply.body, headers=reply.headers)

    api_for(instance.main.world)
    app = web.Application()
    app.router.add_route("*", r"/{path:[\s\S]*}", handle)
    return app


def api_for(world: World) -> Api:
    return _default_api()


@cache
def _default_api() -> Api:
    return Api(all_routes())


async def _serve_api(instance: Instance, incoming: web.Request) -> Reply:
    sandbox = instance.main
    try:
        request = await read_request(incoming, sandbox.world.settings.attachment_max_size)
    except ApiError as error:
        request = Request(origin="", path=normal_path(incoming.rel_url.raw_path), headers=incoming.headers)
        world = sandbox.world
        return finish(world, request, refuse(Call(api_for(world), world, request), error))
    began, world = time.perf_counter(), sandbox.world
    reply = respond(api_for(world), world, request)
    id = next(instance.request_ids)
    sandbox.log.add(describe(request, reply, id=id, now=world.clock.now(), sandbox=sandbox.name, began=began))
    return reply
