"""The flows as a client library runs them."""

import pytest
import requests
from authlib.integrations.requests_client import OAuth2Session, OAuthError

from tests.api.sign_in import applications
from tests.api.sign_in.support import Page
from tests.api.support import advance

SCENARIO = applications.SCENARIO.replace("now: 2030-01-07T09:00:00Z, ", "")


def agree_in_a_browser(site, url):
    """Returns the address that the browser is sent back to."""
    with requests.Session() as browser:
        browser.trust_env = False
        picker = Page(browser.get(url)).forms[1]
        agreement = Page(browser.post(f"{site.url}/login", picker | {"pick": "ada"})).forms[0]
        return browser.post(f"{site.url}/oauth/authorize", agreement, allow_redirects=False).headers[
            "Location"
        ]


@pytest.mark.parametrize(
    "application",
    [
        {"client_id": "planner", "client_secret": "planner-secret", "redirect_uri": applications.BACK},
        {"client_id": "phone", "redirect_uri": "http://127.0.0.1:50123/back"},
    ],
    ids=["confidential", "public"],
)
def test_authorize_refresh_and_revoke(site, application):
    me, token_url, verifier = f"{site.url}/api/v3/users/me", f"{site.url}/oauth/token", "v" * 48
    with OAuth2Session(
        **application, scope="api_v3", code_challenge_method="S256", trust_env=False
    ) as client:
        url, state = client.create_authorization_url(f"{site.url}/oauth/authorize", code_verifier=verifier)
        back = agree_in_a_browser(site, url)
        first = client.fetch_token(
            token_url, authorization_response=back, state=state, code_verifier=verifier
        )
        assert client.get(me).json()["login"] == "ada"

        advance(site, "PT2H")
        assert client.get(me).status_code == 401
        client.refresh_token(token_url)
        assert client.get(me).json()["login"] == "ada"
        with pytest.raises(OAuthError, match="invalid_grant"):
            client.refresh_token(token_url, first["refresh_token"])

        assert client.revoke_token(f"{site.url}/oauth/revoke").status_code == 200
        assert client.get(me).status_code == 401


@pytest.mark.parametrize("method", ["client_secret_basic", "client_secret_post"])
def test_client_credentials(site, method):
    with OAuth2Session("planner", "planner-secret", method, trust_env=False) as client:
        client.fetch_token(f"{site.url}/oauth/token", grant_type="client_credentials")
        assert client.get(f"{site.url}/api/v3/users/me").json()["login"] == "robot"
