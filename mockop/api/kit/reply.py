"""What a handler answers."""

from collections.abc import Mapping, Sequence
from typing import Any

import msgspec

from mockop.model.records.people import User
from mockop.model.store import Change

Json = dict[str, Any]

HAL_JSON = "application/hal+json; charset=utf-8"
HTML = "text/html; charset=utf-8"


class Reply(msgspec.Struct):
    status: int = 200
    body: bytes = b""
    headers: dict[str, str] = {}
    # The rest is not sent. It tells the server around the API what happened.
    user: User | None = None
    reason: str | None = None
    changes: Sequence[Change] = ()
    crash: Exception | None = None


# A handler that returns bare JSON answers 200.
Answer = Json | Reply


def json_reply(json: Json | None, status: int = 200, content_type: str = HAL_JSON) -> Reply:
    return Reply(status, msgspec.json.encode(json), {"Content-Type": content_type})


def created(json: Json) -> Reply:
    return json_reply(json, 201)


def no_content() -> Reply:
    return Reply(204)


def text_reply(text: str, status: int = 200, content_type: str = "text/plain") -> Reply:
    return Reply(status, text.encode(errors="replace"), {"Content-Type": content_type})


def redirect(status: int, location: str, text: str = "", content_type: str = "text/plain") -> Reply:
    return with_headers(text_reply(text, status, content_type), {"Location": location})


def with_headers(reply: Reply, headers: Mapping[str, str]) -> Reply:
    reply.headers.update(headers)
    return reply
