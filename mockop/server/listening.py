"""Listening on a socket for as long as a block runs."""

import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from ssl import SSLContext

from aiohttp import web

from mockop.app import plain_server
from mockop.control.instance import Instance

LOOPBACK = "127.0.0.1"
# How long a stop waits for answers that are under way, in seconds.
GRACE = 0.25


def bind(host: str, port: int) -> socket.socket:
    """One socket, even if the host has several addresses, so that port 0 gives one port."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    return socket.create_server((host, port), family=family, dualstack_ipv6=host == "::")


def url_of(listener: socket.socket, *, is_secure: bool = False) -> str:
    host, port = listener.getsockname()[:2]
    host = LOOPBACK if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"{'https' if is_secure else 'http'}://{host}:{port}"


@asynccontextmanager
async def listening(
    instance: Instance, listener: socket.socket, tls: SSLContext | None = None
) -> AsyncIterator[None]:
    async with plain_server(instance) as server:
        runner = web.ServerRunner(server, shutdown_timeout=GRACE)
        await runner.setup()
        try:
            await web.SockSite(runner, listener, ssl_context=tls, backlog=1024).start()
            yield
        finally:
            await runner.cleanup()
