"""Sends the webhooks of all sandboxes in the background, and logs each attempt."""

import asyncio
import logging
import re
import ssl
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import cache
from typing import NamedTuple

import aiohttp
import msgspec

from mockop.api.kit.api import Api
from mockop.api.kit.reply import Reply
from mockop.api.kit.request import Request
from mockop.api.resources.webhooks import request_for
from mockop.control.instance import Instance
from mockop.control.log.exchanges import MAX_LOGGED_BODY, Exchange, describe
from mockop.control.log.secrets import HIDDEN, hide_in_form
from mockop.control.sandbox import Sandbox
from mockop.domain.webhooks import queues
from mockop.model.records.webhooks import Delivery, Webhook
from mockop.model.world import World

MAX_UNDER_WAY = 32
# Seconds between two looks at the queues. A clock may be moved, or a world replaced, at any time.
BUSY_PAUSE = 0.02
IDLE_PAUSE = 1.0
NO_ANSWER = -1

logger = logging.getLogger("mockop")


class Line(NamedTuple):
    """One webhook of one world. It has one delivery under way at most, so that they arrive in order."""

    world: World
    webhook_id: int


class Courier:
    def __init__(self, instance: Instance, api_for: Callable[[World], Api]) -> None:
        self._instance = instance
        self._api_for = api_for
        self._under_way: dict[Line, asyncio.Task[None]] = {}
        self._wake = asyncio.Event()

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """A stop waits for no receiver."""
        self._instance.observers.append(self._notice)
        rounds = asyncio.create_task(self._make_rounds())
        try:
            yield
        finally:
            self._instance.observers.remove(self._notice)
            tasks = [rounds, *self._under_way.values()]
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    def _notice(self, exchange: Exchange) -> None:
        if exchange.summary.method != "GET":
            sandbox = self._instance.existing_or_main(exchange.summary.sandbox)
            if any(map(queues.is_waiting, sandbox.world.webhooks)):
                self._wake.set()

    async def _make_rounds(self) -> None:
        while True:
            self._wake.clear()
            is_busy = self._make_round()
            with suppress(TimeoutError):
                async with asyncio.timeout(BUSY_PAUSE if is_busy else IDLE_PAUSE):
                    await self._wake.wait()

    def _make_round(self) -> bool:
        """Give up on worlds that are gone, and start what is due. Returns whether there is more to do."""
        sandboxes = {each.world: each for each in self._instance.all_sandboxes()}
        for line, task in list(self._under_way.items()):
            if task.done():
                del self._under_way[line]
            elif line.world not in sandboxes:
                task.cancel()
        waiting = [
            Line(world, each.id) for world in sandboxes for each in world.webhooks if queues.is_waiting(each)
        ]
        for line in waiting:
            has_room = line not in self._under_way and len(self._under_way) < MAX_UNDER_WAY
            if has_room and queues.is_due(line.world, line.webhook_id):
                self._under_way[line] = asyncio.create_task(self._send_due(sandboxes[line.world], line))
        return bool(waiting or self._under_way)

    async def _send_due(self, sandbox: Sandbox, line: Line) -> None:
        world, webhook_id = line
        try:
            while sandbox.world is world and queues.is_due(world, webhook_id):
                webhook = world.webhooks[webhook_id]
                await self._attempt(sandbox, webhook, queues.take_next(world, webhook))
        except Exception as crash:
            self._instance.crashes.append(crash)
            logger.exception("mockop has a bug")

    async def _attempt(self, sandbox: Sandbox, webhook: Webhook, delivery: Delivery) -> None:
        began, world = time.perf_counter(), sandbox.world
        request = request_for(self._api_for(world), world, webhook, delivery)
        if request is None:
            return
        try:
            reply = await _post(request, webhook.timeout)
        except TimeoutError:
            reply = Reply(NO_ANSWER, reason=f"no answer within {webhook.timeout:g} s")
            queues.retry(world, webhook.id, delivery)
        except (aiohttp.ClientError, OSError, ValueError) as error:
            reply = Reply(NO_ANSWER, reason=f"failed: {_cause(error)}")
        if sandbox.world is world:
            reply.reason = _explain(webhook, delivery, reply.reason)
            self._log(sandbox, request, reply, began)

    def _log(self, sandbox: Sandbox, request: Request, reply: Reply, began: float) -> None:
        url = hide_in_form(re.sub(r"(?<=//)[^/?#]*@", f"{HIDDEN}@", request.path, count=1))
        request = msgspec.structs.replace(request, path=url)
        id, now = next(self._instance.request_ids), sandbox.world.clock.now()
        exchange = describe(request, reply, id=id, now=now, sandbox=sandbox.name, began=began)
        self._instance.record(sandbox, exchange)


async def _post(request: Request, timeout: float) -> Reply:
    """On a connection of its own, so that no cookie or half-closed socket is left for the next."""
    tls = _trusting_the_system() if request.path.startswith("https:") else True
    async with (
        asyncio.timeout(timeout),
        aiohttp.ClientSession(timeout=aiohttp.ClientTimeout()) as session,
        session.post(
            request.path, data=request.body, headers=request.headers, allow_redirects=False, ssl=tls
        ) as answer,
    ):
        body = b""
        while len(body) <= MAX_LOGGED_BODY and (chunk := await answer.content.read(MAX_LOGGED_BODY)):
            body += chunk
        headers = {_text(name): _text(value) for name, value in answer.raw_headers}
        return Reply(answer.status, body, headers)


@cache
def _trusting_the_system() -> ssl.SSLContext:
    """aiohttp's own context may trust nobody: `mockop serve` skips the certificates to start sooner."""
    return ssl.create_default_context()


def _text(raw: bytes) -> str:
    return raw.decode(errors="replace")


def _cause(error: Exception) -> str:
    """Other errors repeat the URL, which may hold a password."""
    return ascii(str(error))[1:-1] if isinstance(error, OSError) else type(error).__name__


def _explain(webhook: Webhook, delivery: Delivery, failure: str | None) -> str:
    parts = [f'webhook "{webhook.name}": {delivery.event}, attempt {delivery.attempt}', failure]
    if webhook.dropped:
        parts.append(f"the queue was full, and lost {webhook.dropped} earlier deliveries")
    return "; ".join(filter(None, parts))
