"""Who a request comes from."""

from mockop.api.kit.credentials import basic_credentials as basic_credentials
from mockop.api.kit.credentials import bearer_token, session_cookie
from mockop.api.kit.request import Request
from mockop.domain.errors import ApiError
from mockop.domain.sign_in import sessions
from mockop.model.records.people import User
from mockop.model.world import World

REALM = 'realm="OpenProject API"'
WRONG_CREDENTIALS = "You did not provide the correct credentials."


def authenticate(world: World, request: Request) -> User | None:
    """None for a visitor. Wrong credentials are refused, even where a visitor is welcome."""
    if pair := basic_credentials(request):
        return _user_with_key(world, request, *pair)
    if bearer_token(request):
        challenge = f'Bearer {REALM}, error="invalid_token"'
        raise _refusal(WRONG_CREDENTIALS, challenge, "the token is unknown; an API key is not a Bearer token")
    return _user_with_session(world, request)


def login_required(request: Request) -> ApiError:
    message = "You need to be authenticated to access this resource."
    reason = "the session has ended" if session_cookie(request) else "the request has no credentials"
    return _refusal(message, _challenge(request), reason)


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


def _user_with_session(world: World, request: Request) -> User | None:
    user = sessions.user_of(world, session_cookie(request))
    if user and request.method != "GET" and request.headers.get("X-Requested-With") != "XMLHttpRequest":
        reason = f"with a session cookie, {request.method} needs 'X-Requested-With: XMLHttpRequest'"
        raise _refusal(WRONG_CREDENTIALS, _challenge(request), reason)
    return user


def _challenge(request: Request) -> str:
    is_session = request.headers.get("X-Authentication-Scheme") == "Session"
    return f"{'Session' if is_session else 'Basic'} {REALM}"


def _refusal(message: str, challenge: str, reason: str) -> ApiError:
    return ApiError(401, "Unauthenticated", message, headers={"WWW-Authenticate": challenge}, reason=reason)
