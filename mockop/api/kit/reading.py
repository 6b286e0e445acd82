"""Reads a request from the wire. This is the only part of the API that awaits."""

from aiohttp import web
from aiohttp.http_exceptions import HttpProcessingError

from mockop.api.kit.multipart import read_parts, too_large
from mockop.api.kit.request import MULTIPART, Part, Request
from mockop.domain.errors import invalid_body

MAX_BODY_SIZE = 16 * 1024 * 1024


def normal_path(raw_path: str) -> str:
    return "/" + "/".join(filter(None, raw_path.partition("?")[0].split("/")))


async def read_request(incoming: web.BaseRequest, max_file_size: int) -> Request:
    body = b""
    parts: tuple[Part, ...] = ()
    try:
        if incoming.body_exists and incoming.content_type == MULTIPART:
            parts = await read_parts(incoming.content, incoming.headers["Content-Type"], max_file_size)
        elif incoming.body_exists:
            body = await _read_body(incoming)
    except (web.RequestPayloadError, HttpProcessingError) as error:
        raise invalid_body("The body does not match its Content-Encoding or Transfer-Encoding.") from error
    return Request(
        method=incoming.method,
        path=normal_path(incoming.rel_url.raw_path),
        query=incoming.query,
        headers=incoming.headers,
        origin=f"{incoming.scheme}://{incoming.host}",
        body=body,
        parts=parts,
    )


async def _read_body(incoming: web.BaseRequest) -> bytes:
    body = bytearray()
    async for chunk in incoming.content.iter_any():
        body += chunk
        if len(body) > MAX_BODY_SIZE:
            raise too_large(f"{MAX_BODY_SIZE} bytes")
    return bytes(body)
