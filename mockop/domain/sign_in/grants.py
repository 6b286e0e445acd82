"""The three ways to get a token. Each makes its checks in OpenProject's order."""

from datetime import timedelta

from mockop.domain.sign_in import applications, tokens
from mockop.domain.sign_in.applications import Client
from mockop.domain.sign_in.issuing import digest
from mockop.domain.sign_in.refusals import OAuthError, required
from mockop.model.records.credentials import OAuthCode, OAuthToken
from mockop.model.world import World

CODE_LIFETIME = timedelta(minutes=10)


def grant_token(world: World, client: Client, fields: dict[str, str]) -> OAuthToken:
    match required(fields, "grant_type"):
        case "authorization_code":
            return _redeem_code(world, client, fields)
        case "client_credentials":
            return _trust_client(world, client, fields)
        case "refresh_token":
            return _refresh(world, client, fields)
    reason = "the grant types are authorization_code, client_credentials and refresh_token"
    raise OAuthError("unsupported_grant_type", reason)


def _redeem_code(world: World, client: Client, fields: dict[str, str]) -> OAuthToken:
    code = world.oauth_codes.first("code", required(fields, "code"))
    redirect_uri = required(fields, "redirect_uri")
    verifier = required(fields, "code_verifier") if code and code.challenge else fields.get("code_verifier")
    application = applications.authenticate(world, client)
    if code is None:
        raise _invalid("the code is unknown, or has been used")
    if code.application != application.id:
        raise _invalid("the code is another application's")
    if world.clock.now() - code.created_at >= CODE_LIFETIME:
        raise _invalid("the code has expired")
    if redirect_uri != code.redirect_uri:
        raise _invalid(f"the code was issued for the redirect URI {code.redirect_uri}")
    if verifier:
        _verify(code, verifier)
    world.remove(code)
    return tokens.issue(world, application, code.user, code.scopes, grant=code.code)


def _verify(code: OAuthCode, verifier: str) -> None:
    if code.challenge is None:
        raise _invalid("there is a code_verifier, but the code was issued without a code_challenge")
    if code.challenge != (digest(verifier) if code.challenge_method == "S256" else verifier):
        raise _invalid(f"the code_verifier does not match the {code.challenge_method} challenge")


def _trust_client(world: World, client: Client, fields: dict[str, str]) -> OAuthToken:
    application = applications.authenticate(world, client)
    applications.require_enabled(application)
    scopes = applications.scopes_within(application.scopes, fields.get("scope", ""))
    return tokens.issue(world, application, application.user, scopes)


def _refresh(world: World, client: Client, fields: dict[str, str]) -> OAuthToken:
    refresh_token = required(fields, "refresh_token")
    old = world.oauth_tokens.first("refresh_token", refresh_token)
    if old is None:
        raise _invalid("the refresh token is unknown, revoked or replaced")
    application = applications.authenticate(world, client) if client.id else None
    if application is None or application.id != old.application:
        raise _invalid("a refresh token must come with the credentials of its own application")
    asked = fields.get("scope", "").strip()
    scopes = applications.scopes_within(old.scopes, asked) if asked else old.scopes
    return tokens.issue(world, application, old.user, scopes, grant=refresh_token, replaces=refresh_token)


def _invalid(reason: str) -> OAuthError:
    return OAuthError("invalid_grant", reason)
