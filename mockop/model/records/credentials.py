"""The ways to sign in besides an API key."""

from datetime import datetime
from typing import Annotated, Literal

from msgspec import Meta

from mockop.model.fields import OWNER, OAuthApplicationId, UserId
from mockop.model.record import NamedAndDated, Record

Scope = Literal["api_v3", "bcf_v2_1"]
ChallengeMethod = Literal["S256", "plain"]

_LOOPBACK = r"http://(localhost|127\.\d+\.\d+\.\d+|\[::1\])(:\d+)?([/?][^\s#]*)?"
RedirectUri = Annotated[
    str,
    Meta(
        pattern=rf"^(https://[^\s#]+|{_LOOPBACK}|urn:ietf:wg:oauth:2\.0:oob)$",
        description="an https address, an http one on localhost, or urn:ietf:wg:oauth:2.0:oob",
    ),
]


class Session(Record, frozen=True, kw_only=True):
    kind = "sessions"

    user: UserId
    token: str


class OAuthApplication(NamedAndDated, frozen=True, kw_only=True):
    kind = "oauth_applications"

    client_id: str
    client_secret: str | None = None
    redirect_uris: tuple[RedirectUri, ...] = ()
    scopes: tuple[Scope, ...] = ("api_v3",)
    confidential: bool = True
    enabled: bool = True
    # Who the client credentials flow acts as.
    user: UserId | None = None


class OAuthCode(Record, frozen=True, kw_only=True):
    kind = "oauth_codes"

    application: OAuthApplicationId
    user: UserId
    code: str
    redirect_uri: str
    scopes: tuple[Scope, ...] = ("api_v3",)
    challenge: str | None = None
    challenge_method: ChallengeMethod | None = None
    created_at: datetime


class OAuthToken(Record, frozen=True, kw_only=True):
    kind = "oauth_tokens"

    application: OAuthApplicationId
    user: Annotated[UserId | None, OWNER] = None
    access_token: str
    refresh_token: str | None = None
    # The refresh token that this pair replaces. It lasts until this pair is first used.
    replaces: str | None = None
    scopes: tuple[Scope, ...] = ("api_v3",)
    created_at: datetime
