import re

import pytest

from mockop.domain.sign_in.consent import MAX_CODES_PER_USER
from tests.api.sign_in import applications
from tests.api.sign_in.applications import BACK, PETITION, me, new_pair, parameters_of, redeem
from tests.api.sign_in.support import Page, browser_of, cookie_of, submit

SCENARIO = applications.SCENARIO
AUTHORIZE = "/oauth/authorize"
PHONE = {"client_id": "phone", "redirect_uri": "http://127.0.0.1:50123/back"}


def test_a_visitor_picks_a_user_agrees_and_is_sent_back(site):
    state = 'a b&c="<d>'
    to_login = site.pages.get(AUTHORIZE, **PETITION, state=state).headers["Location"]
    assert to_login.startswith(f"{site.url}/login?back_url=")

    picker = Page(site.pages.get(to_login.removeprefix(site.url))).forms[1]
    logged_in = submit(site.pages, "/login", **picker, pick="ada")
    cookie = cookie_of(logged_in)
    question = Page(site.pages.get(logged_in.headers["Location"].removeprefix(site.url), headers=cookie))
    assert "Planner wants to act as Ada User (ada)" in question.text
    assert question.links == [to_login]

    back = submit(site.pages, AUTHORIZE, cookie, **question.forms[0])
    assert re.fullmatch(rf"{BACK}\?code=[\w-]{{43}}&state=.*", back.headers["Location"])
    assert parameters_of(back)["state"] == state
    assert me(site, redeem(site, parameters_of(back)["code"]))["login"] == "ada"


def test_a_refusal_goes_back_too(site):
    ada = browser_of(site, "ada")
    cancel = Page(ada.get(AUTHORIZE, **PETITION, state="s")).forms[1]
    assert parameters_of(submit(ada, AUTHORIZE, **cancel)) == {
        "error": "access_denied",
        "error_description": "The resource owner or authorization server denied the request.",
        "state": "s",
    }


def test_a_visitor_cannot_agree(site):
    assert list(parameters_of(submit(site.pages, AUTHORIZE, **PETITION))) == ["back_url"]


@pytest.mark.parametrize(
    ("change", "error"),
    [
        ({"client_id": "nobody"}, "invalid_client"),
        ({"client_id": ""}, "invalid_request"),
        ({"client_id": "retired"}, "unauthorized_client"),
        ({"redirect_uri": "https://elsewhere.invalid/back"}, "invalid_redirect_uri"),
        ({"redirect_uri": f"{BACK}/more"}, "invalid_redirect_uri"),
        ({"redirect_uri": "https://planner.example:8443/back"}, "invalid_redirect_uri"),
        (PHONE | {"redirect_uri": "http://127.0.0.1:1@elsewhere.invalid/back"}, "invalid_redirect_uri"),
        ({"response_type": "token"}, "unsupported_response_type"),
        ({"scope": "api_v3 everything"}, "invalid_scope"),
        (PHONE | {"scope": "bcf_v2_1"}, "invalid_scope"),
        ({"code_challenge": "abc"}, "invalid_code_challenge_method"),
        ({"code_challenge": "abc", "code_challenge_method": "s256"}, "invalid_code_challenge_method"),
    ],
)
def test_a_bad_request_shows_a_page_and_leads_nowhere(site, change, error):
    ada, petition = browser_of(site, "ada"), PETITION | change
    for answer in ada.get(AUTHORIZE, **petition), submit(ada, AUTHORIZE, **petition):
        assert (answer.status, answer.headers["Location"]) == (400, None)
        assert error in Page(answer).text


def test_a_confidential_application_asks_once_for_its_scopes(site):
    new_pair(site)
    ada = browser_of(site, "ada")
    assert "code" in parameters_of(ada.get(AUTHORIZE, **PETITION))
    assert ada.get(AUTHORIZE, **PETITION, scope="api_v3 bcf_v2_1").status == 200
    assert browser_of(site, "admin").get(AUTHORIZE, **PETITION).status == 200


def test_a_public_application_asks_every_time_and_from_any_loopback_port(site):
    ada = browser_of(site, "ada")
    back = submit(ada, AUTHORIZE, **PETITION | PHONE)
    assert back.headers["Location"].startswith("http://127.0.0.1:50123/back?code=")
    assert redeem(site, parameters_of(back)["code"], **PHONE, client_secret=None).status == 200

    question = Page(ada.get(AUTHORIZE, **PETITION | PHONE))
    assert "Authorize <b>Phone</b>" in question.text
    assert "b" not in question.tags


def test_the_query_of_a_redirect_uri_stays(site):
    back = submit(browser_of(site, "ada"), AUTHORIZE, **PETITION | {"redirect_uri": f"{BACK}?tenant=1"})
    assert list(parameters_of(back)) == ["tenant", "code"]


def test_an_application_without_a_page_has_the_code_shown(site):
    ada, out_of_band = browser_of(site, "ada"), {"redirect_uri": "urn:ietf:wg:oauth:2.0:oob"}
    back = submit(ada, AUTHORIZE, **PETITION | out_of_band)
    code = parameters_of(back)["code"]
    assert code in Page(ada.get(back.headers["Location"].removeprefix(site.url))).text
    assert redeem(site, code, **out_of_band).status == 200
    assert "access_denied" in Page(ada.delete(AUTHORIZE, **PETITION | out_of_band)).text


def test_one_code_too_many_voids_the_oldest(site):
    ada = browser_of(site, "ada")
    answers = [submit(ada, AUTHORIZE, **PETITION) for _ in range(MAX_CODES_PER_USER + 1)]
    assert [redeem(site, parameters_of(each)["code"]).status for each in answers[:2]] == [400, 200]


@pytest.mark.parametrize("uri", ["http://planner.example/", "javascript:alert(1)", "https://a.example/#b"])
def test_a_scenario_cannot_register_what_openproject_refuses(site, uri):
    answer = site.control.put("/scenario", {"oauth_applications": [{"name": "A", "redirect_uris": [uri]}]})
    assert answer.status == 422
    assert "an https address" in answer["error"]
