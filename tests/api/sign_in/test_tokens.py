import re

import pytest

from mockop.domain.sign_in import tokens
from tests.api.sign_in import applications
from tests.api.sign_in.applications import (
    BACK,
    NO_CLIENT,
    OTHER,
    PLANNER,
    ask_token,
    bearer,
    me,
    new_code,
    new_pair,
    redeem,
    refresh,
    refusal,
)
from tests.api.sign_in.support import FORM, submit
from tests.api.support import advance
from tests.support import basic

SCENARIO = applications.SCENARIO
NINE_O_CLOCK = 1894006800
INVALID_GRANT = (400, "invalid_grant")
INVALID_TOKEN = 'Bearer realm="OpenProject API", error="invalid_token"'
# The example of RFC 7636, appendix B.
VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"
CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"


class TestCodes:
    def test_a_code_gives_a_pair_once(self, site):
        code = new_code(site)
        pair = redeem(site, code)
        assert pair.headers["Content-Type"] == "application/json; charset=utf-8"
        assert pair.headers["Cache-Control"] == "no-store, no-cache"
        json = pair.json
        assert all(re.fullmatch(r"[\w-]{43}", json.pop(name)) for name in ("access_token", "refresh_token"))
        assert json == {
            "token_type": "Bearer",
            "expires_in": 7200,
            "scope": "api_v3",
            "created_at": NINE_O_CLOCK,
        }
        assert refusal(redeem(site, code)) == INVALID_GRANT

    def test_a_code_lasts_ten_minutes(self, site):
        first, second = new_code(site), new_code(site)
        advance(site, 599)
        assert redeem(site, first).status == 200
        advance(site, 1)
        assert refusal(redeem(site, second)) == INVALID_GRANT

    @pytest.mark.parametrize(
        ("change", "expected"),
        [
            (OTHER, INVALID_GRANT),
            ({"redirect_uri": f"{BACK}?tenant=1"}, INVALID_GRANT),
            ({"code_verifier": VERIFIER}, INVALID_GRANT),
            ({"redirect_uri": None}, (400, "invalid_request")),
            ({"client_secret": "wrong"}, (401, "invalid_client")),
            ({"client_secret": None}, (401, "invalid_client")),
            (NO_CLIENT, (401, "invalid_client")),
        ],
    )
    def test_a_failed_attempt_leaves_the_code(self, site, change, expected):
        code = new_code(site)
        assert refusal(redeem(site, code, **change)) == expected
        assert redeem(site, code).status == 200

    @pytest.mark.parametrize(("method", "challenge"), [("S256", CHALLENGE), ("plain", VERIFIER)])
    def test_a_challenge_needs_its_verifier(self, site, method, challenge):
        code = new_code(site, code_challenge=challenge, code_challenge_method=method)
        assert redeem(site, code, **NO_CLIENT).headers["WWW-Authenticate"] == (
            'Bearer realm="Doorkeeper", error="invalid_request", '
            'error_description="Missing required parameter: code_verifier."'
        )
        assert refusal(redeem(site, code, code_verifier=CHALLENGE)) == INVALID_GRANT
        assert redeem(site, code, code_verifier=VERIFIER).status == 200


class TestClientCredentials:
    def test_they_act_as_the_applications_user(self, site):
        token = ask_token(site, "client_credentials", **NO_CLIENT, headers=basic("planner", "planner-secret"))
        assert "refresh_token" not in token.json
        assert me(site, token)["login"] == "robot"
        assert ask_token(site, "client_credentials")["access_token"] != token["access_token"]

    def test_without_a_user_they_act_as_a_visitor(self, site):
        token = ask_token(site, "client_credentials", **OTHER)
        assert me(site, token).messages == ["You need to be authenticated to access this resource."]
        site.configure(login_required=False)
        assert site.visitor.get("/projects", headers=bearer(token)).status == 200

    def test_refusals(self, site):
        def ask(**fields):
            return refusal(ask_token(site, "client_credentials", **fields))

        assert ask(client_id="retired", client_secret="retired-secret") == (401, "unauthorized_client")
        assert ask(client_id="phone", client_secret="made-up") == (401, "invalid_client")
        assert ask(**OTHER, scope="bcf_v2_1") == (400, "invalid_scope")
        assert refusal(ask_token(site, "password")) == (400, "unsupported_grant_type")
        assert refusal(ask_token(site, None)) == (400, "invalid_request")
        assert site.pages.post("/oauth/token", PLANNER).status == 415

    def test_they_push_out_their_oldest_token_but_no_pair(self, site, monkeypatch):
        monkeypatch.setattr(tokens, "MAX_TOKENS", 2)
        site.load(SCENARIO.replace("user: robot", "user: ada"))
        issued = [new_pair(site), *(ask_token(site, "client_credentials") for _ in range(3))]
        assert [me(site, each).status for each in issued] == [200, 401, 200, 200]


