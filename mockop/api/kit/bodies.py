"""The checks on a body's type and syntax."""

from typing import Any

import msgspec

from mockop.api.kit.reply import HAL_JSON, Reply, text_reply
from mockop.api.kit.request import FORM, HAL, JSON, MULTIPART, Request
from mockop.domain.errors import ApiError, server_error
from mockop.domain.texts import Text

MAX_DEPTH = 100

NOT_JSON = "The request could not be parsed as JSON."
HAL_NOT_JSON = (
    "An internal error has occurred.\nProblem:\n  message body does not match declared format\nResolution:\n"
    "  when specifying application/json as content-type, you must pass valid application/json in the "
    "request's 'body' "
)


class BareError(ApiError):
    """One that OpenProject sends as bare text, not as an Error object."""

    def __init__(self, status: int, text: str, content_type: str) -> None:
        super().__init__(status, "TypeNotSupported", text, reason=text)
        self.content_type = content_type

    def reply(self) -> Reply:
        return text_reply(str(self.message), self.status, self.content_type)


def parse_body(request: Request, accepts: tuple[str, ...]) -> Any:
    """The JSON value of the body, if it is JSON."""
    media_type = request.media_type
    if not (request.body and media_type) or request.method in ("GET", "HEAD"):
        return None
    if media_type not in (JSON, HAL, FORM, MULTIPART, *accepts):
        text = f"The provided content-type '{media_type}' is not supported."
        raise BareError(415, text, "text/plain" if "text/plain" in accepts else HAL_JSON)
    if media_type not in (JSON, HAL):
        return None
    try:
        return decode_json(request.body)
    except ValueError as error:
        if media_type == HAL:
            raise server_error(HAL_NOT_JSON) from error
        raise ApiError(400, "InvalidRequestBody", NOT_JSON, details={"parseError": str(error)}) from error


def decode_json(text: bytes) -> Any:
    """Like OpenProject's parser, it raises ValueError for what is nested too deeply."""
    too_deep = ValueError(f"nesting of {MAX_DEPTH + 1} is too deep")
    try:
        value = msgspec.json.decode(text)
    except RecursionError:
        raise too_deep from None
    if text.count(b"[") + text.count(b"{") > MAX_DEPTH and _depth(value) > MAX_DEPTH:
        raise too_deep
    return value


def _depth(value: Any) -> int:
    depth, level = 0, [value]
    while nests := [each for each in level if isinstance(each, dict | list)]:
        level = [each for nest in nests for each in (nest.values() if isinstance(nest, dict) else nest)]
        depth += 1
    return depth


def require_content_type(request: Request) -> None:
    if not request.content_type:
        raise BareError(406, "Missing content-type header", "text/plain")


def require_accepted_type(request: Request, accepts: tuple[str, ...]) -> None:
    if not request.content_type.startswith(accepts):
        raise unsupported_type(request, accepts)


def require_json_if_typed(request: Request) -> None:
    """For routes that check their parameters first. A body without a type goes unread, and so lacks them."""
    if request.content_type:
        require_accepted_type(request, (JSON, HAL))


def unsupported_type(request: Request, accepts: tuple[str, ...]) -> ApiError:
    template = "Expected CONTENT-TYPE to be '{expected}' but got '{actual}'."
    message = Text(template, expected=" ".join(accepts), actual=request.content_type)
    return ApiError(415, "TypeNotSupported", message)
