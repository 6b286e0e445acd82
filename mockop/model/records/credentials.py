"""The ways to sign in besides an API key."""

from datetime import datetime
from typing import Annotated, Literal

from mockop.model.fields import OWNER, OAuthApplicationId, UserId
from mockop.model.record import NamedAndDated, Record

Scope = Literal["api_v3", "bcf_v2_1"]


class Session(Record, frozen=True, kw_only=True):
    kind = "sessions"

    user: UserId
    token: str


class OAuthApplication(NamedAndDated, frozen=True, kw_only=True):
    kind = "oauth_applications"

    client_id: str
    client_secret: str | None = None
    redirect_uris: tuple[str, ...] = ()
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
    challenge_method: Literal["S256", "plain"] | None = None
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