class TestRefreshing:
    def test_the_old_pair_lasts_until_the_new_one_is_used(self, site):
        old = new_pair(site)
        refresh(site, old)
        new = refresh(site, old)
        assert me(site, old).status == 200
        assert me(site, new)["login"] == "ada"
        assert me(site, old).status == 401
        assert refusal(refresh(site, old)) == INVALID_GRANT

    def test_a_refresh_token_outlives_its_access_token(self, site):
        pair = new_pair(site)
        advance(site, 7199)
        assert me(site, pair).status == 200
        advance(site, 1)
        assert me(site, pair).headers["WWW-Authenticate"] == INVALID_TOKEN
        advance(site, "P400D")
        assert me(site, refresh(site, pair)).status == 200

    def test_it_needs_its_own_client(self, site):
        pair = new_pair(site)
        assert refusal(refresh(site, pair, **OTHER)) == INVALID_GRANT
        assert refusal(refresh(site, pair, **NO_CLIENT)) == INVALID_GRANT
        assert refusal(refresh(site, pair, client_secret="wrong")) == (401, "invalid_client")

    def test_the_scope_can_only_narrow(self, site):
        wide = new_pair(site, scope="api_v3 bcf_v2_1")
        assert refresh(site, wide)["scope"] == "api_v3 bcf_v2_1"
        narrow = refresh(site, wide, scope="bcf_v2_1")
        assert refusal(refresh(site, narrow, scope="api_v3")) == (400, "invalid_scope")
        assert me(site, narrow).error == (403, "Unauthenticated")
        assert me(site, narrow).headers["WWW-Authenticate"].endswith('error="insufficient_scope"')


class TestRevoking:
    def revoke(self, site, token, client=PLANNER):
        return submit(site.pages, "/oauth/revoke", token=token, **client)

    @pytest.mark.parametrize("half", ["access_token", "refresh_token"])
    def test_either_token_ends_both(self, site, half):
        pair = new_pair(site)
        for _ in range(2):
            answer = self.revoke(site, pair[half])
            assert (answer.status, answer.json) == (200, {})
        assert me(site, pair).status == 401
        assert refusal(refresh(site, pair)) == INVALID_GRANT

    def test_an_expired_access_token_revokes_nothing(self, site):
        pair = new_pair(site)
        advance(site, "PT3H")
        assert self.revoke(site, pair["access_token"]).status == 200
        assert refresh(site, pair).status == 200

    @pytest.mark.parametrize("client", [OTHER, NO_CLIENT])
    def test_only_its_own_client_may(self, site, client):
        pair = new_pair(site)
        assert refusal(self.revoke(site, pair["access_token"], client)) == (403, "unauthorized_client")
        assert me(site, pair).status == 200


class TestUsing:
    def test_a_token_is_described(self, site):
        pair = new_pair(site)
        advance(site, 200)
        assert site.pages.get("/oauth/token/info", headers=bearer(pair)).json == {
            "resource_owner_id": 10,
            "scope": ["api_v3"],
            "expires_in": 7000,
            "application": {"uid": "planner"},
            "created_at": NINE_O_CLOCK,
        }
        advance(site, 7000)
        for headers in bearer(pair), {}:
            answer = site.pages.get("/oauth/token/info", headers=headers)
            assert (*refusal(answer), answer["state"]) == (401, "invalid_token", "unauthorized")

    @pytest.mark.parametrize("name", ["access_token", "bearer_token"])
    def test_a_token_can_be_a_parameter(self, site, name):
        assert site.visitor.get("/users/me", **{name: new_pair(site)["access_token"]})["login"] == "ada"

    def test_it_ends_with_its_user(self, site):
        pair = new_pair(site)
        site.admin.post("/users/10/lock")
        assert me(site, pair).headers["WWW-Authenticate"] == INVALID_TOKEN
        site.admin.delete("/users/10/lock")
        assert me(site, pair).status == 200
        site.configure(users_deletable_by_admins=True)
        site.admin.delete("/users/10")
        assert me(site, pair).status == 401

    def test_it_ends_with_its_application(self, site):
        pair = new_pair(site)
        state = site.control.get("/state", headers={"Accept": "application/json"}).json
        state["oauth_applications"][0]["enabled"] = False
        assert site.control.put("/scenario", state).status == 200
        assert me(site, pair).headers["WWW-Authenticate"] == INVALID_TOKEN

    def test_another_origin_may_ask_for_one(self, site):
        site.configure(cors_origins=["https://planner.example"])
        answer = ask_token(site, "client_credentials", headers={"Origin": "https://planner.example"})
        assert answer.headers["Access-Control-Allow-Origin"] == "https://planner.example"


def test_codes_and_tokens_are_part_of_the_state(site):
    old, code = new_pair(site), new_code(site, code_challenge=CHALLENGE, code_challenge_method="S256")
    new, robot = refresh(site, old), ask_token(site, "client_credentials")
    site.load(site.control.get("/state").text)
    assert redeem(site, code, code_verifier=VERIFIER).status == 200
    assert [me(site, each).status for each in (robot, old, new, old)] == [200, 200, 200, 401]


def test_the_same_requests_give_the_same_tokens(site):
    first = new_pair(site).body
    assert new_pair(site.load(SCENARIO)).body == first


@pytest.mark.parametrize(
    "body",
    [b"\xff\x00=%ff&%", b"&" * 500_000, b"grant_type=refresh_token&refresh_token=%ed%a0%80"],
    ids=["bytes", "long", "surrogate"],
)
@pytest.mark.parametrize("path", ["/login", "/oauth/authorize", "/oauth/token", "/oauth/revoke"])
def test_an_odd_form_is_refused(site, path, body):
    assert site.pages.post(path, body=body, headers=FORM).status in (302, 400, 403, 422)
