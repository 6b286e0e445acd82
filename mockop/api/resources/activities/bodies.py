"""Reads a comment from a body."""

from mockop.api.kit.parsing import as_text
from mockop.api.kit.reply import Json
from mockop.domain.errors import bad_request, internal_error


def formattable_comment(body: Json) -> str:
    """The text of `{"comment": {"raw": "…"}}`."""
    comment = _comment(body)
    if not isinstance(comment, dict):
        raise bad_request("comment is invalid")
    return as_text(comment.get("raw")) or ""


def plain_comment(body: Json) -> str:
    """The text of `{"comment": "…"}`."""
    comment = _comment(body)
    if isinstance(comment, dict | list):
        raise bad_request("comment is invalid")
    if not isinstance(comment, str) or "details" in body:
        raise internal_error()
    return comment


def _comment(body: Json) -> object:
    if "comment" not in body:
        raise bad_request("comment is missing")
    return body["comment"]
