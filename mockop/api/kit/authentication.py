"""Who a request comes from."""

import base64

from mockop.api.kit.request import Request
from mockop.domain.errors import ApiError
from mockop.model.records.people import User
from mockop.model.world import World

REALM = 'realm="OpenProject API"'
WRONG_CREDENTIALS = "You did not provide the correct credentials."


def authenticate(world: World, request: Request) -> User | None:
    """None for a visitor. Wrong credentials are refused, even where a visitor is welcome."""
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() == "bearer" and token.strip():
        challenge = f'Bearer {REALM}, error="invalid_token"'
        raise _refusal(WRONG_CREDENTIALS, challenge, "the token is unknown; an API key is not a Bearer token")
    pair = basic_credentials(request)
    return _user_with_key(world, request, *pair) if pair else None


def basic_credentials(request: Request) -> tuple[str, str] | None:
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    if scheme.lower() != "basic":
        return None
    try:
        name, colon, secret = base64.b64decode(token).decode(errors="replace").partition(":")
    except ValueError:
        return None
    return (name, secret) if colon else None


def login_required(request: Request) -> ApiError:
    message = "You need to be authenticated to access this resource."
    return _refusal(message, _challenge(request), "the request has no credentials")


def _user_with_key(world: World, request: Request, name: str, key: str) -> User:
    user = world.users.first("api_key", key)
    if name != "apikey":
        reason = "the Basic user name must be 'apikey'"
    elif user is None or user.builtin:
        reason = "no user has this API key"
    elif user.status != "active":
        reason = f"{user.login} is {user.status}"
    else:
        return user
    raise _refusal(WRONG_CREDENTIALS, _challenge(request), reason)


def _challenge(request: Request) -> str:
    is_session = request.headers.get("X-Authentication-Scheme") == "Session"
    return f"{'Session' if is_session else 'Basic'} {REALM}"


def _refusal(message: str, challenge: str, reason: str) -> ApiError:
    return ApiError(401, "Unauthenticated", message, headers={"WWW-Authenticate": challenge}, reason=reason)
