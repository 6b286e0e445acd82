"""The one aiohttp handler: it reads each request, has it answered and sends the answer."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial
from typing import Any

from aiohttp import HttpVersion11, web
from aiohttp.http_exceptions import HttpProcessingError

from mockop import scenario as scenarios
from mockop.api.kit.api import Api
from mockop.api.kit.reading import head_of, with_body
from mockop.api.kit.request import Request
from mockop.control.instance import Instance
from mockop.control.kit.pipeline import answer_control, is_for_control
from mockop.control.sandbox import Overrides
from mockop.control.traffic.courier import Courier
from mockop.control.traffic.pipeline import Outcome, answer_api
from mockop.control.traffic.sandbox_names import choose_sandbox
from mockop.dialects import api_of
from mockop.domain.errors import ApiError
from mockop.model.world import World
from mockop.scenario import Source

# Filters travel in the URL, so request lines get long.
MAX_LINE_LENGTH = 64 * 1024

logger = logging.getLogger("mockop")


def _in_one_line(record: logging.LogRecord) -> bool:
    """aiohttp logs a traceback for a request that is not valid HTTP, as if the server were at fault."""
    error = record.exc_info[1] if record.exc_info else None
    if isinstance(error, web.RequestPayloadError):
        return False
    if isinstance(error, HttpProcessingError):
        record.msg = "400 for a request that is not valid HTTP: %s"
        record.args = (error.message.partition(":")[0],)
        record.exc_info = None
    return True


logger.addFilter(_in_one_line)

PROTOCOL: dict[str, Any] = {
    "max_line_size": MAX_LINE_LENGTH,
    "max_field_size": MAX_LINE_LENGTH,
    "logger": logger,
}


def create_app(
    scenario: Source = "demo", *, control_token: str | None = None, **settings: object
) -> web.Application:
    """An application on a world of its own. Further keywords are settings, which outrank the scenario."""
    instance = Instance(scenarios.load(scenario), Overrides(settings), control_token)

    async def with_courier(app: web.Application) -> AsyncIterator[None]:
        async with Courier(instance, api_for).running():
            yield

    app = web.Application(handler_args=PROTOCOL)
    app.router.add_route("*", r"/{path:[\s\S]*}", partial(_handle, instance))
    app.cleanup_ctx.append(with_courier)
    return app


@asynccontextmanager
async def plain_server(instance: Instance) -> AsyncIterator[web.Server]:
    """The same without aiohttp's router, which has nothing to decide here and costs time."""
    api_for(instance.main.world)  # The first request should not have to wait for imports.
    async with Courier(instance, api_for).running():
        yield web.Server(partial(_handle_directly, instance), access_log=None, **PROTOCOL)


def api_for(world: World) -> Api:
    return api_of(world.settings.dialect)


async def _handle_directly(instance: Instance, incoming: web.BaseRequest) -> web.Response:
    """A client such as curl waits for a go-ahead before a large body. Otherwise the router gives it."""
    if incoming.headers.get("Expect", "").lower() == "100-continue" and incoming.version == HttpVersion11:
        await incoming.writer.write(b"HTTP/1.1 100 Continue\r\n\r\n")
        incoming.writer.output_size = 0
    return await _handle(instance, incoming)


async def _handle(instance: Instance, incoming: web.BaseRequest) -> web.Response:
    head = head_of(incoming)
    try:
        if is_for_control(head.path):
            outcome = Outcome(await answer_control(instance, head, incoming))
        else:
            outcome = await _answer(instance, head, incoming)
    except ConnectionError:
        # The client left in the middle of its body.
        return web.Response(status=400)
    except Exception as crash:
        instance.crashes.append(crash)
        raise
    reply = outcome.reply
    if reply.crash:
        instance.crashes.append(reply.crash)
        logger.error("mockop has a bug", exc_info=reply.crash)
    if outcome.delay:
        await asyncio.sleep(outcome.delay)
    if outcome.drop and incoming.transport:
        incoming.transport.abort()
    return web.Response(status=reply.status, body=reply.body, headers=reply.headers)


async def _answer(instance: Instance, head: Request, incoming: web.BaseRequest) -> Outcome:
    sandbox = instance.main
    try:
        sandbox = choose_sandbox(instance, head)
        request = head
        if incoming.body_exists:
            request = await with_body(head, incoming, sandbox.world.settings.attachment_max_size)
    except ApiError as error:
        return answer_api(api_for(sandbox.world), instance, sandbox, head, unread=error)
    return answer_api(api_for(sandbox.world), instance, sandbox, request)
