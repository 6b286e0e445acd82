"""An application asks to act for a user, and gets a code if the user agrees."""

from typing import NamedTuple, get_args

from mockop.domain.actor import Actor
from mockop.domain.sign_in import applications, tokens
from mockop.domain.sign_in.issuing import keep_latest, mint
from mockop.domain.sign_in.refusals import OAuthError, required
from mockop.model.records.credentials import ChallengeMethod, OAuthApplication, OAuthCode, Scope
from mockop.model.world import World

MAX_CODES_PER_USER = 100


class Petition(NamedTuple):
    """An authorization request that has been checked."""

    application: OAuthApplication
    redirect_uri: str
    scopes: tuple[Scope, ...]
    challenge: str | None
    challenge_method: ChallengeMethod | None


def read_petition(world: World, fields: dict[str, str]) -> Petition:
    application = applications.find(world, required(fields, "client_id"))
    applications.require_enabled(application)
    redirect_uri = required(fields, "redirect_uri")
    applications.require_redirect_uri(application, redirect_uri)
    if required(fields, "response_type") != "code":
        raise OAuthError("unsupported_response_type", "response_type must be 'code'")
    scopes = applications.scopes_within(application.scopes, fields.get("scope", ""))
    challenge = fields.get("code_challenge") or None
    return Petition(application, redirect_uri, scopes, challenge, _method(fields) if challenge else None)


def _method(fields: dict[str, str]) -> ChallengeMethod:
    methods: tuple[ChallengeMethod, ...] = get_args(ChallengeMethod)
    for method in methods:
        if fields.get("code_challenge_method") == method:
            return method
    raise OAuthError("invalid_code_challenge_method", "code_challenge needs a code_challenge_method")


def is_given_already(actor: Actor, petition: Petition) -> bool:
    """Anyone can pose as a public application, so that one has to ask every time."""
    held = tokens.held_by(actor.world, petition.application, actor.id)
    is_held = any(token.refresh_token and set(token.scopes) == set(petition.scopes) for token in held)
    return petition.application.confidential and is_held


def give(actor: Actor, petition: Petition) -> OAuthCode:
    world, user = actor.world, actor.user
    id = world.next_id("oauth_codes")
    code = OAuthCode(
        id=id,
        application=petition.application.id,
        user=user.id,
        code=mint("code", id, actor.now, petition.application.client_id, user.login, user.password),
        redirect_uri=petition.redirect_uri,
        scopes=petition.scopes,
        challenge=petition.challenge,
        challenge_method=petition.challenge_method,
        created_at=actor.now,
    )
    world.put(code)
    keep_latest(world, world.oauth_codes.where("user", user.id), MAX_CODES_PER_USER)
    return code
