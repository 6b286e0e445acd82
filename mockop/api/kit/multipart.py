"""Splits a multipart body as it arrives.

aiohttp's reader is not used: it refuses parts that OpenProject takes, such as a file that is declared to be
`multipart/related`, or one whose name has unescaped quotes.
"""

import io
import re
from collections.abc import AsyncIterator

from aiohttp import StreamReader

from mockop.api.kit.request import Part
from mockop.domain.attachments.content_types import HEAD_SIZE
from mockop.domain.errors import ApiError

# The one part that is kept up to the size limit of attachments.
FILE = "file"
MAX_PARTS = 128
MAX_HEADERS_SIZE = 8 * 1024
MAX_BOUNDARY_LENGTH = 200
# For all the parts that are no files, together.
MAX_FIELDS_SIZE = 16 * 1024 * 1024
# What is over a size limit is only counted, but a compressed body could keep that up for hours.
MAX_EXCESS = 1024 * 1024 * 1024

END_OF_HEADERS = re.compile(rb"\r\n\r\n")
PARAMETER = re.compile(r';\s*([\w*]+)=(?:"((?:\\.|[^"\\])*)"\s*(?=;|$)|([^;]*))')


class Splitter:
    def __init__(self, stream: StreamReader, boundary: str, max_size: int) -> None:
        self._stream = stream
        self._size = 0
        self._max_size = max_size
        # The first boundary has no line end before it.
        self._buffer = b"\r\n"
        marker = b"\r\n--" + boundary.encode()
        self._boundary = re.compile(re.escape(marker) + rb"(?=--|\r\n)")
        self._overlap = len(marker) + 2

    @property
    def is_closed(self) -> bool:
        """Whether the boundary that was just passed is the last."""
        return self._buffer.startswith(b"--")

    async def read_headers(self) -> dict[str, str]:
        block = b""
        async for piece in self._up_to(END_OF_HEADERS):
            block += piece
            if len(block) > MAX_HEADERS_SIZE:
                raise _malformed(f"a part has more than {MAX_HEADERS_SIZE} bytes of headers")
        lines = (line.partition(":") for line in block.decode(errors="replace").split("\r\n"))
        return {name.lower(): value.strip() for name, _, value in lines}

    async def read_content(self, limit: int) -> tuple[bytes, int]:
        """What comes before the next boundary, and its size. Over the limit, only the start is kept."""
        content, size = io.BytesIO(), 0
        async for piece in self._up_to(self._boundary):
            size += len(piece)
            content.write(piece)
            if size > max(limit, HEAD_SIZE):
                content.seek(content.truncate(HEAD_SIZE))
        return content.getvalue(), size

    async def _up_to(self, marker: re.Pattern[bytes]) -> AsyncIterator[bytes]:
        while not (match := marker.search(self._buffer)):
            yield self._buffer[: -self._overlap]
            more = await self._stream.readany()
            if not more:
                raise _malformed("it ends before its closing boundary")
            self._size += len(more)
            if self._size > self._max_size:
                raise too_large(f"{self._max_size} bytes")
            self._buffer = self._buffer[-self._overlap :] + more
        piece, self._buffer = self._buffer[: match.start()], self._buffer[match.end() :]
        yield piece


async def read_parts(stream: StreamReader, content_type: str, max_file_size: int) -> tuple[Part, ...]:
    """Of several parts with one name, the last counts."""
    splitter = Splitter(stream, _boundary(content_type), max_file_size + MAX_EXCESS)
    await splitter.read_content(limit=0)
    parts: dict[str | None, Part] = {}
    for _ in range(MAX_PARTS):
        if not splitter.is_closed:
            await _read_part(splitter, parts, max_file_size)
    if not splitter.is_closed:
        raise too_large(f"{MAX_PARTS} parts")
    return tuple(parts.values())


async def _read_part(splitter: Splitter, parts: dict[str | None, Part], max_file_size: int) -> None:
    headers = await splitter.read_headers()
    disposition = _parameters(headers.get("content-disposition", ""))
    name = disposition.get("name")
    filename = disposition.get("filename", disposition.get("filename*"))
    parts.pop(name, None)
    if name == FILE or filename is not None:
        content, size = await splitter.read_content(max_file_size if name == FILE else 0)
    else:
        room = MAX_FIELDS_SIZE - sum(part.size for part in parts.values() if part.filename is None)
        content, size = await splitter.read_content(room)
        if size > room:
            raise too_large(f"{MAX_FIELDS_SIZE} bytes besides its files")
    # A browser sends an empty file name for a field in which no file was chosen.
    if filename != "":
        parts[name] = Part(name, filename, headers.get("content-type"), content, size)


def _boundary(content_type: str) -> str:
    boundary = _parameters(content_type).get("boundary")
    if not boundary:
        raise _malformed("its Content-Type names no boundary")
    if len(boundary) > MAX_BOUNDARY_LENGTH:
        raise _malformed(f"its boundary has more than {MAX_BOUNDARY_LENGTH} characters")
    return boundary


def _parameters(header: str) -> dict[str, str]:
    return {name.lower(): quoted or bare.strip(' "') for name, quoted, bare in PARAMETER.findall(header)}


def _malformed(problem: str) -> ApiError:
    message = f"The multipart body is malformed: {problem}."
    return ApiError(400, "InvalidRequestBody", message, reason=problem)


def too_large(limit: str) -> ApiError:
    return ApiError(413, "BadRequest", f"mockop reads no body of more than {limit}.")
