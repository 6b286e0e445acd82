"""Reads a request from the wire. This is the only part of the API that awaits."""

from aiohttp import web
from aiohttp.http_exceptions import HttpProcessingError
from msgspec.structs import replace
from multidict import CIMultiDict, MultiDict, MultiDictProxy, MultiMapping

from mockop.api.kit.multipart import read_parts, too_large
from mockop.api.kit.request import MULTIPART, Request
from mockop.domain.errors import invalid_body

MAX_BODY_SIZE = 16 * 1024 * 1024
NO_QUERY = MultiDictProxy(MultiDict[str]())


def normal_path(raw_path: str) -> str:
    if raw_path.startswith("/") and not raw_path.endswith("/") and "//" not in raw_path:
        return raw_path
    return "/" + "/".join(filter(None, raw_path.split("/")))


def head_of(incoming: web.BaseRequest) -> Request:
    """The request without its body."""
    url = incoming.rel_url
    headers: MultiMapping[str] = incoming.headers
    if not "".join(headers.values()).isascii():
        headers = CIMultiDict([(name, _encodable(value)) for name, value in headers.items()])
    query: MultiMapping[str] = NO_QUERY
    if url.raw_query_string:
        query = MultiDict([(_encodable(name), _encodable(value)) for name, value in url.query.items()])
    return Request(
        method=incoming.method,
        path=normal_path(_encodable(url.raw_path)),
        query=query,
        headers=headers,
        origin=f"{incoming.scheme}://{headers.get('Host') or _own_address(incoming)}",
    )


def _encodable(text: str) -> str:
    """Bytes that are not UTF-8 arrive as lone surrogates, which no answer could repeat."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _own_address(incoming: web.BaseRequest) -> str:
    host, port, *_ = incoming.get_extra_info("sockname") or ("localhost", 80)
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


async def with_body(head: Request, incoming: web.BaseRequest, max_file_size: int) -> Request:
    try:
        if head.media_type == MULTIPART:
            return replace(head, parts=await read_parts(incoming.content, head.content_type, max_file_size))
        return replace(head, body=await _read_body(incoming))
    except (web.RequestPayloadError, HttpProcessingError) as error:
        raise invalid_body("The body does not match its Content-Encoding or Transfer-Encoding.") from error


async def _read_body(incoming: web.BaseRequest) -> bytes:
    body = bytearray()
    async for chunk in incoming.content.iter_any():
        body += chunk
        if len(body) > MAX_BODY_SIZE:
            raise too_large(f"{MAX_BODY_SIZE} bytes")
    return bytes(body)
