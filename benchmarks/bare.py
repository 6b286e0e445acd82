"""The yardstick: an aiohttp application with one route, which answers with the bytes of a file."""

import socket
import sys
from pathlib import Path

from aiohttp import web

BODY = Path(sys.argv[1]).read_bytes()
HEADERS = {"Content-Type": "application/hal+json; charset=utf-8"}


async def read_work_package(request: web.Request) -> web.Response:
    return web.Response(body=BODY, headers=HEADERS)


app = web.Application()
app.router.add_get("/api/v3/work_packages/{id}", read_work_package)
web.run_app(app, sock=socket.create_server(("127.0.0.1", 0)), access_log=None)
