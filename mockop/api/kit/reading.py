"""Reads a request from the wire. This is the only part of the API that awaits."""

from aiohttp import BodyPartReader, web
from aiohttp.http_exceptions import HttpProcessingError

from mockop.api.kit.request import MULTIPART, Part, Request
from mockop.domain.errors import ApiError

MAX_BODY_SIZE = 16 * 1024 * 1024
# Enough of an oversized file to tell its type, and of any metadata to parse it.
ALWAYS_KEPT = 64 * 1024


def normal_path(raw_path: str) -> str:
    return "/" + "/".join(filter(None, raw_path.partition("?")[0].split("/")))


async def read_request(incoming: web.BaseRequest, max_file_size: int) -> Request:
    body = b""
    parts: tuple[Part, ...] = ()
    if incoming.body_exists and incoming.content_type == MULTIPART:
        parts = await _read_parts(incoming, max(max_file_size, ALWAYS_KEPT))
    elif incoming.body_exists:
        body = await _read_body(incoming)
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
            raise ApiError(413, "BadRequest", f"mockop reads no body of more than {MAX_BODY_SIZE} bytes.")
    return bytes(body)


async def _read_parts(incoming: web.BaseRequest, keep: int) -> tuple[Part, ...]:
    try:
        reader = await incoming.multipart()
        return tuple(
            [await _read_part(part, keep) async for part in reader if isinstance(part, BodyPartReader)]
        )
    except (ValueError, HttpProcessingError):
        return ()


async def _read_part(part: BodyPartReader, keep: int) -> Part:
    content, size = bytearray(), 0
    while not part.at_eof():
        chunk = await part.read_chunk(ALWAYS_KEPT)
        size += len(chunk)
        content += chunk[: keep - len(content)]
    return Part(part.name, part.filename, part.headers.get("Content-Type"), bytes(content), size)
