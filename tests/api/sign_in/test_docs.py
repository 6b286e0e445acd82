"""Runs the examples of the page on signing in."""

import re
import shutil
import subprocess

import pytest

from tests.api.sign_in.applications import ask_token, me
from tests.test_control_docs import examples, page


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_curl_examples_sign_in(mockop, tmp_path):
    script = examples("api/sign-in", "sh").replace("127.0.0.1:8080", mockop.url)
    strict = 'curl() { command curl --silent --show-error --fail --noproxy "*" "$@"; }\n'
    subprocess.run(["sh", "-ec", strict + script], cwd=tmp_path, check=True)
    assert [request.user for request in mockop.requests()] == ["maya", "maya", "admin"]


def test_the_scenario_examples_give_tokens(site):
    [fixed] = re.findall("`(oauth_tokens: .*)`", page("api/sign-in"))
    site.load(examples("api/sign-in", "yaml") + fixed)
    assert me(site, ask_token(site, "client_credentials"))["login"] == "admin"
    assert me(site, {"access_token": "abc"})["login"] == "admin"
