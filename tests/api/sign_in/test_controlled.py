"""Sessions and tokens meet sandboxes, faults and the request log."""

from tests.api.sign_in import applications
from tests.api.sign_in.applications import (
    PETITION,
    PLANNER,
    bearer,
    me,
    new_pair,
    parameters_of,
    redeem,
    refresh,
)
from tests.api.sign_in.support import browser_of, submit
from tests.support import Client, Site

SCENARIO = applications.SCENARIO
ME = "/api/v3/users/me"


def test_credentials_belong_to_their_sandbox(site):
    header, inside = {"X-Mockop-Sandbox": "sign-in"}, Site(site.url)
    inside.pages = Client(site.url, header, prefix="")
    pair, cookie = new_pair(inside), browser_of(inside, "ada").headers["Cookie"]
    for name, value in [*bearer(pair).items(), ("Cookie", cookie)]:
        assert site.pages.get(ME, headers={name: value}).status == 401
        assert site.pages.get(ME, headers={name: value} | header)["login"] == "ada"
        assert site.pages.get(ME, headers={name: f"{value}@sign-in"})["login"] == "ada"
    assert site.pages.get(ME, access_token=f"{pair['access_token']}@sign-in")["login"] == "ada"
    site.control.delete("/sandboxes/sign-in")


def test_a_request_that_a_fault_stops_does_not_rotate(site):
    old = new_pair(site)
    new = refresh(site, old)
    site.control.post("/faults", {"path": ME, "user": "ada", "status": 503, "times": 1})
    assert [me(site, pair).status for pair in (new, old)] == [503, 200]


def test_the_log_keeps_no_credentials(site):
    ada, out_of_band = browser_of(site, "ada"), {"redirect_uri": "urn:ietf:wg:oauth:2.0:oob"}
    back = submit(
        ada,
        "/oauth/authorize",
        **PETITION | out_of_band,
        code_challenge="hunter2",
        code_challenge_method="plain",
    )
    ada.get(back.headers["Location"].removeprefix(site.url))
    code = parameters_of(back)["code"]
    old = redeem(site, code, **out_of_band, code_verifier="hunter2")
    new = refresh(site, old)
    site.pages.get("/login")
    site.pages.get(ME, bearer_token=new["access_token"])
    site.pages.get("/oauth/token/info", headers=bearer(new))
    site.pages.post("/oauth/revoke", token=new["refresh_token"], **PLANNER, headers={"Content-Type": None})

    log = site.control.get("/requests")
    secrets = [pair[half] for pair in (old, new) for half in ("access_token", "refresh_token")]
    secrets += [code, ada.headers["Cookie"].partition("=")[2], "ada-password", "planner-secret", "hunter2"]
    assert [secret for secret in secrets if secret in log.text] == []
    assert [each["user"] for each in log["requests"] if each["path"] == "/oauth/token"] == ["ada", "ada"]


def test_the_log_says_what_the_client_is_not_told(site):
    submit(site.pages, "/login", username="ada", password="wrong")
    redeem(site, "made-up")
    reasons = [each["reason"] for each in site.control.get("/requests")["requests"]]
    assert reasons == ["the password of ada is another", "the code is unknown, or has been used"]
