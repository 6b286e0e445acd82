"""Where a request carries its credentials."""

import base64
from functools import lru_cache

from mockop.api.kit.request import Request

SESSION_COOKIE = "_open_project_session"
TOKEN_PARAMETERS = ("access_token", "bearer_token")


def basic_credentials(request: Request) -> tuple[str, str] | None:
    return _decoded(_authorization(request, "basic"))


@lru_cache(maxsize=64)
def _decoded(encoded: str) -> tuple[str, str] | None:
    try:
        name, colon, secret = base64.b64decode(encoded).decode(errors="replace").partition(":")
    except ValueError:
        return None
    return (name, secret) if colon else None


def bearer_token(request: Request) -> str | None:
    token = _authorization(request, "bearer")
    for name in TOKEN_PARAMETERS:
        token = token or request.query.get(name, "")
    return token or None


def session_cookie(request: Request) -> str | None:
    # SimpleCookie gives up at the first odd cookie, and all applications on localhost share theirs.
    for header in request.headers.getall("Cookie", ()):
        for cookie in header.split(";"):
            name, _, value = cookie.strip().partition("=")
            if name == SESSION_COOKIE:
                return value
    return None


def _authorization(request: Request, scheme: str) -> str:
    given, _, credentials = request.headers.get("Authorization", "").partition(" ")
    return credentials.strip() if given.lower() == scheme else ""
