"""The registered OAuth applications, and what each may ask for."""

import re
from typing import NamedTuple

from mockop.domain.sign_in.refusals import OAuthError
from mockop.model.records.credentials import OAuthApplication, Scope
from mockop.model.world import World

# An application that has no page of its own asks the user to copy the code.
OUT_OF_BAND = "urn:ietf:wg:oauth:2.0:oob"
DEFAULT_SCOPE = "api_v3"
LOOPBACK_PORT = r"^(https?://(?:127\.0\.0\.1|\[::1\])):[0-9]{1,5}(?=[/?]|\Z)"


class Client(NamedTuple):
    """Who a caller says it is."""

    id: str
    secret: str


def find(world: World, client_id: str) -> OAuthApplication:
    application = world.oauth_applications.first("client_id", client_id) if client_id else None
    if application is None:
        reason = "no application has this client id" if client_id else "the request names no client"
        raise OAuthError("invalid_client", reason)
    return application


def authenticate(world: World, client: Client) -> OAuthApplication:
    """A public application needs no secret, but must not send a wrong one."""
    application = find(world, client.id)
    if not client.secret and application.confidential:
        raise OAuthError("invalid_client", f"{application.name} is confidential, and must send its secret")
    if client.secret and client.secret != application.client_secret:
        raise OAuthError("invalid_client", f"the secret of {application.name} is another")
    return application


def require_enabled(application: OAuthApplication) -> None:
    if not application.enabled:
        raise OAuthError("unauthorized_client", f"{application.name} is disabled")


def scopes_within(allowed: tuple[Scope, ...], asked: str) -> tuple[Scope, ...]:
    """An empty request is one for the default scope."""
    names = asked.split() or [DEFAULT_SCOPE]
    if not set(names) <= set(allowed):
        raise OAuthError("invalid_scope", f"the scopes to choose from are: {' '.join(allowed) or 'none'}")
    return tuple(scope for scope in allowed if scope in names)


def require_redirect_uri(application: OAuthApplication, uri: str) -> None:
    if _on_any_port(uri) not in map(_on_any_port, application.redirect_uris):
        known = ", ".join(application.redirect_uris) or "none"
        raise OAuthError("invalid_redirect_uri", f"the redirect URIs of {application.name} are: {known}")


def _on_any_port(uri: str) -> str:
    """A native application on a loopback address takes whichever port is free (RFC 8252, 7.3)."""
    return re.sub(LOOPBACK_PORT, r"\1", uri)
