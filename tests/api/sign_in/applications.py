"""A world with OAuth applications, and the steps of their flows."""

from urllib.parse import parse_qsl, urlsplit

from tests.api.sign_in.support import browser_of, submit

SCENARIO = """
clock: {now: 2030-01-07T09:00:00Z, frozen: true}
users:
  - {id: 10, login: ada}
  - {id: 11, login: robot}
oauth_applications:
  - name: Planner
    redirect_uris:
      - https://planner.example/back
      - https://planner.example/back?tenant=1
      - urn:ietf:wg:oauth:2.0:oob
    scopes: [api_v3, bcf_v2_1]
    user: robot
  - {name: <b>Phone</b>, client_id: phone, confidential: false, redirect_uris: ["http://127.0.0.1/back"]}
  - {name: Other, redirect_uris: [https://planner.example/back]}
  - {name: Retired, enabled: false, redirect_uris: [https://planner.example/back]}
"""

BACK = "https://planner.example/back"
PETITION = {"response_type": "code", "client_id": "planner", "redirect_uri": BACK}
PLANNER = {"client_id": "planner", "client_secret": "planner-secret"}
OTHER = {"client_id": "other", "client_secret": "other-secret"}
NO_CLIENT = {"client_id": None, "client_secret": None}


def parameters_of(redirect):
    assert redirect.status == 302, redirect
    return dict(parse_qsl(urlsplit(redirect.headers["Location"]).query))


def new_code(site, **petition):
    return parameters_of(submit(browser_of(site, "ada"), "/oauth/authorize", **PETITION | petition))["code"]


def ask_token(site, grant_type, **fields):
    return submit(site.pages, "/oauth/token", grant_type=grant_type, **PLANNER | fields)


def redeem(site, code, **fields):
    return ask_token(site, "authorization_code", **{"code": code, "redirect_uri": BACK} | fields)


def new_pair(site, **petition):
    return redeem(site, new_code(site, **petition))


def refresh(site, pair, **fields):
    return ask_token(site, "refresh_token", refresh_token=pair["refresh_token"], **fields)


def bearer(pair):
    return {"Authorization": f"Bearer {pair['access_token']}"}


def me(site, pair):
    return site.pages.get("/api/v3/users/me", headers=bearer(pair))


def refusal(answer):
    return answer.status, answer["error"]
