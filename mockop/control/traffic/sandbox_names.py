"""Which sandbox a request is for. A key, token or session cookie of the form SECRET@NAME names one."""

import base64
from typing import Any

from msgspec.structs import replace
from multidict import CIMultiDict

from mockop.api.kit.credentials import (
    SESSION_COOKIE,
    basic_credentials,
    bearer_token,
    session_cookie,
)
from mockop.api.kit.request import Request
from mockop.control.errors import ControlError
from mockop.control.instance import Instance
from mockop.control.kit.routes import SANDBOX_HEADER
from mockop.control.sandbox import Sandbox
from mockop.domain.errors import bad_request
from mockop.model.table import Table
from mockop.model.world import World


def choose_sandbox(instance: Instance, request: Request) -> Sandbox:
    """By the header, or else by credentials of the form SECRET@NAME."""
    name = request.headers.get(SANDBOX_HEADER) or _split_off_name(instance.main.world, request)[1]
    try:
        return instance.sandbox(name)
    except ControlError as error:
        raise bad_request(str(error)) from None


def without_name(instance: Instance, request: Request) -> Request:
    sandbox = instance.existing_or_main(request.headers.get(SANDBOX_HEADER))
    return _split_off_name(sandbox.world, request)[0]


def _split_off_name(world: World, request: Request) -> tuple[Request, str | None]:
    """The request with its bare secret, and the name. A secret that this world has as it is stays whole."""
    if pair := basic_credentials(request):
        key, name = _split(pair[1], world.users, "api_key")
        if name and pair[0] == "apikey":
            encoded = base64.b64encode(f"apikey:{key}".encode()).decode()
            return _with_header(request, "Authorization", f"Basic {encoded}"), name
    elif bearer := bearer_token(request):
        token, name = _split(bearer, world.oauth_tokens, "access_token")
        if name:
            return _with_header(request, "Authorization", f"Bearer {token}"), name
    elif cookie := session_cookie(request):
        token, name = _split(cookie, world.sessions, "token")
        if name:
            return _with_header(request, "Cookie", f"{SESSION_COOKIE}={token}"), name
    return request, None


def _split(secret: str, table: Table[Any], field: str) -> tuple[str, str | None]:
    bare, at, name = secret.rpartition("@")
    return (bare, name) if at and name and table.first(field, secret) is None else (secret, None)


def _with_header(request: Request, name: str, value: str) -> Request:
    headers = CIMultiDict(request.headers)
    headers[name] = value
    return replace(request, headers=headers)
