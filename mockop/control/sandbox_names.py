"""An API key, a Bearer token or a session cookie of the form SECRET@NAME leads into the sandbox NAME."""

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
from mockop.model.table import Table
from mockop.model.world import World


def split_off_name(world: World, request: Request) -> tuple[Request, str | None]:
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
