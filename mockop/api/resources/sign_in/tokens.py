"""The OAuth endpoints that an application calls itself."""

import math

from mockop.api.kit.call import Call
from mockop.api.kit.credentials import basic_credentials, bearer_token
from mockop.api.kit.reply import Json, Reply, json_reply, with_headers
from mockop.api.kit.request import JSON, Request
from mockop.api.kit.routes import Routes
from mockop.api.resources.sign_in.browser import fields_of
from mockop.domain.actor import Actor
from mockop.domain.sign_in import applications, grants, tokens
from mockop.domain.sign_in.applications import Client
from mockop.domain.sign_in.refusals import OAuthError
from mockop.model.records.credentials import OAuthToken

routes = Routes()

NOT_YOURS = "You are not authorized to revoke this token."


@routes.page("POST", "/oauth/token")
def create_token(call: Call) -> Reply:
    if call.request.media_type == JSON:
        return _answer({}, 415, reason="the body must be a form, not JSON")
    fields = fields_of(call.request)
    try:
        token = grants.grant_token(call.world, _client(call.request, fields), fields)
    except OAuthError as error:
        return _refuse(error)
    _act_for(call, token)
    return _answer(
        {
            "access_token": token.access_token,
            "token_type": "Bearer",
            "expires_in": int(tokens.LIFETIME.total_seconds()),
            **({"refresh_token": token.refresh_token} if token.refresh_token else {}),
            "scope": " ".join(token.scopes),
            "created_at": int(token.created_at.timestamp()),
        }
    )


@routes.page("POST", "/oauth/revoke")
def revoke_token(call: Call) -> Reply:
    if call.request.media_type == JSON:
        return _answer({}, 415, reason="the body must be a form, not JSON")
    fields = fields_of(call.request)
    try:
        application = applications.authenticate(call.world, _client(call.request, fields))
        tokens.revoke(call.world, application, fields.get("token", ""))
    except OAuthError as error:
        return _answer({"error": "unauthorized_client", "error_description": NOT_YOURS}, 403, error.reason)
    return _answer({})


@routes.page("GET", "/oauth/token/info")
def describe_token(call: Call) -> Reply:
    try:
        token = tokens.find_live(call.world, bearer_token(call.request) or "")
    except OAuthError as error:
        return _refuse(error, state="unauthorized")
    tokens.note_use(call.world, token)
    _act_for(call, token)
    return _answer(
        {
            # The client credentials grant acts as a user, but no user gave it.
            "resource_owner_id": token.user if token.refresh_token else None,
            "scope": token.scopes,
            "expires_in": math.ceil(tokens.time_left(token, call.actor.now).total_seconds()),
            "application": {"uid": call.world.oauth_applications[token.application].client_id},
            "created_at": int(token.created_at.timestamp()),
        }
    )


def _client(request: Request, fields: dict[str, str]) -> Client:
    pair = basic_credentials(request)
    return Client(*pair) if pair else Client(fields.get("client_id", ""), fields.get("client_secret", ""))


def _act_for(call: Call, token: OAuthToken) -> None:
    """So that the request log names the user."""
    if user := call.world.users.get(token.user):
        call.actor = Actor(call.world, user)


def _answer(json: Json, status: int = 200, reason: str | None = None) -> Reply:
    reply = json_reply(json, status, f"{JSON}; charset=utf-8")
    reply.reason = reason
    return with_headers(reply, {"Cache-Control": "no-store, no-cache"})


def _refuse(error: OAuthError, **more: str) -> Reply:
    json = {"error": error.code, "error_description": error.description}
    challenge = f'Bearer realm="Doorkeeper", error="{error.code}", error_description="{error.description}"'
    return with_headers(_answer(json | more, error.status, error.reason), {"WWW-Authenticate": challenge})
