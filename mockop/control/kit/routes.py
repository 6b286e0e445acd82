"""How a module declares control routes, and what their handlers are given."""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import msgspec

from mockop.api.kit.reply import Reply
from mockop.api.kit.request import JSON, Request
from mockop.control.errors import ControlError, MalformedError, TooLargeError
from mockop.control.instance import Instance
from mockop.control.sandbox import Sandbox
from mockop.model.world import World
from mockop.scenario.problems import quote, suggest

CONTROL_ROOT = "/__mockop"
SANDBOX_HEADER = "X-Mockop-Sandbox"
# In bytes. Only a scenario needs a larger body.
MAX_ORDER_SIZE = 1024 * 1024

B = TypeVar("B", bound="Body")
H = TypeVar("H", bound=Callable[..., Any])


class Body(msgspec.Struct, forbid_unknown_fields=True, kw_only=True):
    """The base of what routes read, so that a misspelt name is refused."""


class ControlCall:
    def __init__(self, instance: Instance, request: Request) -> None:
        self.instance = instance
        self.request = request

    @property
    def sandbox(self) -> Sandbox:
        return self.instance.sandbox(self.request.headers.get(SANDBOX_HEADER) or None)

    @property
    def world(self) -> World:
        return self.sandbox.world

    def fields(self) -> dict[str, Any]:
        """The body's JSON object, whatever its Content-Type says: `curl -d` is enough."""
        if len(self.request.body) > MAX_ORDER_SIZE:
            raise TooLargeError(f"the body has more than {MAX_ORDER_SIZE} bytes")
        try:
            json = msgspec.json.decode(self.request.body)
        except (ValueError, RecursionError) as error:
            raise MalformedError(f"the body must be a JSON object: {error}") from None
        if not isinstance(json, dict):
            raise MalformedError("the body must be a JSON object")
        return json

    def body(self, shape: type[B]) -> B:
        return _convert(self.fields(), shape, strict=True)

    def query(self, shape: type[B]) -> B:
        return _convert(dict(self.request.query), shape, strict=False)


def _convert(fields: dict[str, Any], shape: type[B], *, strict: bool) -> B:
    """A refusal is worded like those of a scenario."""
    known = shape.__struct_fields__
    unknown = [name for name in fields if name not in known]
    if unknown and shape.__struct_config__.forbid_unknown_fields:
        raise ControlError(f"unknown key {quote(unknown[0])}{suggest(unknown[0], known)}")
    try:
        return msgspec.convert(fields, shape, strict=strict)
    except ValueError as error:
        what, _, name = str(error).replace("`", "").partition(" - at $.")
        raise ControlError(f"{name}: {what[:1].lower()}{what[1:]}" if name else what) from None


def control_reply(json: object, status: int = 200) -> Reply:
    return Reply(status, msgspec.json.encode(json) + b"\n", {"Content-Type": JSON})


class ControlRoute(NamedTuple):
    """The handler's docstring and return type, and the shapes here, make its OpenAPI description."""

    method: str
    path: str
    # It takes the call, then the parameters of the path. It returns a Reply, None for 204, or JSON.
    handler: Callable[..., Any]
    body: object = None
    query: type[Body] | None = None
    status: int = 200
    # Whether anyone may call it. Such a route tells nothing about the world.
    is_open: bool = False


class ControlRoutes(list[ControlRoute]):
    def add(self, method: str, path: str, **details: Any) -> Callable[[H], H]:
        def add(handler: H) -> H:
            self.append(ControlRoute(method, CONTROL_ROOT + path, handler, **details))
            return handler

        return add
