"""The life of an access token and its refresh token. A revoked pair is a deleted one."""

from datetime import datetime, timedelta

from mockop.domain.sign_in.issuing import keep_latest, mint
from mockop.domain.sign_in.refusals import OAuthError
from mockop.model.records.credentials import OAuthApplication, OAuthToken, Scope
from mockop.model.world import World

LIFETIME = timedelta(hours=2)
# Of one user and application. Those that can be refreshed are counted apart from those that cannot.
MAX_TOKENS = 500


def issue(
    world: World,
    application: OAuthApplication,
    user_id: int | None,
    scopes: tuple[Scope, ...],
    *,
    grant: str | None = None,
    replaces: str | None = None,
) -> OAuthToken:
    """`grant` is the code or refresh token that the client handed in. Only that gives a refresh token."""
    id, now = world.next_id("oauth_tokens"), world.clock.now()
    secrets = application.client_id, application.client_secret, grant
    token = OAuthToken(
        id=id,
        application=application.id,
        user=user_id,
        access_token=mint("access token", id, now, *secrets),
        refresh_token=mint("refresh token", id, now, *secrets) if grant else None,
        replaces=replaces,
        scopes=scopes,
        created_at=now,
    )
    world.put(token)
    alike = [each for each in held_by(world, application, user_id) if bool(each.refresh_token) == bool(grant)]
    keep_latest(world, alike, MAX_TOKENS)
    return token


def held_by(world: World, application: OAuthApplication, user_id: int | None) -> list[OAuthToken]:
    return [each for each in world.oauth_tokens.where("user", user_id) if each.application == application.id]


def time_left(token: OAuthToken, now: datetime) -> timedelta:
    return LIFETIME - (now - token.created_at)


def has_expired(token: OAuthToken, now: datetime) -> bool:
    return time_left(token, now) <= timedelta(0)


def find_live(world: World, access_token: str) -> OAuthToken:
    token = world.oauth_tokens.first("access_token", access_token)
    if token is None:
        is_key = world.users.first("api_key", access_token) is not None
        reason = "an API key is not a Bearer token" if is_key else "the token is unknown, revoked or replaced"
        raise OAuthError("invalid_token", reason)
    if has_expired(token, world.clock.now()):
        raise OAuthError("invalid_token", "the token has expired", "The access token expired")
    return token


def require_usable(world: World, token: OAuthToken) -> None:
    application = world.oauth_applications[token.application]
    user = world.users.get(token.user)
    if not application.enabled:
        raise OAuthError("invalid_token", f"{application.name} is disabled")
    if user and user.status != "active":
        raise OAuthError("invalid_token", f"{user.login} is {user.status}")


def note_use(world: World, token: OAuthToken) -> None:
    """Rotation is lazy, so that a client that missed the answer to a refresh can ask again."""
    if token.replaces:
        for replaced in world.oauth_tokens.where("refresh_token", token.replaces):
            world.remove(replaced)
        if token.id in world.oauth_tokens:
            world.put(token.replace(replaces=None))


def revoke(world: World, application: OAuthApplication, secret: str) -> None:
    """Either token of a pair takes the other with it, but for an access token that has expired."""
    by_access = world.oauth_tokens.first("access_token", secret)
    token = by_access or world.oauth_tokens.first("refresh_token", secret)
    if token is None:
        return
    owner = world.oauth_applications[token.application]
    if owner.confidential and owner.id != application.id:
        raise OAuthError("unauthorized_client", f"the token belongs to {owner.name}")
    if not (by_access and has_expired(token, world.clock.now())):
        world.remove(token)
