import re

from tests.api.sign_in.applications import ask_token, me
from tests.docs.manual import examples, needs_curl, page, run_curl


@needs_curl
def test_the_curl_examples_sign_in(mockop, tmp_path):
    run_curl(examples("api/sign-in", "sh"), mockop.url, tmp_path)
    assert [request.user for request in mockop.requests()] == ["maya", "maya", "admin"]


def test_the_scenario_examples_give_tokens(site):
    [fixed] = re.findall("`(oauth_tokens: .*)`", page("api/sign-in"))
    site.load(examples("api/sign-in", "yaml")[0] + fixed)
    assert me(site, ask_token(site, "client_credentials"))["login"] == "admin"
    assert me(site, {"access_token": "abc"})["login"] == "admin"
