"""A request that has been read to its end, so that answering it never has to wait."""

import msgspec
from multidict import CIMultiDict, MultiDict, MultiMapping

API_ROOT = "/api/v3"
API_PREFIXES = (f"{API_ROOT}/", f"{API_ROOT}.json")

JSON = "application/json"
HAL = "application/hal+json"
FORM = "application/x-www-form-urlencoded"
MULTIPART = "multipart/form-data"


class Part(msgspec.Struct, frozen=True):
    """One part of a multipart body. Of one that is over the size limit, only the start is kept."""

    name: str | None
    filename: str | None
    content_type: str | None
    content: bytes
    size: int


class Request(msgspec.Struct, frozen=True, kw_only=True):
    method: str = "GET"
    # Percent-encoded as it was sent, without doubled and trailing slashes.
    path: str = API_ROOT
    query: MultiMapping[str] = msgspec.field(default_factory=MultiDict)
    headers: MultiMapping[str] = msgspec.field(default_factory=CIMultiDict)
    # The scheme, host and port under which the client knows this server.
    origin: str
    body: bytes = b""
    parts: tuple[Part, ...] = ()

    @property
    def is_for_api(self) -> bool:
        return self.path == API_ROOT or self.path.startswith(API_PREFIXES)

    @property
    def content_type(self) -> str:
        return self.headers.get("Content-Type", "")

    @property
    def media_type(self) -> str:
        return self.content_type.partition(";")[0].strip().lower()
