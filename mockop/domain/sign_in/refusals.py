"""How OAuth says no."""

DESCRIPTIONS = {
    "access_denied": "The resource owner or authorization server denied the request.",
    "invalid_client": (
        "Client authentication failed due to unknown client, no client authentication included, "
        "or unsupported authentication method."
    ),
    "invalid_code_challenge_method": "The code challenge method must be plain or S256.",
    "invalid_grant": (
        "The provided authorization grant is invalid, expired, revoked, does not match the redirection URI "
        "used in the authorization request, or was issued to another client."
    ),
    "invalid_redirect_uri": "The requested redirect uri is malformed or doesn't match client redirect URI.",
    "invalid_scope": "The requested scope is invalid, unknown, or malformed.",
    "invalid_token": "The access token is invalid",
    "unauthorized_client": "The client is not authorized to perform this request using this method.",
    "unsupported_grant_type": "The authorization grant type is not supported by the authorization server.",
    "unsupported_response_type": "The authorization server does not support this response type.",
}
STATUSES = {"invalid_client": 401, "invalid_token": 401, "unauthorized_client": 401}


class OAuthError(Exception):
    """The client gets the description, which is vague on purpose. The request log gets the reason."""

    def __init__(self, code: str, reason: str, description: str | None = None) -> None:
        super().__init__(reason)
        self.code = code
        self.reason = reason
        self.description = description or DESCRIPTIONS[code]
        self.status = STATUSES.get(code, 400)


def required(fields: dict[str, str], name: str) -> str:
    if not fields.get(name, "").strip():
        raise OAuthError("invalid_request", f"{name} is missing", f"Missing required parameter: {name}.")
    return fields[name]
