"""One request with its answer, as the log keeps it and as it shows it."""

import time
from collections.abc import Mapping
from datetime import datetime
from typing import Any

import msgspec

from mockop.api.kit.reply import Reply
from mockop.api.kit.request import FORM, Part, Request
from mockop.control.log.secrets import (
    HIDDEN,
    hide_in_answer,
    hide_in_fields,
    hide_in_form,
    hide_in_json,
    is_secret,
)

MAX_LOGGED_BODY = 64 * 1024


class LoggedRequest(msgspec.Struct, kw_only=True):
    """A request and its answer. A body is its JSON value if it has one, else its text, else null."""

    id: int
    time: datetime
    sandbox: str | None
    method: str
    path: str
    query: dict[str, str]
    headers: dict[str, str]
    body: Any = None
    user: str | None
    # None if the connection was dropped, and -1 if a webhook's receiver gave no answer.
    status: int | None
    reason: str | None
    # The id of the fault that struck.
    fault: int | None
    response_headers: dict[str, str]
    response: Any = None
    # Whether a body is cut short or no longer kept.
    truncated: bool
    milliseconds: float


class Exchange(msgspec.Struct):
    """An entry as it is kept. Its headers and bodies are made fit to show only when someone asks."""

    # Without those.
    summary: LoggedRequest
    headers: Mapping[str, str]
    body: bytes
    response_headers: Mapping[str, str]
    response: bytes
    # Of the bodies that it was given.
    size: int

    def in_full(self) -> LoggedRequest:
        return msgspec.structs.replace(
            self.summary,
            milliseconds=round(self.summary.milliseconds, 2),
            headers=hide_in_fields(self.headers),
            body=_parse(self.body),
            response_headers=hide_in_fields(self.response_headers),
            response=_parse(hide_in_answer(self.response)),
        )

    def forget_bodies(self) -> None:
        self.body = self.response = b""
        self.summary.truncated = True


def describe(
    request: Request, reply: Reply, *, id: int, now: datetime, sandbox: str | None, began: float
) -> Exchange:
    body = _summarize(request.parts) if request.parts else request.body
    summary = LoggedRequest(
        id=id,
        time=now,
        sandbox=sandbox,
        method=request.method,
        path=request.path,
        query=hide_in_fields(request.query) if request.query else {},
        headers={},
        user=reply.user.login if reply.user else None,
        status=reply.status,
        reason=reply.reason or (_messages(reply) if reply.status >= 400 else None),
        fault=None,
        response_headers={},
        truncated=len(body) > MAX_LOGGED_BODY or len(reply.body) > MAX_LOGGED_BODY,
        milliseconds=(time.perf_counter() - began) * 1000,
    )
    kept = body and _kept(body, is_form=request.media_type == FORM)
    response = reply.body[:MAX_LOGGED_BODY]
    return Exchange(summary, request.headers, kept, reply.headers, response, len(kept) + len(response))


def _messages(reply: Reply) -> str | None:
    """Where a refusal gives no reason of its own, its Error object says why."""
    error = _parse(reply.body)
    if not (isinstance(error, dict) and "message" in error):
        return None
    return " ".join(each["message"] for each in error.get("_embedded", {}).get("errors", [error]))


def _kept(body: bytes, *, is_form: bool) -> bytes:
    body = hide_in_json(body[:MAX_LOGGED_BODY])
    return hide_in_form(body.decode(errors="replace")).encode() if is_form else body


def _summarize(parts: tuple[Part, ...]) -> bytes:
    """A multipart body as a JSON object, in which a file is its name, type and size."""
    fields: dict[str, Any] = {}
    for part in parts:
        name = _valid(part.name or "")
        if is_secret(name):
            fields[name] = HIDDEN
        elif part.filename is None:
            fields[name] = _parse(part.content[:MAX_LOGGED_BODY])
        else:
            content_type = part.content_type and _valid(part.content_type)
            fields[name] = {
                "filename": _valid(part.filename),
                "content_type": content_type,
                "size": part.size,
            }
    return msgspec.json.encode(fields)


def _valid(text: str) -> str:
    """Bytes on the wire that are not UTF-8 arrive as lone surrogates, which JSON cannot hold."""
    return text.encode(errors="replace").decode()


def _parse(body: bytes) -> Any:
    if not body or b"\0" in body:
        return None
    try:
        return msgspec.json.decode(body)
    except (ValueError, RecursionError):
        return body.decode(errors="replace")
