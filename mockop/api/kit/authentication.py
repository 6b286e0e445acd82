"""Who a request comes from."""

from mockop.api.kit.credentials import basic_credentials, bearer_token, session_cookie
from mockop.api.kit.request import Request
from mockop.domain.errors import ApiError
from mockop.domain.sign_in import sessions, tokens
from mockop.domain.sign_in.refusals import OAuthError
from mockop.model.records.credentials import OAuthToken
from mockop.model.records.people import User
from mockop.model.world import World

REALM = 'realm="OpenProject API"'
WRONG_CREDENTIALS = "You did not provide the correct credentials."


def authenticate(world: World, request: Request) -> User | None:
    """None for a visitor. Wrong credentials are refused, even where a visitor is welcome."""
    user, token = _check(world, request)
    if token:
        tokens.note_use(world, token)
    return user


def sender(world: World, request: Request) -> User | None:
    """Whom `authenticate` would accept. This changes nothing, and refuses nobody."""
    try:
        return _check(world, request)[0]
    except ApiError:
        return None


def _check(world: World, request: Request) -> tuple[User | None, OAuthToken | None]:
    if pair := basic_credentials(request):
        return _user_with_key(world, request, *pair), None
    if bearer := bearer_token(request):
        token = _token_for_api(world, bearer)
        return world.users.get(token.user), token
    return _user_with_session(world, request), None


def login_required(request: Request) -> ApiError:
    message = "You need to be authenticated to access this resource."
    reason = "the request has no credentials"
    if bearer_token(request):
        reason = "the token's application names no user, so it acts as a visitor"
    elif session_cookie(request):
        reason = "the session has ended"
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


def _token_for_api(world: World, bearer: str) -> OAuthToken:
    try:
        token = tokens.find_live(world, bearer)
        tokens.require_usable(world, token)
    except OAuthError as error:
        raise _refusal(WRONG_CREDENTIALS, f'Bearer {REALM}, error="invalid_token"', error.reason) from None
    if "api_v3" not in token.scopes:
        challenge = f'Bearer {REALM}, error="insufficient_scope"'
        raise _refusal(WRONG_CREDENTIALS, challenge, "the token lacks the scope api_v3", status=403)
    return token


def _user_with_session(world: World, request: Request) -> User | None:
    user = sessions.user_of(world, session_cookie(request))
    if user and request.method != "GET" and request.headers.get("X-Requested-With") != "XMLHttpRequest":
        reason = f"with a session cookie, {request.method} needs 'X-Requested-With: XMLHttpRequest'"
        raise _refusal(WRONG_CREDENTIALS, _challenge(request), reason)
    return user


def _challenge(request: Request) -> str:
    is_session = request.headers.get("X-Authentication-Scheme") == "Session"
    return f"{'Session' if is_session else 'Basic'} {REALM}"


def _refusal(message: str, challenge: str, reason: str, status: int = 401) -> ApiError:
    headers = {"WWW-Authenticate": challenge}
    return ApiError(status, "Unauthenticated", message, headers=headers, reason=reason)
